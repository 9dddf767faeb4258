/* Every batch beside the function for one problem, in every layout. tests/forward/stacks.py has the hard
 * matrices. */
#include "checks.h"

enum { MEMBERS = 21, OPERANDS = 8, SIDES = 2 };

typedef enum {
    EIGH,
    EIGH_UPPER,
    EIGH_PAIR,
    EIG,
    SCHUR,
    EIG_PAIR,
    SCHUR_PAIR,
    SVD,
    SVD_FULL,
    QR,
    QR_FULL,
    REFLECTORS,
    FORM_Q,
    LSTSQ,
    PINV,
    KINDS
} kind;
typedef enum { BY_COLUMNS, BY_ROWS, PADDED_ROWS, INTERLEAVED, IN_PLACE, IN_PLACE_BY_ROWS, LAYOUTS } layout;

/* The inputs, and after a space the outputs. Each has its rows and columns, and entries that are scalars,
 * reals or complex numbers. A 1 marks a list; k is min(m, n), and b the right-hand sides. */
static const char *const operands_of[KINDS] = {[EIGH] = "nns n1rnns",
                                               [EIGH_UPPER] = "nns n1rnns",
                                               [EIGH_PAIR] = "nnsnns n1rnns",
                                               [EIG] = "nns n1cnncnnc",
                                               [SCHUR] = "nns n1cnnsnns",
                                               [EIG_PAIR] = "nnsnns n1cn1rnncnnc",
                                               [SCHUR_PAIR] = "nnsnns n1cn1rnnsnnsnnsnns",
                                               [SVD] = "mns k1rmkskns",
                                               [SVD_FULL] = "mns k1rmmsnns",
                                               [QR] = "mns mkskns",
                                               [QR_FULL] = "mns mmsmns",
                                               [REFLECTORS] = "mns mnsk1s",
                                               [FORM_Q] = "mksk1s mms",
                                               [LSTSQ] = "mnsmbs nbsk1r",
                                               [PINV] = "mns nms"};

typedef struct {
    real *data;
    idx rows, cols, parts, ld, stride;
} stack;

typedef struct {
    kind kind;
    idx m, n, inputs, count; /* the last two count operands */
    stack x[OPERANDS];
    idx ranks[MEMBERS];
    qr_code codes[MEMBERS];
} problem;

static real *entry_of(stack s, idx k, idx i, idx j)
{
    return s.data + s.parts * (k * s.stride + (s.ld < 0 ? j - i * s.ld : i + j * s.ld));
}

static stack new_stack(idx rows, idx cols, idx parts, layout order)
{
    const idx ld = order == INTERLEAVED                            ? MEMBERS * rows
                   : order == PADDED_ROWS                          ? QR_BY_ROWS(cols + 2)
                   : order == BY_ROWS || order == IN_PLACE_BY_ROWS ? QR_BY_ROWS(cols)
                                                                   : rows;
    const idx stride = order == INTERLEAVED ? rows
                       : ld < 0             ? -ld * rows
                                            : ld * cols,
              reals = parts * MEMBERS * max(stride, rows * cols);
    const stack s = {NEW(real, reals), rows, cols, parts, ld, stride};
    for (idx i = 0; i < reals; i++)
        s.data[i] = (real)NAN;
    return s;
}

/* Whether the function reads that entry of an input. The others stay NaN. */
static bool is_read(kind which, idx input, idx i, idx j)
{
    return which == EIGH || which == EIGH_PAIR ? i >= j
           : which == EIGH_UPPER               ? i <= j
                                               : which != FORM_Q || input == 1 || i > j;
}

/* A heavy diagonal keeps every result well conditioned, and B definite. */
static void fill_input(const problem *p, idx input)
{
    const stack s = p->x[input];
    for (idx k = 0; k < MEMBERS; k++)
        for (idx j = 0; j < s.cols; j++)
            for (idx i = 0; i < s.rows; i++) {
                const scalar value =
                    random_scalar() / 16 + (i == j && p->kind != FORM_Q ? (real)(input == 0 ? 2 + j : 4) : 0);
                if (is_read(p->kind, input, i, j))
                    *(scalar *)entry_of(s, k, i, j) = value;
            }
}

static problem new_problem(kind which, idx m, idx n, layout order)
{
    problem p = {which, .m = m, .n = n};
    const idx extents[] = {['m'] = m, ['n'] = n, ['k'] = min(m, n), ['b'] = SIDES, ['1'] = 1};
    bool may_overwrite = order == IN_PLACE || order == IN_PLACE_BY_ROWS;
    for (const char *text = operands_of[which]; *text; text += 3) {
        if (*text == ' ') {
            p.inputs = p.count;
            text++;
        }
        const idx parts = text[2] == 'r' ? 1 : text[2] == 'c' ? 2 : PARTS;
        stack *x = p.x + p.count++;
        *x = new_stack(extents[(int)text[0]], extents[(int)text[1]], parts,
                       text[1] == '1' ? BY_COLUMNS : order);
        if (may_overwrite && p.inputs > 0 && text[1] != '1' && x->rows == p.x->rows && x->cols == p.x->cols &&
            parts == PARTS) {
            *x = p.x[0];
            may_overwrite = false;
        }
    }
    restart_random();
    for (idx input = 0; input < p.inputs; input++)
        fill_input(&p, input);
    return p;
}

#define LISTS(i) (void *)p->x[i].data, p->x[i].stride
#define STACK(i) (void *)p->x[i].data, p->x[i].ld, p->x[i].stride

static qr_status solve_together(problem *p)
{
    const idx m = p->m, n = p->n;
    switch (p->kind) {
    case EIGH:
    case EIGH_UPPER:
        return (p->kind == EIGH ? API(eigh_batch) : API(eigh_upper_batch))(MEMBERS, n, STACK(0), LISTS(1),
                                                                           STACK(2), p->codes);
    case EIGH_PAIR:
        return API(eigh_pair_batch)(MEMBERS, n, STACK(0), STACK(1), LISTS(2), STACK(3), p->codes);
    case EIG:
        return API(eig_batch)(MEMBERS, n, STACK(0), LISTS(1), STACK(2), STACK(3), p->codes);
    case SCHUR:
        return API(schur_batch)(MEMBERS, n, STACK(0), LISTS(1), STACK(2), STACK(3), p->codes);
    case EIG_PAIR:
        return API(eig_pair_batch)(MEMBERS, n, STACK(0), STACK(1), LISTS(2), LISTS(3), STACK(4), STACK(5),
                                   p->codes);
    case SCHUR_PAIR:
        return API(schur_pair_batch)(MEMBERS, n, STACK(0), STACK(1), LISTS(2), LISTS(3), STACK(4), STACK(5),
                                     STACK(6), STACK(7), p->codes);
    case SVD:
    case SVD_FULL:
        return (p->kind == SVD ? API(svd_batch) : API(svd_full_batch))(MEMBERS, m, n, STACK(0), LISTS(1),
                                                                       STACK(2), STACK(3), p->codes);
    case QR:
    case QR_FULL:
        return API(qr_batch)(MEMBERS, m, n, p->x[1].cols, STACK(0), STACK(1), STACK(2), p->codes);
    case REFLECTORS:
        return API(reflectors_batch)(MEMBERS, m, n, STACK(0), STACK(1), LISTS(2), p->codes);
    case FORM_Q:
        return API(form_q_batch)(MEMBERS, m, min(m, n), m, STACK(0), LISTS(1), STACK(2), p->codes);
    case LSTSQ:
        return API(lstsq_batch)(MEMBERS, m, n, SIDES, STACK(0), STACK(1), -1, STACK(2), LISTS(3), p->ranks,
                                p->codes);
    default:
        return API(pinv_batch)(MEMBERS, m, n, STACK(0), -1, STACK(1), p->ranks, p->codes);
    }
}

#define LIST(i) (void *)entry_of(p->x[i], k, 0, 0)
#define MATRIX(i) LIST(i), p->x[i].ld
#define ON_LAPACK(i) LIST(i), INT(p->x[i].ld)

/* The batches that have no function for one problem do as these routines do. A is overwritten. */
static void solve_by_lapack(const problem *p, idx k)
{
    const idx m = p->m, n = p->n, room = 5000;
    scalar *work = NEW(scalar, room);
    IF_COMPLEX(real *rwork = NEW(real, room);)
    lapack_int *iwork = NEW(lapack_int, room), info = -1;
    const stack a = p->x[0];
    if (p->kind != SVD_FULL)
        memcpy(entry_of(p->x[p->kind == REFLECTORS ? 1 : 2], k, 0, 0), LIST(0),
               a.rows * a.cols * sizeof(scalar));
    if (p->kind == EIGH_UPPER)
        LAPACK_PAIR(syevd, heevd)
    ("V", "U", INT(n), ON_LAPACK(2), LIST(1), work, INT(room), IF_COMPLEX(rwork, INT(room), ) iwork,
     INT(room), &info);
    else if (p->kind == SVD_FULL)
        LAPACK(gesdd)("A", INT(m), INT(n), ON_LAPACK(0), LIST(1), ON_LAPACK(2), ON_LAPACK(3), work, INT(room),
                      IF_COMPLEX(rwork, ) iwork, &info);
    else if (p->kind == REFLECTORS)
        LAPACK(geqrf)(INT(m), INT(n), ON_LAPACK(1), LIST(2), work, INT(room), &info);
    else LAPACK_PAIR(orgqr, ungqr)(INT(m), INT(m), INT(a.cols), ON_LAPACK(2), LIST(1), work, INT(room),
                                   &info);
    assert_int_equal(info, 0);
}

static qr_status solve_alone(problem *p, idx k)
{
    const idx m = p->m, n = p->n;
    switch (p->kind) {
    case EIGH:
        return API(eigh)(n, MATRIX(0), LIST(1), MATRIX(2));
    case EIGH_PAIR:
        return API(eigh_pair)(n, MATRIX(0), MATRIX(1), LIST(2), MATRIX(3));
    case EIG:
        return API(eig)(n, MATRIX(0), LIST(1), MATRIX(2), MATRIX(3));
    case SCHUR:
        return API(schur)(n, MATRIX(0), LIST(1), MATRIX(2), MATRIX(3));
    case EIG_PAIR:
        return API(eig_pair)(n, MATRIX(0), MATRIX(1), LIST(2), LIST(3), MATRIX(4), MATRIX(5));
    case SCHUR_PAIR:
        return API(schur_pair)(n, MATRIX(0), MATRIX(1), LIST(2), LIST(3), MATRIX(4), MATRIX(5), MATRIX(6),
                               MATRIX(7));
    case SVD:
        return API(svd)(m, n, MATRIX(0), LIST(1), MATRIX(2), MATRIX(3));
    case QR:
    case QR_FULL:
        return API(qr)(m, n, p->x[1].cols, MATRIX(0), MATRIX(1), MATRIX(2));
    case LSTSQ:
        return API(lstsq)(m, n, SIDES, MATRIX(0), MATRIX(1), -1, MATRIX(2), LIST(3), p->ranks + k);
    case PINV:
        return API(pinv)(m, n, MATRIX(0), -1, MATRIX(1), p->ranks + k);
    default:
        solve_by_lapack(p, k);
        return (qr_status){QR_OK, ""};
    }
}

static void compare_member(const problem *found, const problem *expected, idx k, real tolerance)
{
    assert_int_equal(found->codes[k], QR_OK);
    assert_int_equal(found->ranks[k], expected->ranks[k]);
    for (const stack *x = found->x + found->inputs, *y = expected->x + found->inputs;
         x < found->x + found->count; x++, y++)
        for (idx j = 0; j < x->cols; j++)
            for (idx i = 0; i < x->rows * x->parts; i++)
                assert_at_most(
                    fabs(entry_of(*x, k, i / x->parts, j)[i % x->parts] - entry_of(*y, k, 0, j)[i]),
                    tolerance);
}

TEST(a_batch_gives_what_single_calls_give)
{
    const idx shapes[][2] = {{1, 1}, {2, 2}, {3, 3}, {4, 4}, {7, 7}, {4, 3}, {3, 4}, {9, 2}, {1, 5}};
    for (idx trial = 0; trial < COUNT(shapes); trial++)
        for (kind which = shapes[trial][0] == shapes[trial][1] ? EIGH : SVD; which < KINDS; which++) {
            const idx m = shapes[trial][0], n = shapes[trial][1];
            problem expected = new_problem(which, m, n, BY_COLUMNS);
            qr_set_num_threads(1); /* as each member has */
            for (idx k = 0; k < MEMBERS; k++)
                assert_ok(solve_alone(&expected, k));
            qr_set_num_threads(0);
            for (layout order = BY_COLUMNS; order < LAYOUTS; order++) {
                describe("kind %d, %td x %td, layout %d", which, m, n, order);
                problem found = new_problem(which, m, n, order);
                assert_ok(solve_together(&found));
                for (idx k = 0; k < MEMBERS; k++)
                    compare_member(&found, &expected, k, 200 * ULP);
            }
            free_all();
        }
}

TEST(a_failure_changes_no_bit_of_its_neighbours)
{
    const idx spoiled = 11;
    for (kind which = EIGH; which < KINDS; which++)
        for (idx input = 0; input < new_problem(which, 3, 3, BY_COLUMNS).inputs; input++) {
            describe("kind %d, input %td", which, input);
            problem expected = new_problem(which, 3, 3, BY_COLUMNS),
                    found = new_problem(which, 3, 3, BY_ROWS);
            assert_ok(solve_together(&expected));
            const bool is_upper = which == EIGH_UPPER;
            *entry_of(found.x[input], spoiled, is_upper ? 0 : 2, is_upper ? 2 : 0) = (real)INFINITY;
            assert_refused(QR_NOT_FINITE,
                           input > 0  ? " of matrix 11 is infinite"
                           : is_upper ? "(0, 2) of matrix 11"
                                      : "(2, 0) of matrix 11",
                           solve_together(&found));
            assert_int_equal(found.codes[spoiled], QR_NOT_FINITE);
            for (idx i = found.inputs; i < found.count; i++)
                assert_true(isnan(*entry_of(found.x[i], spoiled, 0, 0)));
            for (idx k = 0; k < MEMBERS; k++)
                if (k != spoiled)
                    compare_member(&found, &expected, k, 0);
        }
}

TEST(a_b_that_is_not_definite_fails_alone)
{
    problem p = new_problem(EIGH_PAIR, 3, 3, BY_COLUMNS);
    *entry_of(p.x[1], 5, 2, 2) = 0;
    assert_refused(QR_NOT_DEFINITE, "matrix 5 has a b that is not positive definite", solve_together(&p));
    for (idx k = 0; k < MEMBERS; k++)
        assert_int_equal(p.codes[k], k == 5 ? QR_NOT_DEFINITE : QR_OK);
}

TEST(empty_matrices_have_unitary_factors_and_zero_solutions)
{
    const kind kinds[] = {SVD_FULL, QR_FULL, FORM_Q, LSTSQ};
    for (idx trial = 0; trial < COUNT(kinds); trial++) {
        const bool is_solution = kinds[trial] == LSTSQ;
        problem p = new_problem(kinds[trial], is_solution ? 0 : 2, is_solution ? 2 : 0, BY_ROWS);
        assert_ok(solve_together(&p));
        const stack result = p.x[kinds[trial] == QR_FULL ? 1 : 2];
        for (idx i = 0; i < 4; i++)
            assert_true(*entry_of(result, MEMBERS - 1, i % 2, i / 2) == (real)(!is_solution && i % 3 == 0));
    }
}

TEST(one_matrix_may_serve_all_members)
{
    problem shared = new_problem(LSTSQ, 4, 3, BY_COLUMNS), expected = new_problem(LSTSQ, 4, 3, BY_COLUMNS);
    shared.x[0].stride = expected.x[0].stride = 0;
    assert_ok(solve_together(&shared));
    for (idx k = 0; k < MEMBERS; k++) {
        assert_ok(solve_alone(&expected, k));
        compare_member(&shared, &expected, k, 200 * ULP);
    }
    shared.x[2].ld = QR_BY_ROWS(1);
    assert_refused(QR_BAD_ARGUMENT, "ldx = QR_BY_ROWS(1) is less than the 2 columns",
                   solve_together(&shared));
}

TEST(the_pseudo_inverse_of_a_matrix_of_low_rank)
{
    const idx shapes[][2] = {{9, 4}, {4, 9}, {30, 30}};
    for (idx trial = 0; trial < COUNT(shapes); trial++) {
        const idx m = shapes[trial][0], n = shapes[trial][1];
        const matrix u = column_range(random_unitary(m), 0, 3), v = column_range(random_unitary(n), 0, 3);
        const matrix a = new_product(AS_IS, u, ADJOINT, v), x = new_matrix(n, m);
        idx rank;
        assert_ok(API(pinv)(m, n, PLAIN(a), 1000 * ULP, PLAIN(x), &rank));
        assert_int_equal(rank, 3);
        assert_accurate(distance(x, new_adjoint(a), x));
    }
}

int main(void)
{
    return RUN_TESTS(
        CASE(a_batch_gives_what_single_calls_give), CASE(a_failure_changes_no_bit_of_its_neighbours),
        CASE(a_b_that_is_not_definite_fails_alone),
        CASE(empty_matrices_have_unitary_factors_and_zero_solutions), CASE(one_matrix_may_serve_all_members),
        CASE(the_pseudo_inverse_of_a_matrix_of_low_rank));
}
