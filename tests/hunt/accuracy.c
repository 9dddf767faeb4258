/* Errors against references in long double, and backward errors at every scale. Each row of the table has a
 * bound, or none where neither LAPACK nor libqr promises one. With another LAPACK in LD_PRELOAD it measures
 * that. */
#include "judge.h"

#include <stdio.h>

typedef long double wide;

enum { N = 48, LONGEST = 200, ROOM = 64 * LONGEST };
#define NO_BOUND HUGE_VAL

static scalar a[LONGEST * LONGEST], b[N * N], work[ROOM];
static real rwork[ROOM];
static const lapack_int room = ROOM, none = 0, one = 1;

static real random_entry(void)
{
    return (real)(random_below(2) ? 0.5 + random_fraction() : -0.5 - random_fraction());
}

/* Falling, rising, a valley, a ridge, or in no order: from 1 down to ulp^3. */
static real grade(idx shape, idx k, idx n)
{
    real x = (real)k / (real)(n - 1);
    real depth = shape == 0   ? x
                 : shape == 1 ? 1 - x
                 : shape == 2 ? 1 - fabs(2 * x - 1)
                 : shape == 3 ? fabs(2 * x - 1)
                              : (real)random_fraction() / 6;
    return pow(ULP, 3 * depth);
}

/* How many singular values are below x, by Sturm's count on the Golub-Kahan form, which is relatively
 * accurate. */
static idx count_below(idx n, const real *d, const real *e, wide x)
{
    wide pivot = -x;
    idx negatives = 1;
    for (idx k = 0; k < 2 * n - 1; k++) {
        wide coupling = (wide)(k % 2 ? e : d)[k / 2];
        pivot = -x - coupling * coupling / pivot;
        negatives += pivot < 0;
    }
    return negatives - n;
}

/* The relative error in ulps of value number k from the smallest, to within a fifth. */
static double singular_value_error(idx n, const real *d, const real *e, idx k, real value)
{
    for (int widening = 0; widening < 110; widening++) {
        double ulps = pow(1.2, widening);
        wide radius = (wide)(ulps * (double)ULP) * (wide)value + (wide)SAFE_MIN / (wide)ULP;
        if (((wide)value <= radius || count_below(n, d, e, (wide)value - radius) <= k) &&
            count_below(n, d, e, (wide)value + radius) > k)
            return ulps;
    }
    return HUGE_VAL;
}

static double graded_bidiagonals(idx with_vectors)
{
    double worst = 0;
    for (idx trial = 0; trial < 20; trial++) {
        lapack_int n = trial < 15 ? (lapack_int)(5 + 20 * (trial / 5)) : LONGEST,
                   rows = (lapack_int)with_vectors, info;
        real d[LONGEST], e[LONGEST], values[LONGEST], destroyed[LONGEST];
        for (idx k = 0; k < n; k++) {
            values[k] = d[k] = random_entry() * grade(trial % 5, k, n);
            destroyed[k] = e[k] = random_entry() * grade(trial % 5, k, n);
            a[k] = 1;
        }
        LAPACK(bdsqr)
        ("U", &n, &none, &rows, &none, values, destroyed, NULL, &one, a, &one, NULL, &one, rwork, &info);
        for (idx k = 0; k < n; k++)
            worst = fmax(worst, info ? HUGE_VAL : singular_value_error(n, d, e, k, values[n - 1 - k]) / n);
    }
    return worst;
}

/* Jacobi's method, which finds every eigenvalue of a graded definite matrix to high relative accuracy. */
static void jacobi_eigenvalues(wide h[N][N], wide *values)
{
    for (int sweep = 0; sweep < 8; sweep++)
        for (idx p = 0; p < N; p++)
            for (idx q = p + 1; q < N; q++) {
                if (h[p][q] * h[p][q] < 1e-42L * h[p][p] * h[q][q])
                    continue;
                wide ratio = (h[q][q] - h[p][p]) / (2 * h[p][q]),
                     t = copysign(1 / (fabs(ratio) + sqrt(1 + ratio * ratio)), ratio);
                wide c = 1 / sqrt(1 + t * t), first = h[p][p] - t * h[p][q], second = h[q][q] + t * h[p][q];
                for (idx k = 0; k < N; k++) {
                    wide x = h[p][k], y = h[q][k];
                    h[k][p] = h[p][k] = c * (x - t * y);
                    h[k][q] = h[q][k] = c * (y + t * x);
                }
                h[p][p] = first;
                h[q][q] = second;
                h[p][q] = h[q][p] = 0;
            }
    for (idx k = 0; k < N; k++) {
        values[k] = h[k][k];
        for (idx j = k; j > 0 && values[j] < values[j - 1]; j--)
            SWAP(values[j], values[j - 1]);
    }
}

enum { RELATIVE = 1, WITH_VECTORS = 2 };

/* Each triangle is given the grading that its reduction suits: large entries first for L, and last for U. */
static double graded_hermitian(idx how)
{
    double worst = 0;
    for (idx trial = 0; trial < 4; trial++) {
        wide h[N][N], expected[N];
        for (idx j = 0; j < N; j++)
            for (idx i = j; i < N; i++) {
                real x = (i == j ? (real)N : random_entry()) * sqrt(grade(trial % 2, i, N)) *
                         sqrt(grade(trial % 2, j, N));
                a[i + j * N] = a[j + i * N] = x;
                h[i][j] = h[j][i] = (wide)x;
            }
        jacobi_eigenvalues(h, expected);
        real values[N];
        lapack_int n = N, info;
        LAPACK_PAIR(syev, heev)
        (how & WITH_VECTORS ? "V" : "N", trial % 2 ? "U" : "L", &n, a, &n, values, work, &room,
         IF_COMPLEX(rwork, ) &info);
        for (idx k = 0; k < N; k++)
            worst = fmax(worst, info ? HUGE_VAL
                                     : (double)(fabs((wide)values[k] - expected[k]) /
                                                expected[how & RELATIVE ? k : N - 1]) /
                                           ((double)N * (double)ULP));
    }
    return worst;
}

enum { INTEGERS, DEFECTIVE, RANK_ONE };

/* Small integers, which stay exact far into the subnormal range. Every eigenvalue stays finite at the top. */
static double at_every_scale(idx kind)
{
    judge *const drivers[] = {judge_syev, judge_syevd, judge_syevr, judge_gesvd, judge_gesdd,
                              judge_gees, judge_geev,  judge_gges,  judge_ggev};
    const int lowest = ilogb(SAFE_MIN * ULP) + 4, highest = ilogb(REAL_MAX), step = BY_WIDTH(7, 61);
    double worst = 0;
    for (idx n = 2; n <= 20; n = 2 * n + 1) {
        for (idx j = 0; j < n; j++)
            for (idx i = 0; i < n; i++) {
                a[i + j * n] = (real)(kind == INTEGERS    ? random_below(7) - 3
                                      : kind == DEFECTIVE ? i == j || i + 1 == j
                                                          : (1 + i % 2) * (1 - j % 3));
                b[i + j * n] = (real)(i == j ? 2 : i + 1 == j && kind == INTEGERS);
            }
        for (int exponent = highest - ilogb((real)(4 * n)) - 1; exponent > lowest - step; exponent -= step)
            for (size_t k = 0; k < sizeof drivers / sizeof *drivers; k++)
                worst = fmax(worst, drivers[k]((specimen){n, a, b, (int)max(exponent, lowest), false}));
    }
    return worst;
}

/* Nearly triangular matrices, whose balancing is far from orthogonal (Watkins, 2006). */
static double hurt_by_balancing(idx unbalanced)
{
    double worst = 0;
    for (idx n = 4; n <= 32; n *= 2)
        for (int bits = 13; bits < -2 * ilogb(ULP); bits += 13) {
            real corner = scalbn((real)1, -bits);
            for (idx j = 0; j < n; j++)
                for (idx i = 0; i < n; i++)
                    a[i + j * n] = i == j                 ? (real)(j + 1)
                                   : i + 1 == j           ? 1
                                   : i == n - 1 && j == 0 ? corner
                                                          : 0;
            worst = fmax(worst, judge_geev((specimen){.n = n, .a = a, .is_judged_unbalanced = unbalanced}));
        }
    return worst;
}

int main(void)
{
    const struct {
        const char *title;
        double (*measure)(idx);
        idx argument;
        double bound;
    } rows[] = {
        {"graded bidiagonal, relative, values alone", graded_bidiagonals, 0, 2},
        {"graded bidiagonal, relative, with vectors", graded_bidiagonals, 1, WORST_ERROR},
        {"graded Hermitian, against the norm", graded_hermitian, 0, 2},
        {"graded Hermitian, relative, values alone", graded_hermitian, RELATIVE, WORST_ERROR},
        {"graded Hermitian, relative, with vectors", graded_hermitian, RELATIVE | WITH_VECTORS, WORST_ERROR},
        {"all drivers at every scale", at_every_scale, INTEGERS, WORST_ERROR},
        {"the same on Jordan blocks", at_every_scale, DEFECTIVE, WORST_ERROR},
        {"the same on matrices of rank one", at_every_scale, RANK_ONE, WORST_ERROR},
        {"geev where balancing hurts, balanced", hurt_by_balancing, false, WORST_ERROR},
        {"geev where balancing hurts, as given", hurt_by_balancing, true, NO_BOUND},
    };
    int failures = 0;
    printf("%-45s %12s\n", "", "error / n ulp");
    for (size_t k = 0; k < sizeof rows / sizeof *rows; k++) {
        random_state = 1;
        double error = rows[k].measure(rows[k].argument);
        printf("%-45s %12.3g%s\n", rows[k].title, error, error > rows[k].bound ? "  above its bound" : "");
        failures += error > rows[k].bound;
    }
    return failures > 0;
}
