"""Solves one problem of each kind with NumPy and SciPy, and checks the answers."""

import numpy as np
import scipy.linalg as la

N = 90
random = np.random.default_rng(1)


def close(x, y, tolerance=1e-12):
    assert la.norm(x - y, 1) <= tolerance * la.norm(y, 1)


def check_numpy(a):
    hermitian = a + a.conj().T
    for solver, matrix in ((np.linalg.eigh, hermitian), (np.linalg.eig, a)):
        values, vectors = solver(matrix)
        close(matrix @ vectors, vectors * values)
    u, sigma, vh = np.linalg.svd(a)
    close(u * sigma @ vh, a)


def check_single_matrices(a):
    hermitian, definite = a + a.conj().T, a @ a.conj().T + N * np.eye(N)
    values, vectors = la.eigh(hermitian, subset_by_index=(0, 9))
    close(hermitian @ vectors, vectors * values)
    values, vectors = la.eigh(hermitian, definite)
    close(hermitian @ vectors, definite @ vectors * values)
    t, z, stable = la.schur(a, sort="lhp")
    close(z @ t @ z.conj().T, a)
    assert np.array_equal(np.diag(t).real < 0, np.arange(N) < stable)


def check_cosine_sine(a):
    x = la.qr(a)[0]
    u, middle, vh = la.cossin(x, p=40, q=30)
    close(u @ middle @ vh, x)


def check_pairs(a, b):
    (alpha, beta), left, right = la.eig(a, b, left=True, homogeneous_eigvals=True)
    close(a @ right * beta, b @ right * alpha, 1e-11)
    close(a.conj().T @ left * beta.conj(), b.conj().T @ left * alpha.conj(), 1e-11)
    s, t, q, z = la.qz(a, b)
    close(q @ np.hstack([s @ z.conj().T, t @ z.conj().T]), np.hstack([a, b]))
    s, t, alpha, beta, q, z = la.ordqz(a, b, sort="iuc")
    close(q @ np.hstack([s @ z.conj().T, t @ z.conj().T]), np.hstack([a, b]))
    is_inside = abs(alpha) < abs(beta)
    assert 0 < is_inside.sum() < N and is_inside[: is_inside.sum()].all()


def check_riccati(a, b):
    x = la.solve_continuous_are(a, b, np.eye(N), np.eye(N))
    close(a.conj().T @ x + x @ a + np.eye(N), x @ b @ b.conj().T @ x, 1e-9)


if __name__ == "__main__":
    for factor in (0, 1j):
        first, second = (random.standard_normal((N, N)) + factor * random.standard_normal((N, N)) for _ in range(2))
        check_numpy(first)
        check_single_matrices(first)
        check_cosine_sine(first)
        check_pairs(first, second)
        check_riccati(first, second)
