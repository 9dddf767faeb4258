/* Eigenvectors of a Hessenberg matrix for given eigenvalues. */
#include "nonsymmetric/vectors/inverse_iteration.h"

#include "abi/nonsymmetric/arguments.h"
#include "schur/guarded_solve.h"

typedef struct {
    matrix h;
    spectrum values;
    selection chosen;
    bool follows_blocks, has_starts;
    matrix vectors[2]; /* LEFT and RIGHT */
    lapack_int *failures[2];
} request;

/* Of a real matrix, a complex eigenvalue stands for its conjugate too. */
static idx width_at(const request *r, idx k)
{
    return !IS_COMPLEX && k + 1 < r->h.rows && __imag__ eigenvalue_at(r->values, k) != 0 ? 2 : 1;
}

/* Counts the columns, and leaves only the first flag of a pair set. */
static idx standardize_selection(const request *r)
{
    idx count = 0;
    for (idx k = 0, width; k < r->h.rows; k += width) {
        width = width_at(r, k);
        const bool is_chosen = is_selected(r->chosen, k, width);
        count += is_chosen ? width : 0;
        for (idx i = 0; width == 2 && i < 2; i++)
            set_integer(r->chosen, k + i, is_chosen && i == 0);
    }
    return count;
}

static index_range block_around(const request *r, idx k)
{
    index_range own = r->follows_blocks ? range_from(k, 1) : (index_range){0, r->h.rows};
    while (own.first > 0 && AT(r->h, own.first, own.first - 1) != 0)
        own.first--;
    while (own.end < r->h.rows && AT(r->h, own.end, own.end - 1) != 0)
        own.end++;
    return own;
}

/* Moves eigenvalue k at least a gap away from the chosen ones since `first`, so that its vector may differ
 * from theirs. Each can be in the way twice. */
static complex_number separated_value(const request *r, idx first, idx k, real gap)
{
    complex_number value = eigenvalue_at(r->values, k);
    for (idx i = k - 1, moves = 0; i >= first && moves < 2 * k; i--)
        if (integer_at(r->chosen, i) && complex_abs1(eigenvalue_at(r->values, i) - value) < gap) {
            value += gap;
            moves++;
            i = k;
        }
    r->values.real_parts[k * r->values.stride] = __real__ value;
    return value;
}

/* A left vector is zero before its block, and a right one after it. Returns the columns that failed. */
static idx find_vectors(const request *r, idx k, index_range own, real gap, index_range columns,
                        arena *scratch)
{
    const complex_number value = separated_value(r, own.first, k, gap);
    idx failed = 0;
    for (side which = LEFT; which <= RIGHT; which++) {
        if (is_empty(r->vectors[which]))
            continue;
        const matrix x = columns_in(r->vectors[which], columns);
        const index_range rows = which == LEFT ? (index_range){own.first, x.rows} : (index_range){0, own.end};
        const bool is_found = find_hessenberg_eigenvector(which, diagonal_block(r->h, rows), value,
                                                          r->has_starts, rows_in(x, rows), scratch);
        set_zero(which == LEFT ? row_range(x, 0, own.first) : trailing(x, own.end, 0));
        for (idx j = columns.first; j < columns.end; j++)
            r->failures[which][j] = is_found ? 0 : (lapack_int)k + 1;
        failed += is_found ? 0 : x.cols;
    }
    return failed;
}

static idx serve_request(const request *r, arena *scratch)
{
    index_range own = {0, 0}, columns = {0, 0};
    idx failed = 0;
    real gap = 0;
    for (idx k = 0; k < r->h.rows; k++) {
        if (!integer_at(r->chosen, k))
            continue;
        if (k >= own.end) {
            own = block_around(r, k);
            gap = real_max(ULP * real_min(one_norm(diagonal_block(r->h, own), HESSENBERG_ENTRIES), REAL_MAX),
                           SAFE_MIN * ULP);
        }
        columns = range_from(columns.end, width_at(r, k));
        failed += find_vectors(r, k, own, gap, columns, scratch);
    }
    return failed;
}

/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. */
void LAPACK(hsein)(const char *sides, const char *eigsrc, const char *initv,
                   IF_COMPLEX(const) lapack_logical select[], const lapack_int *n, const scalar h[],
                   const lapack_int *ldh,
                   IF_REAL(real wr[], const real wi[], ) IF_COMPLEX(scalar w[], ) scalar vl[],
                   const lapack_int *ldvl, scalar vr[], const lapack_int *ldvr, const lapack_int *mm,
                   lapack_int *m, scalar work[], IF_COMPLEX(real rwork[], ) lapack_int ifaill[],
                   lapack_int ifailr[], lapack_int *info)
{
    const bool wants_left = is_one_of(sides, "LB"), wants_right = is_one_of(sides, "RB");
    entry call;
    ENTER(&call, info);
    const request r = {
        view(h, *n, *n, *ldh),
        IF_REAL(((spectrum){wr, (real *)wi, 1})) IF_COMPLEX(complex_spectrum(w)),
        integers_at(select),
        letter(eigsrc) == 'Q',
        letter(initv) == 'U',
        {optional_view(wants_left, vl, *n, *mm, *ldvl), optional_view(wants_right, vr, *n, *mm, *ldvr)},
        {ifaill, ifailr}};
    *m = (lapack_int)standardize_selection(&r);
    require(&call, 1, wants_left || wants_right);
    require(&call, 2, is_one_of(eigsrc, "QN"));
    require(&call, 3, is_one_of(initv, "NU"));
    require(&call, 5, *n >= 0);
    require(&call, 7, *ldh >= max(1, *n));
    require_optional(&call, AFTER_SPECTRUM(11), wants_left, ldvl, *n);
    require_optional(&call, AFTER_SPECTRUM(13), wants_right, ldvr, *n);
    require(&call, AFTER_SPECTRUM(14), *mm >= *m);
    LEND(&call, work, (idx)*n * (*n + (IS_COMPLEX ? 0 : 2)));
    IF_COMPLEX(LEND(&call, rwork, *n);)
    if (!admit(&call, *n, *n))
        return;
    const bool is_spoiled = *m > 0 && isnan(dispatch(largest_entry)(r.h, HESSENBERG_ENTRIES));
    *info = is_spoiled ? -6 : (lapack_int)serve_request(&r, &call.scratch);
    leave(&call);
}
