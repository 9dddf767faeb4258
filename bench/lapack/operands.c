#include "lapack/operands.h"

#include <limits.h>
#include <string.h>

typedef struct {
    char precision;
    idx rows, cols, ld;
} layout;

static layout layout_of(const operands *x, int code)
{
    char p = x->task->precision;
    idx m = INTEGER(x, M), n = INTEGER(x, N), k = INTEGER(x, K);
    if (code == A || code == B || code == U)
        return (layout){p, m, code == U ? k : n, INTEGER(x, LDA)};
    if (code == V)
        return (layout){p, k, n, INTEGER(x, LDV)};
    if (code == Q)
        return (layout){p, k, strcmp(x->task->routine, "ggsvd3") == 0 ? n : 0, INTEGER(x, LDV)};
    if (code == Z)
        return (layout){p, 2 * k, strcmp(x->task->routine, "bdsvdx") == 0 ? k + 1 : 0, 2 * k};
    if (code == CONSTRAINTS)
        return (layout){p, m, is_listed(x->task->routine, "gglse ggglm") ? max(m, n) + 2 : 0,
                        INTEGER(x, LDA)};
    if (code == X)
        return (layout){p, INTEGER(x, LDX), 1, INTEGER(x, LDX)};
    if (code == PIVOTS)
        return (layout){'s', n, 1, n};
    if (code >= SELECT) /* ISUPPZ is the longest, with two integers for each vector */
        return (layout){'s', 2 * k, 1, 2 * k};
    return (layout){(char)(code <= REAL_ZERO ? real_precision(p) : p), k, 1, k};
}

static void set_letters_and_integers(operands *x, const bench_case *task)
{
    for (int letter = 'A'; letter <= 'Z'; letter++)
        x->letters[letter] = (char)letter;
    x->letters[UPLO] = task->uplo;
    x->letters[RANGE] = task->subset ? 'I' : 'A';
    x->letters[BIDIAGONAL_UPLO] = task->rows >= task->cols ? 'U' : 'L';
    x->letters[CHOLESKY_TRANS] = task->uplo == 'U' ? 'N' : 'C';

    int m = (int)task->rows, n = (int)task->cols, k = (int)min(m, n);
    INTEGER(x, M) = m;
    INTEGER(x, N) = n;
    INTEGER(x, K) = INTEGER(x, IHI) = INTEGER(x, FOUND) = INTEGER(x, IFST) = k;
    INTEGER(x, LDA) = m + (int)task->padding;
    INTEGER(x, LDV) = k + (int)task->padding;
    INTEGER(x, LDX) = (int)max(m, n);
    INTEGER(x, KD) = task->subdiagonals ? (int)min(task->subdiagonals, k - 1) : k - 1;
    INTEGER(x, LDAB) = INTEGER(x, LDA) + 1;
    INTEGER(x, LDZ) = 2 * k;
    INTEGER(x, NB) = (int)min(k, 36); /* Julia's choice */
    INTEGER(x, ONE) = INTEGER(x, TRYRAC) = INTEGER(x, ILO) = INTEGER(x, ILST) = 1;
    INTEGER(x, AMPLE) = (int)min(2 * (k * (k + (idx)8) + max(m, n)), INT_MAX);
    INTEGER(x, MINUS_ONE) = -1;
    INTEGER(x, IU) = task->subset ? (int)task->subset : k;
}

static void allocate_arrays(operands *x, bool has_b)
{
    size_t offsets[FIRST_BORROWED];
    for (int code = FIRST_ARRAY; code < FIRST_BORROWED; code++) {
        layout shape = layout_of(x, code);
        bool is_unused = code == B ? !has_b : (code == U || code == V) && !x->task->wants_vectors;
        offsets[code] = x->bytes;
        x->bytes += is_unused ? 0 : round_up(shape.ld * shape.cols * (idx)entry_size(shape.precision), 16);
    }
    x->storage = NEW(char, (idx)x->bytes);
    for (int code = FIRST_ARRAY; code < FIRST_BORROWED; code++)
        ARRAY(x, code) = x->storage + offsets[code];
}

void write_array(operands *x, int code, dense a)
{
    layout shape = layout_of(x, code);
    store_matrix(a, shape.precision, ARRAY(x, code), shape.ld);
}

static void *entry_at(const operands *x, int code, idx i, idx j)
{
    layout shape = layout_of(x, code);
    return (char *)ARRAY(x, code) + (i + j * shape.ld) * entry_size(shape.precision);
}

operands new_operands(const bench_case *task, problem given)
{
    operands x = {.task = task};
    set_letters_and_integers(&x, task);
    allocate_arrays(&x, given.b.data != NULL);
    write_array(&x, A, given.a);
    write_array(&x, B, given.b);
    idx k = INTEGER(&x, K);
    const dense one = {&(number){1}, 1, 1};
    for (idx i = 0; i < task->rows; i++)
        store_matrix(one, task->precision, entry_at(&x, X, i, 0), 1);
    for (idx i = 0; i < k; i++) {
        ((int *)ARRAY(&x, SELECT))[i] = i >= k / 2;
        for (int code = U; code <= V && task->wants_vectors; code++)
            store_matrix(one, task->precision, entry_at(&x, code, i, i), 1);
    }
    return x;
}

void *address_of(operands *x, int code)
{
    if (code < FIRST_INTEGER)
        return &x->letters[code];
    return code < FIRST_ARRAY ? &INTEGER(x, code) : ARRAY(x, code);
}

dense read_array(const operands *x, int code)
{
    layout shape = layout_of(x, code);
    return load_matrix(shape.precision, ARRAY(x, code), shape.rows, shape.cols, shape.ld);
}

dense read_eigenvalues(const operands *x)
{
    if (is_complex_precision(x->task->precision))
        return read_array(x, ALPHA);
    dense values = read_array(x, D), imaginary = read_array(x, E);
    for (idx j = 0; j < values.rows; j++)
        values.data[j] += number_of(0, creal(imaginary.data[j]));
    return values;
}

void copy_array(operands *x, int from, int to)
{
    layout shape = layout_of(x, to);
    for (idx j = 0; j < shape.cols; j++)
        memcpy(entry_at(x, to, 0, j), entry_at(x, from, 0, j), shape.rows * entry_size(shape.precision));
}

void take_adjoint_of_v(operands *x)
{
    write_array(x, V, adjoint_of(read_array(x, V)));
}

void unstack_vectors(operands *x)
{
    const idx k = INTEGER(x, K), count = INTEGER(x, FOUND);
    const dense z = read_array(x, Z);
    write_array(x, U, block_of(z, 0, 0, k, count));
    write_array(x, V, adjoint_of(block_of(z, k, 0, k, count)));
}

void select_all(operands *x)
{
    for (idx i = 0; i < INTEGER(x, K); i++)
        ((int *)ARRAY(x, SELECT))[i] = 1;
}

void split_schur_form(operands *x)
{
    int n = INTEGER(x, N), half = n / 2;
    if (half > 0 && ENTRY(read_array(x, A), half, half - 1) != 0)
        half--;
    INTEGER(x, N1) = half;
    INTEGER(x, N2) = n - half;
    ARRAY(x, A12) = entry_at(x, A, 0, half);
    ARRAY(x, A22) = entry_at(x, A, half, half);
    ARRAY(x, B12) = entry_at(x, B, 0, half);
    ARRAY(x, B22) = entry_at(x, B, half, half);
    copy_array(x, A, U);
    copy_array(x, B, V);
}

void split_in_quarters(operands *x)
{
    const int half = INTEGER(x, N1) = INTEGER(x, N) / 2;
    ARRAY(x, A12) = entry_at(x, A, 0, half);
    ARRAY(x, A21) = entry_at(x, A, half, 0);
    ARRAY(x, A22) = entry_at(x, A, half, half);
    ARRAY(x, U22) = x->task->wants_vectors ? entry_at(x, U, half, half) : ARRAY(x, U);
    ARRAY(x, V22) = x->task->wants_vectors ? entry_at(x, V, half, half) : ARRAY(x, V);
}

void pack_triangles(operands *x)
{
    const idx n = INTEGER(x, N);
    const size_t size = entry_size(x->task->precision);
    const int last = strstr(x->task->routine, "gv") ? B : A;
    for (int code = A; code <= last; code++)
        for (idx j = 0, done = 0; j < n; j++) {
            const idx first = x->task->uplo == 'U' ? 0 : j, count = x->task->uplo == 'U' ? j + 1 : n - j;
            memmove((char *)ARRAY(x, code) + done * size, entry_at(x, code, first, j), count * size);
            done += count;
        }
}

/* NORMS holds the shift. */
static void add_shift(operands *x, double sign)
{
    const dense d = read_array(x, D), shift = read_array(x, NORMS);
    for (idx i = 0; i < d.rows; i++)
        d.data[i] += sign * shift.data[0];
    write_array(x, D, d);
}

void shift_to_definite(operands *x)
{
    const dense d = read_array(x, D), e = read_array(x, E);
    double shift = 0;
    for (idx i = 0; i < d.rows; i++)
        shift = fmax(shift, (i > 0 ? cabs(e.data[i - 1]) : 0) + cabs(e.data[i]) - creal(d.data[i]));
    shift += largest_part(d) / 64;
    write_array(x, NORMS, (dense){&(number){shift > 0 ? shift : 1}, 1, 1});
    add_shift(x, 1);
}

void shift_back(operands *x)
{
    add_shift(x, -1);
}

/* Writes B, and after it X's right-hand side and one more vector. */
static void write_constraints(operands *x, dense b, dense vector)
{
    const idx m = INTEGER(x, M), place = INTEGER(x, LDX);
    if (m < INTEGER(x, N))
        fail("%s is measured on tall matrices", x->task->routine);
    write_array(x, CONSTRAINTS, b);
    ARRAY(x, A12) = entry_at(x, CONSTRAINTS, 0, place);
    ARRAY(x, A22) = entry_at(x, CONSTRAINTS, 0, place + 1);
    store_matrix(read_array(x, X), x->task->precision, ARRAY(x, A12), m);
    store_matrix(vector, x->task->precision, ARRAY(x, A22), m);
}

void add_equalities(operands *x)
{
    const dense a = read_array(x, A);
    const dense some = block_of(a, 0, 0, a.rows, INTEGER(x, N1) = INTEGER(x, K) / 4 + 1);
    write_constraints(x, adjoint_product(some, a),
                      adjoint_product(some, block_of(read_array(x, X), 0, 0, a.rows, 1)));
}

void add_error_model(operands *x)
{
    const dense b = identity_matrix(INTEGER(x, M), INTEGER(x, M));
    for (idx i = 0; i < b.rows * b.cols; i++)
        b.data[i] -= 2 / (double)b.rows;
    write_constraints(x, b, zero_matrix(b.rows, 1));
}
