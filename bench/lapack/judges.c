/* Reads LAPACK's storage formats and hands the decomposition to errors.h. */
#include "errors.h"
#include "lapack/recipes.h"

#include <string.h>

static dense read_scaled(const evidence *e, int code, double factor)
{
    dense a = read_array(e->result, code);
    scale_matrix(a, factor);
    return a;
}

static bool has_vectors(const evidence *e)
{
    return e->result->task->wants_vectors;
}

static bool is_real(const evidence *e)
{
    return !is_complex_precision(e->result->task->precision);
}

accuracy judge_hermitian(const evidence *e)
{
    dense values = read_scaled(e, D, e->a_factor / e->b_factor);
    if (INTEGER(e->result, FOUND) != INTEGER(e->result, IU))
        return (accuracy){HUGE_VAL, NOT_MEASURED};
    if (!has_vectors(e)) {
        bool has_invariant = !e->given.b.data && !e->result->task->subset;
        return (accuracy){has_invariant ? norm_error(e->given.a, values) : NOT_MEASURED, NOT_MEASURED};
    }
    dense v = read_scaled(e, V, 1 / sqrt(e->b_factor));
    v.cols = INTEGER(e->result, FOUND);
    return (accuracy){eigenvector_error(e->given, v, values.data, NULL), orthogonality_error(v, e->given.b)};
}

/* A few triplets satisfy A V = U S, which is not all of A = U S V^H. */
accuracy judge_singular(const evidence *e)
{
    const idx count = INTEGER(e->result, FOUND);
    dense a = e->given.a, values = read_scaled(e, D, e->a_factor);
    if (!has_vectors(e))
        return (accuracy){e->result->task->subset ? NOT_MEASURED : norm_error(a, values), NOT_MEASURED};
    dense u = read_array(e->result, U), v = adjoint_of(read_array(e->result, V));
    dense sigma = scaled_rows(values.data, identity_matrix(count, count));
    u.cols = v.cols = count;
    return (accuracy){count == values.rows ? factorization_error(a, u, sigma, v)
                                           : factorization_error(product(a, v), u, sigma, (dense){0}),
                      hypot(orthogonality_error(u, (dense){0}), orthogonality_error(v, (dense){0}))};
}

/* For orcsd2by1, of the first half of the columns. */
accuracy judge_cosine_sine(const evidence *e)
{
    if (!has_vectors(e))
        return NO_ACCURACY;
    const idx n = INTEGER(e->result, N), half = INTEGER(e->result, N1),
              cols = strstr(e->result->task->routine, "2by1") ? half : n;
    dense x = read_array(e->result, B), middle = identity_matrix(n, n), angles = read_array(e->result, D);
    for (idx j = 0, k = n - half; j < half; j++, k++) {
        ENTRY(middle, j, j) = ENTRY(middle, k, k) = cos(creal(angles.data[j]));
        ENTRY(middle, k, j) = sin(creal(angles.data[j]));
        ENTRY(middle, j, k) = -ENTRY(middle, k, j);
    }
    const dense u = read_array(e->result, U),
                v = adjoint_of(block_of(read_array(e->result, V), 0, 0, cols, cols));
    x.cols = middle.cols = cols;
    return (accuracy){factorization_error(x, u, middle, v),
                      hypot(orthogonality_error(u, (dense){0}), orthogonality_error(v, (dense){0}))};
}

/* A square pair leaves [0 R] in A. */
accuracy judge_generalized_singular(const evidence *e)
{
    if (!has_vectors(e))
        return NO_ACCURACY;
    const dense r = read_array(e->result, A), q = read_array(e->result, Q), u = read_array(e->result, U),
                v = read_array(e->result, V), none = {0};
    const dense in_a = scaled_rows(read_scaled(e, D, e->a_factor).data, r),
                in_b = scaled_rows(read_scaled(e, E, e->b_factor).data, r);
    const idx k = INTEGER(e->result, N1), l = INTEGER(e->result, N2);
    return (accuracy){hypot(factorization_error(e->given.a, u, in_a, q),
                            factorization_error(e->given.b, block_of(v, 0, 0, v.rows, l),
                                                block_of(in_b, k, 0, l, r.cols), q)),
                      hypot(hypot(orthogonality_error(u, none), orthogonality_error(v, none)),
                            orthogonality_error(q, none))};
}

/* A P = Q R, where a pivot of 0 leaves its column in place. */
static accuracy judge_factors(dense a, const int *pivots, dense q, dense factored)
{
    dense r = zero_matrix(q.cols, a.cols);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i <= min(j, r.rows - 1); i++)
            ENTRY(r, i, pivots && pivots[j] ? pivots[j] - 1 : j) = ENTRY(factored, i, j);
    return (accuracy){factorization_error(a, q, r, (dense){0}), orthogonality_error(q, (dense){0})};
}

accuracy judge_qr(const evidence *e)
{
    return !has_vectors(e) ? NO_ACCURACY
                           : judge_factors(e->given.a, ARRAY(e->result, PIVOTS), read_array(e->result, U),
                                           read_scaled(e, A, e->a_factor));
}

accuracy judge_lq(const evidence *e)
{
    return !has_vectors(e) ? NO_ACCURACY
                           : judge_factors(adjoint_of(e->given.a), NULL, adjoint_of(read_array(e->result, V)),
                                           adjoint_of(read_scaled(e, A, e->a_factor)));
}

/* |A^H (A x - b)| / (|A| (|A| |x| + |b|)) */
accuracy judge_least_squares(const evidence *e)
{
    dense a = e->given.a, x = block_of(read_scaled(e, X, 1 / e->a_factor), 0, 0, a.cols, 1),
          residual = product(a, x);
    for (idx i = 0; i < a.rows; i++)
        residual.data[i] -= 1;
    double size = frobenius_norm(a) * (frobenius_norm(a) * frobenius_norm(x) + sqrt((double)a.rows));
    return (accuracy){size > 0 ? frobenius_norm(adjoint_product(a, residual)) / size : 0, NOT_MEASURED};
}

static dense eigenvalues(const evidence *e)
{
    dense values = read_eigenvalues(e->result);
    scale_matrix(values, e->a_factor);
    return values;
}

static accuracy judge_values(const evidence *e)
{
    return e->given.b.data ? NO_ACCURACY : (accuracy){trace_error(e->given.a, eigenvalues(e)), NOT_MEASURED};
}

/* A real routine stores the vectors x + iy and x - iy of a conjugate pair as the columns x and y. */
static void unpack_conjugate_pairs(dense v, const number *values)
{
    for (idx j = 0; j + 1 < v.cols; j++)
        for (idx i = 0; i < v.rows && cimag(values[j]) > 0; i++) {
            ENTRY(v, i, j) = number_of(creal(ENTRY(v, i, j)), creal(ENTRY(v, i, j + 1)));
            ENTRY(v, i, j + 1) = conj(ENTRY(v, i, j));
        }
}

accuracy judge_eigenvectors(const evidence *e)
{
    if (!has_vectors(e))
        return judge_values(e);
    dense values = eigenvalues(e), v = read_array(e->result, V);
    if (is_real(e))
        unpack_conjugate_pairs(v, values.data);
    const number *beta = e->given.b.data ? read_scaled(e, BETA, e->b_factor).data : NULL;
    return (accuracy){eigenvector_error(e->given, v, values.data, beta), NOT_MEASURED};
}

/* Drops whatever a Schur form may not have, so that a wrong shape shows as a residual. */
static dense schur_part(dense t, bool allows_blocks)
{
    for (idx j = 0; j < t.cols; j++) {
        bool starts_block = allows_blocks && (j == 0 || ENTRY(t, j, j - 1) == 0);
        for (idx i = j + 1 + starts_block; i < t.rows; i++)
            ENTRY(t, i, j) = 0;
    }
    return t;
}

accuracy judge_schur(const evidence *e)
{
    if (!has_vectors(e))
        return judge_values(e);
    dense s = schur_part(read_scaled(e, A, e->a_factor), is_real(e)), z = read_array(e->result, V);
    double z_error = orthogonality_error(z, (dense){0});
    if (!e->given.b.data)
        return (accuracy){factorization_error(e->given.a, z, s, z), z_error};
    dense t = schur_part(read_scaled(e, B, e->b_factor), false), q = read_array(e->result, U);
    return (accuracy){
        hypot(factorization_error(e->given.a, q, s, z), factorization_error(e->given.b, q, t, z)),
        hypot(orthogonality_error(q, (dense){0}), z_error)};
}

static dense upper_right(const evidence *e, dense t)
{
    return block_of(t, 0, INTEGER(e->result, N1), INTEGER(e->result, N1), INTEGER(e->result, N2));
}

/* `kept` is a Schur form from before the solve, whose upper right block was the right-hand side. */
static double block_equation_error(const evidence *e, dense kept, dense r, dense l)
{
    idx n1 = INTEGER(e->result, N1), n2 = INTEGER(e->result, N2);
    dense c = upper_right(e, kept);
    scale_matrix(c, read_array(e->result, SCALE).data[0]);
    return sylvester_error(block_of(kept, 0, 0, n1, n1), r, l, block_of(kept, n1, n1, n2, n2), c);
}

accuracy judge_sylvester(const evidence *e)
{
    bool is_pair = e->given.b.data != NULL;
    dense r = upper_right(e, read_array(e->result, A)),
          l = is_pair ? upper_right(e, read_array(e->result, B)) : r;
    double in_a = block_equation_error(e, read_scaled(e, U, e->a_factor), r, l);
    double in_b = is_pair ? block_equation_error(e, read_scaled(e, V, e->b_factor), r, l) : 0;
    return (accuracy){hypot(in_a, in_b), NOT_MEASURED};
}

/* Scales A, by a power of two, to entries near 1, and returns the factor. */
static double normalize(dense a)
{
    double largest = largest_part(a), factor = largest > 0 ? exp2(fmin(-logb(largest), 1000)) : 1;
    scale_matrix(a, factor);
    return factor;
}

accuracy errors_of(judge *verdict, problem given, const operands *result)
{
    const bench_case *task = result->task;
    accuracy errors = verdict(&(evidence){given, normalize(given.a), normalize(given.b), result});
    double unit = (double)max(task->rows, task->cols) * ulp_of(task->precision);
    return (accuracy){errors.backward < 0 ? NOT_MEASURED : errors.backward / unit,
                      errors.orthogonality < 0 ? NOT_MEASURED : errors.orthogonality / unit};
}
