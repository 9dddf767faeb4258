#include "matrices.h"

#include <float.h>
#include <stdlib.h>

double ulp_of(char precision)
{
    return real_precision(precision) == 's' ? (double)FLT_EPSILON : DBL_EPSILON;
}

void seed_random(idx seed)
{
    srand48(seed);
}

/* Marsaglia's polar method gives two normal numbers at once. */
static number gaussian(char precision)
{
    double x, y, radius;
    do {
        x = 2 * drand48() - 1;
        y = 2 * drand48() - 1;
        radius = x * x + y * y;
    } while (radius >= 1 || radius == 0);
    return number_of(x, is_complex_precision(precision) ? y : 0) * sqrt(-2 * log(radius) / radius);
}

dense gaussian_matrix(idx rows, idx cols, char precision)
{
    dense a = zero_matrix(rows, cols);
    for (idx i = 0; i < rows * cols; i++)
        a.data[i] = gaussian(precision);
    return a;
}

/* A dense unitary matrix as O(n log n) random rotations, which makes an n x n problem in O(n^2 log n). */
typedef struct {
    idx count;
    struct rotation {
        idx i, j;
        number c, s;
    } * rotations;
} unitary;

static unitary random_unitary(idx n, char precision)
{
    idx layers = n > 1 ? (idx)log2((double)n) + 3 : 0;
    unitary q = {layers * n, NEW(struct rotation, layers * n)};
    for (idx k = 0; k < q.count; k++) {
        number c = gaussian(precision), s = gaussian(precision);
        double length = hypot(cabs(c), cabs(s));
        q.rotations[k] = (struct rotation){k % n, (k + 1 + lrand48() % (n - 1)) % n, c / length, s / length};
    }
    return q;
}

/* A <- A Q. */
static dense rotate_columns(dense a, unitary q)
{
    for (const struct rotation *g = q.rotations; g < q.rotations + q.count; g++)
        for (idx row = 0; row < a.rows; row++) {
            number x = ENTRY(a, row, g->i), y = ENTRY(a, row, g->j);
            ENTRY(a, row, g->i) = g->c * x + g->s * y;
            ENTRY(a, row, g->j) = conj(g->c) * y - conj(g->s) * x;
        }
    return a;
}

/* Q^H A Z. */
static dense transformed(unitary q, dense a, unitary z)
{
    return a.data ? adjoint_of(rotate_columns(adjoint_of(rotate_columns(a, z)), q)) : a;
}

/* Graded values fall evenly in the logarithm from 1 to an ulp. Clustered ones crowd at 1, 2, 3 and 4. */
static double spectrum_value(const bench_case *task, idx i, idx count)
{
    double ulp = ulp_of(task->precision);
    if (task->kind == GRADED)
        return pow(ulp, (double)i / (double)max(1, count - 1));
    if (task->kind == LOW_RANK)
        return 10 * i < count ? 1 + drand48() : 0;
    return (double)(1 + i % 4) + pow(ulp, 2.0 / 3) * drand48();
}

/* Small enough that the eigenvalues stay well conditioned. */
static void fill_upper_triangle(dense t, char precision)
{
    for (idx j = 0; j < t.cols; j++)
        for (idx i = 0; i < j; i++)
            ENTRY(t, i, j) = gaussian(precision) * (ENTRY(t, i, i) - ENTRY(t, j, j)) * ENTRY(t, j, j) /
                             (4 * fmax(cabs(ENTRY(t, i, i)), DBL_MIN) * (double)t.cols);
}

static bool is_pair(problem_form form)
{
    return form == DEFINITE_PAIR || form == SQUARE_PAIR;
}

static bool is_hermitian(problem_form form)
{
    return form == HERMITIAN || form == DEFINITE_PAIR;
}

static problem with_spectrum(const bench_case *task, problem_form form)
{
    idx m = task->rows, n = task->cols;
    problem p = {zero_matrix(m, n), is_pair(form) ? zero_matrix(n, n) : (dense){0}};
    for (idx i = 0; i < min(m, n); i++) {
        double weight = p.b.data ? 1 + drand48() : 1;
        ENTRY(p.a, i, i) = weight * spectrum_value(task, i, min(m, n));
        if (p.b.data)
            ENTRY(p.b, i, i) = weight;
    }
    if (form == SQUARE || form == SQUARE_PAIR)
        fill_upper_triangle(p.a, task->precision);
    unitary q = random_unitary(m, task->precision);
    unitary z = form == RECTANGULAR || form == SQUARE_PAIR ? random_unitary(n, task->precision) : q;
    return (problem){transformed(q, p.a, z), transformed(q, p.b, z)};
}

/* A Gaussian matrix whose rank falls short by a third. */
static dense singular_matrix(idx n, char precision)
{
    dense b = gaussian_matrix(n, n, precision);
    for (idx i = n * (n - n / 3); i < n * n; i++)
        b.data[i] = 0;
    return rotate_columns(b, random_unitary(n, precision));
}

static problem at_random(const bench_case *task, problem_form form)
{
    idx n = task->cols;
    problem p = {gaussian_matrix(task->rows, n, task->precision), {0}};
    if (task->kind == INFINITE)
        p.b = singular_matrix(n, task->precision);
    else if (is_pair(form))
        p.b = gaussian_matrix(n, n, task->precision);
    if (form == DEFINITE_PAIR) {
        scale_matrix(p.b, 1 / (8 * sqrt((double)n)));
        for (idx i = 0; i < n; i++)
            ENTRY(p.b, i, i) += 1;
    }
    return p;
}

static void mirror_lower_triangle(dense a)
{
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i <= j; i++)
            ENTRY(a, i, j) = i == j ? creal(ENTRY(a, j, j)) : conj(ENTRY(a, j, i));
}

static bool is_zero_entry(const bench_case *task, idx i, idx j)
{
    enum { BLOCK_COUNT = 8 };
    return (task->subdiagonals && i > j + task->subdiagonals) || (task->kind == TRIANGULAR && i > j) ||
           (task->kind == BLOCKS && i * BLOCK_COUNT / task->rows != j * BLOCK_COUNT / task->cols);
}

problem draw_problem(const bench_case *task, problem_form form)
{
    if (task->kind == FROM_FILE)
        return (problem){task->file_a, is_pair(form) ? task->file_b : (dense){0}};
    problem p = task->kind == CLUSTERED || task->kind == GRADED || task->kind == LOW_RANK
                    ? with_spectrum(task, form)
                    : at_random(task, form);
    for (idx j = 0; j < p.a.cols; j++)
        for (idx i = 0; i < p.a.rows; i++)
            ENTRY(p.a, i, j) = task->kind == IDENTITY      ? i == j
                               : is_zero_entry(task, i, j) ? 0
                                                           : ENTRY(p.a, i, j);
    /* A triangular window cuts B to the same band, and keeps it definite. */
    for (idx j = 0; form == DEFINITE_PAIR && task->subdiagonals && j < p.b.cols; j++)
        for (idx i = j; i < p.b.rows; i++)
            ENTRY(p.b, i, j) *= fmax(0, 1 - (double)(i - j) / (double)(task->subdiagonals + 1));
    if (is_hermitian(form)) {
        mirror_lower_triangle(p.a);
        mirror_lower_triangle(p.b);
    }
    return p;
}

static void check_entries(const bench_case *task, problem_form form, dense a, char which)
{
    const char *name = text_of("%c%s", task->precision, task->routine);
    if (real_precision(task->precision) == 's' && largest_part(a) > (double)FLT_MAX)
        fail("%s: %c has entries beyond single precision", name, which);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++) {
            if (!is_complex_precision(task->precision) && cimag(ENTRY(a, i, j)) != 0)
                fail("%s is real, but %c(%td, %td) is not", name, which, i + 1, j + 1);
            if (is_hermitian(form) && ENTRY(a, i, j) != conj(ENTRY(a, j, i)))
                fail(
                    "%s needs a symmetric or Hermitian matrix, but %c(%td, %td) does not mirror %c(%td, %td)",
                    name, which, i + 1, j + 1, which, j + 1, i + 1);
        }
}

void check_form(const bench_case *task, problem_form form)
{
    if (form != RECTANGULAR && task->rows != task->cols)
        fail("%s needs a square matrix, not %tdx%td", task->routine, task->rows, task->cols);
    if (task->kind == INFINITE && form != SQUARE_PAIR)
        fail("%s has no infinite eigenvalues: that kind is for the QZ routines", task->routine);
    if (task->subdiagonals && (!is_hermitian(form) || task->kind == FROM_FILE))
        fail("--subdiagonals is for generated Hermitian matrices");
    if (task->kind != FROM_FILE)
        return;
    check_entries(task, form, task->file_a, 'A');
    if (!is_pair(form))
        return;
    if (task->file_b.rows != task->rows || task->file_b.cols != task->cols)
        fail("%s needs a second matrix of the same size: give --matrix-b", task->routine);
    check_entries(task, form, task->file_b, 'B');
}
