% Solves one problem of each kind in Octave, and checks the answers.
randn("state", 1);
n = 90;
agree = @(x, y) assert(norm(x - y, 1) <= 1e-11 * norm(y, 1));
for factor = [0, 1i]
  a = randn(n) + factor * randn(n);
  b = randn(n) + factor * randn(n);
  hermitian = a + a';
  definite = b * b' + n * eye(n);
  [v, d] = eig(hermitian); agree(hermitian * v, v * d);
  [v, d] = eig(hermitian, definite); agree(hermitian * v, definite * v * d);
  [v, d] = eig(a); agree(a * v, v * d);
  [v, d] = eig(a, b); agree(a * v, b * v * d);
  [u, s, v] = svd(a); agree(u * s * v', a);
  [u, v, x, c, s] = gsvd(a, b); agree(u * c * x', a); agree(v * s * x', b);
  [u, t] = schur(a, "a"); agree(u * t * u', a);
  [s, t, q, z, v] = qz(a, b); agree(q * a * z, s); agree(q * b * z, t);
  agree(a * v, b * v * diag(diag(v' * b' * a * v) ./ diag(v' * b' * b * v)));
end
