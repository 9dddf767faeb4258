/* Reflectors and the rotation queue, through their internal interfaces, against plain loops. */
#include "blas/entrywise.h"
#include "givens/queue.h"
#include "householder/band/apply.h"
#include "householder/factor.h"
#include "householder/qr.h"
#include "householder/reflect.h"
#include "householder/skinny_block.h"
#include "support/support.h"

static const idx sizes[] = {1, 2, 5, 8, 13, 31, 50, 101};

/* An arena that has nothing to give unless `generous`. */
static arena *new_arena(bool generous)
{
    static arena scratch;
    arena_close(&scratch);
    arena_open(&scratch);
    if (!generous)
        arena_take(&scratch, ARENA_OWN_BYTES, 1);
    probe_limit_allocations(generous ? -1 : 0);
    return &scratch;
}

TEST(transposition_is_exact)
{
    for (idx k = 0; k < COUNT(sizes); k++) {
        idx n = sizes[k];
        matrix a = random_matrix(n, n), b = new_copy(a), c = new_matrix(n, n);
        dispatch(transpose_in_place)(ADJOINT, b);
        dispatch(copy_transposed)(ADJOINT, a, c);
        assert_true(same_bits(b, c));
        assert_at_most(distance(c, new_product(ADJOINT, a, AS_IS, new_identity(n)), a), 0);
    }
}

static void check_applications(reflectors h, matrix q, bool generous)
{
    for (int variant = 0; variant < 8; variant++) {
        operation op = variant % 2 ? ADJOINT : AS_IS;
        side where = variant / 2 % 2 ? RIGHT : LEFT;
        const idx lines = variant >= 4 ? 1 + (q.rows + variant) % 7 : where == LEFT ? 35 : 19;
        matrix c = where == LEFT ? random_matrix(q.rows, lines) : random_matrix(lines, q.rows);
        matrix expected = where == LEFT ? new_product(op, q, AS_IS, c) : new_product(AS_IS, c, op, q);
        apply_reflectors(where, op, h, c, new_arena(generous));
        assert_accurate(distance(c, expected, expected));
    }
}

/* The reflectors of a QR factorisation, turned half a turn, are those of a QL factorisation. */
static void check_ql(matrix factored, const scalar *tau, matrix q, bool generous)
{
    idx m = factored.rows, k = min(m, factored.cols);
    matrix turned = new_matrix(m, m), expected = new_matrix(m, m);
    scalar *turned_tau = NEW(scalar, k);
    for (idx j = 0; j < m; j++)
        for (idx i = 0; i < m; i++) {
            AT(expected, m - 1 - i, m - 1 - j) = AT(q, i, j);
            if (j < k && i > j)
                AT(turned, m - 1 - i, m - 1 - j) = AT(factored, i, j);
        }
    for (idx j = 0; j < k; j++)
        turned_tau[k - 1 - j] = tau[j];
    check_applications((reflectors){AS_QL, column_range(turned, m - k, k), turned_tau}, expected, generous);
    form_reflectors(AS_QL, turned, k, turned_tau, new_arena(generous));
    assert_accurate(distance(turned, expected, expected));
}

static void check_factors_of(reflector_layout layout, matrix a, bool generous)
{
    const idx m = a.rows, n = a.cols;
    describe("layout %d, %td x %td, scratch %d", layout, m, n, generous);
    idx k = min(m, n), order = layout == AS_QR ? m : n;
    matrix factored = new_copy(a), q = new_matrix(order, order);
    scalar *tau = NEW(scalar, k);
    (layout == AS_QR ? factor_qr : factor_lq)(factored, tau, new_arena(generous));
    reflectors h = {layout, layout == AS_QR ? column_range(factored, 0, k) : row_range(factored, 0, k), tau};
    copy_matrix(h.v, q);
    form_reflectors(layout, q, k, tau, new_arena(generous));
    assert_accurate(loss_of_orthogonality(q));
    check_applications(h, q, generous);
    const matrix thin = new_copy(h.v), expected = block(q, 0, 0, thin.rows, thin.cols);
    form_reflectors(layout, thin, k, tau, new_arena(generous));
    assert_accurate(distance(thin, expected, expected));
    if (layout == AS_QR)
        check_ql(factored, tau, q, generous);
    (layout == AS_QR ? zero_below : zero_above)(factored, 0);
    matrix product =
        layout == AS_QR ? new_product(AS_IS, q, AS_IS, factored) : new_product(AS_IS, factored, AS_IS, q);
    assert_accurate(distance(a, product, a));
    free_all();
}

/* Triangular and banded, and then with a full corner, so that some reflectors are short and others absent. */
TEST(zeros_are_skipped_and_no_more)
{
    const idx widths[] = {0, 1, 21}, n = 150;
    for (idx k = 0; k < COUNT(widths); k++)
        for (idx corner = 0; corner <= 50; corner += 50) {
            const matrix a = random_matrix(n + 7, n);
            zero_below(a, widths[k]);
            zero_above(a, 30);
            copy_matrix(random_matrix(corner, corner), square_at(a, n / 2, corner));
            check_factors_of(AS_QR, a, true);
            free_all();
        }
}

TEST(factorizations_and_their_reflectors)
{
    for (idx i = 0; i < COUNT(sizes); i++)
        for (idx j = i % 2; j < COUNT(sizes); j += 2) {
            check_factors_of(AS_QR, random_matrix(sizes[i], sizes[j]), (i + j) % 8 != 4);
            check_factors_of(AS_LQ, random_matrix(sizes[i], sizes[j]), (i + j) % 8 != 4);
        }
}

/* Scaling a column by a power of two scales its column of R, however far from the others that takes it. */
TEST(columns_of_any_size_keep_their_digits)
{
    const int widest = BY_WIDTH(100, 950),
              exponents[] = {0, -widest, -widest / 3, widest / 3, -widest / 8, widest};
    for (idx trial = 0; trial < 60; trial++) {
        const idx m = 5 + trial * 7 % 40, n = 5 + trial % 9, kinds = 2 + trial % 5;
        describe("%td x %td, trial %td", m, n, trial);
        const matrix a = random_matrix(m, n), scaled = new_copy(a);
        for (idx j = 0; j < n; j++)
            scale_vector(m, ldexp((real)1, exponents[(j + trial) % kinds]), column(scaled, j));
        factor_qr(a, NEW(scalar, n), new_arena(true));
        factor_qr(scaled, NEW(scalar, n), new_arena(true));
        for (idx j = 0; j < n; j++)
            scale_vector(min(m, j + 1), ldexp((real)1, -exponents[(j + trial) % kinds]), column(scaled, j));
        assert_accurate(distance(scaled, a, a));
        free_all();
    }
}

TEST(the_compact_factorization_expands_to_the_matrix)
{
    for (idx k = 0; k < COUNT(sizes); k++) {
        idx n = sizes[k], m = n + 150 * k;
        describe("%td x %td", m, n);
        matrix a = random_matrix(m, n), r = new_matrix(n, n), c = new_matrix(m, n),
               adjoint = new_matrix(n, m);
        block_reflector q = {new_copy(a), .t = new_matrix(n, n)};
        assert_false(factor_qr_compact(q.v, r, q.t, new_arena(false)));
        assert_true(factor_qr_compact(q.v, r, q.t, new_arena(true)));
        expand_compact(q, r, AS_IS, c, new_matrix(n, n));
        assert_accurate(distance(c, a, a));
        expand_compact(q, new_identity(n), ADJOINT, adjoint, new_matrix(n, n));
        assert_accurate(loss_of_orthogonality(adjoint));
        assert_accurate(distance(new_product(AS_IS, adjoint, AS_IS, a), r, a));
    }
}

/* Fills Q with random reflectors, and returns their product. */
static matrix random_chase(chased_reflectors q)
{
    const matrix product = new_identity(q.order);
    for (idx sweep = 0; sweep + 1 < q.order; sweep++)
        for (idx step = 0, first = sweep + 1; first < q.order; step++, first += q.width) {
            const idx count = min(q.width, q.order - first);
            scalar *v = chased_reflector(q, sweep, step), tau;
            for (idx i = 0; i < count; i++)
                v[i] = random_scalar();
            dispatch(factor_qr_unblocked)(view(v, count, 1, count), &tau);
            dispatch(reflect_right)(v, tau, column_range(product, first, count));
            v[0] = tau;
        }
    return product;
}

TEST(chased_reflectors_act_as_their_product)
{
    for (idx trial = 0; trial < 12; trial++) {
        const idx width = round_up(WIDEST_BAND / (1 + trial % 2), dispatch(micro_tile_height)());
        const idx n = (idx[]){2, width, width + 1, width + 2, 2 * width + 1, 3 * width + 7}[trial / 2];
        const idx lines = 1 + trial * 29 % 107;
        describe("order %td, width %td, %td lines", n, width, lines);
        chased_reflectors q = {NULL, n, width, true};
        q.data = memset(NEW(scalar, chased_size(q)), 0, chased_size(q) * sizeof(scalar));
        const matrix product = random_chase(q);
        for (int generous = 0; generous < 2; generous++) {
            const matrix columns = random_matrix(n, lines), rows = random_matrix(lines, n);
            const matrix left = new_product(AS_IS, product, AS_IS, columns);
            const matrix right = new_product(AS_IS, rows, ADJOINT, product);
            apply_chased_reflectors(LEFT, q, columns, new_arena(generous));
            apply_chased_reflectors(RIGHT, q, rows, new_arena(generous));
            assert_accurate(distance(columns, left, left));
            assert_accurate(distance(rows, right, right));
            const matrix restored = new_product(ADJOINT, product, AS_IS, left);
            apply_chased_adjoint(LEFT, q, columns, new_arena(generous));
            assert_accurate(distance(columns, restored, restored));
        }
        free_all();
    }
}

/* Appends a random piece of that kind to Q, and returns it written out. Kinds from 2 on are reflectors. */
static matrix append_random(unitary_factor *q, idx kind, idx n)
{
    if (kind == 0) {
        chased_reflectors h = {NULL, n, round_up(WIDEST_BAND / 2, dispatch(micro_tile_height)()), true};
        h.data = memset(NEW(scalar, chased_size(h)), 0, chased_size(h) * sizeof(scalar));
        append_chased(q, h);
        return random_chase(h);
    }
    const matrix piece = new_identity(n);
    scalar *numbers = NEW(scalar, n);
    if (kind == 1) {
        for (idx i = 0; i < n; i++) {
            const scalar x = random_scalar();
            AT(piece, i, i) = numbers[i] = x / magnitude(x);
        }
        append_phases(q, n, numbers);
        return piece;
    }
    const reflector_layout layout = (reflector_layout)(kind % 3);
    const idx order = n - (kind - 2) / 3, first = layout == AS_QL ? 0 : n - order;
    const matrix a = random_matrix(order, order), v = new_matrix(order, order);
    factor_qr(a, numbers, new_arena(true));
    for (idx j = 0; j < order; j++)
        for (idx i = 0; i < order; i++)
            AT(v, i, j) = layout == AS_QL ? AT(a, order - 1 - i, order - 1 - j) : AT(a, i, j);
    for (idx j = 0; layout == AS_QL && j < order / 2; j++)
        SWAP(numbers[j], numbers[order - 1 - j]);
    const reflectors h = {layout, layout == AS_LQ ? new_adjoint(v) : v, numbers};
    apply_reflectors(LEFT, layout == AS_LQ ? ADJOINT : AS_IS, h, square_at(piece, first, order),
                     new_arena(true));
    append_reflectors(q, h, first);
    return piece;
}

TEST(a_factor_acts_as_the_product_of_its_pieces)
{
    const idx n = 31, kinds = 8, corner = 5;
    for (idx pair = 0; pair < kinds * (kinds + 1); pair++) {
        describe("kinds %td and %td", pair % kinds, pair / kinds);
        unitary_factor q = {0};
        matrix product = append_random(&q, pair % kinds, n);
        if (pair / kinds < kinds)
            product = new_product(AS_IS, product, AS_IS, append_random(&q, pair / kinds, n));
        for (side where = LEFT; where <= RIGHT; where++) {
            const matrix vectors = where == LEFT ? product : new_adjoint(product), formed = new_matrix(n, n);
            form_factor(where, &q, formed, new_arena(true));
            assert_accurate(distance(formed, vectors, vectors));
            apply_factor(where, where == LEFT ? ADJOINT : AS_IS, &q, formed, new_arena(true));
            assert_accurate(distance(formed, new_identity(n), vectors));
            const matrix expanded = random_matrix(n, n);
            copy_matrix(square_at(expanded, 0, corner), square_at(formed, 0, corner));
            expand_by_factor(where, &q, corner, expanded, new_arena(true));
            apply_factor(where, where == LEFT ? AS_IS : ADJOINT, &q, formed, new_arena(true));
            const matrix rest = lines_of(where, vectors, (index_range){corner, n});
            assert_accurate(distance(lines_of(where, expanded, (index_range){corner, n}), rest, rest));
            assert_accurate(distance(expanded, formed, formed));
        }
        free_all();
    }
}

TEST(a_mirror_reverses_and_conjugates)
{
    unitary_factor q = {0};
    append_mirror(&q, 5);
    const matrix a = random_matrix(5, 5), columns = new_copy(a), rows = new_copy(a);
    apply_factor(LEFT, AS_IS, &q, columns, new_arena(true));
    apply_factor(RIGHT, ADJOINT, &q, rows, new_arena(true));
    for (idx j = 0; j < 5; j++)
        for (idx i = 0; i < 5; i++)
            assert_true(AT(columns, 4 - i, j) == conjugate(AT(a, i, j)) &&
                        AT(rows, i, 4 - j) == AT(columns, 4 - i, j));
}

/* Sweeps of every direction and range, with ordinary, tiny and zero cosines. */
static void push_random_sweeps(const rotation_queue *queue, matrix z)
{
    idx n = z.cols;
    real *c = NEW(real, n), *s = NEW(real, n);
    for (idx sweep = 0; sweep < 120; sweep++) {
        idx first = sweep % 7 == 3 ? sweep * 11 % n : 0,
            count = sweep % 5 == 4 ? (n - 1 - first) / 3 : n - 1 - first;
        direction order = sweep / 40 == 1 || sweep == 100 ? BACKWARD : FORWARD;
        for (idx k = 0; k < count; k++) {
            real x = random_real() * (sweep == 17 && k % 3 ? 0
                                      : sweep % 9 == 8     ? (real)1e-9
                                                           : 1),
                 y = random_real();
            c[k] = x / hypot(x, y);
            s[k] = y / hypot(x, y);
        }
        queue_sweep(queue, order, first, count, c, s);
        for (idx step = 0; step < count; step++) {
            idx k = order == FORWARD ? step : count - 1 - step;
            for (idx i = 0; i < z.rows; i++) {
                scalar x = AT(z, i, first + k), y = AT(z, i, first + k + 1);
                AT(z, i, first + k) = c[k] * x + s[k] * y;
                AT(z, i, first + k + 1) = c[k] * y - s[k] * x;
            }
        }
    }
}

TEST(the_queue_equals_plain_rotations)
{
    for (idx trial = 0; trial < 4 * COUNT(sizes); trial++) {
        idx n = sizes[trial / 4], length = trial % 3 ? n : 70 - trial;
        bool as_rows = trial % 2;
        describe("%td vectors of length %td, trial %td", n, length, trial);
        matrix expected = trial % 3 == 1 ? new_identity(n) : random_matrix(length, n);
        dispatch(scale_entries)(expected, ALL_ENTRIES, trial % 5 == 0 ? REAL_MAX / 4096 : 1);
        matrix z =
            as_rows ? new_product(TRANSPOSE, expected, AS_IS, new_identity(length)) : new_copy(expected);
        rotation_queue queue = queue_open(as_rows ? rows_of(z) : columns_of(z), new_arena(trial % 7 != 3));
        push_random_sweeps(&queue, expected);
        queue_negate(&queue, 0);
        queue_swap(&queue, 0, n / 2);
        queue_close(&queue);
        dispatch(scale_entries)(column_range(expected, 0, 1), ALL_ENTRIES, -1);
        swap_columns(expected, 0, n / 2);
        assert_accurate(
            distance(as_rows ? new_product(TRANSPOSE, z, AS_IS, new_identity(n)) : z, expected, expected));
        free_all();
    }
}

int main(void)
{
    return RUN_TESTS(
        CASE(zeros_are_skipped_and_no_more), CASE(transposition_is_exact),
        CASE(factorizations_and_their_reflectors), CASE(the_compact_factorization_expands_to_the_matrix),
        CASE(columns_of_any_size_keep_their_digits), CASE(chased_reflectors_act_as_their_product),
        CASE(a_factor_acts_as_the_product_of_its_pieces), CASE(a_mirror_reverses_and_conjugates),
        CASE(the_queue_equals_plain_rotations));
}
