#include "judge.h"

#include <cblas.h>
#include <stdio.h>
#include <string.h>

enum { ENTRIES = LARGEST_ORDER * LARGEST_ORDER, ROOM = 6 * ENTRIES };

static scalar s[ENTRIES], t[ENTRIES], u[ENTRIES], v[ENTRIES], first[ENTRIES], second[ENTRIES], work[ROOM];
static scalar alpha[LARGEST_ORDER], beta[LARGEST_ORDER];
static real values[LARGEST_ORDER], values_alone[LARGEST_ORDER];
static real imaginary[LARGEST_ORDER] IF_COMPLEX(, rwork[ROOM]);
static lapack_int iwork[20 * LARGEST_ORDER], support[2 * LARGEST_ORDER], order, info, found;
static int exponent;
static const lapack_int room = ROOM, integer_room = 20 * LARGEST_ORDER;

#define SQUARE(x) x, &order
#define EIGENVALUES alpha IF_REAL(, imaginary)
#define WORK work, &room IF_COMPLEX(, rwork)

uint64_t random_state = 1;

double random_fraction(void)
{
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    return (double)(random_state >> 11) * 0x1p-53;
}

idx random_below(idx count)
{
    return (idx)(random_fraction() * (double)count);
}

void print_specimen(specimen p)
{
    printf("n = %td:", p.n);
    for (idx k = 0; k < p.n * p.n; k++)
        if (p.a[k] != 0)
            printf(" a(%td,%td)=%.17g", k % p.n, k / p.n, (double)re(p.a[k]));
    for (idx k = 0; k < p.n * p.n && p.b; k++)
        if (p.b[k] != 0)
            printf(" b(%td,%td)=%.17g", k % p.n, k / p.n, (double)re(p.b[k]));
    putchar('\n');
}

static void shift_exponents(idx count, void *reals, int shift)
{
    for (real *x = reals; count > 0 && shift != 0; count--, x++)
        *x = scalbn(*x, shift);
}

static void load(specimen p)
{
    order = (lapack_int)p.n;
    exponent = p.exponent;
    memcpy(s, p.a, p.n * p.n * sizeof *s);
    shift_exponents(PARTS * p.n * p.n, s, exponent);
    if (p.b)
        memcpy(t, p.b, p.n * p.n * sizeof *t);
}

static scalar *product(const scalar *x, enum CBLAS_TRANSPOSE op, const scalar *y, scalar *result)
{
    const scalar one = 1, zero = 0;
    QR_JOIN(cblas_, QR_LETTER, gemm)
    (CblasColMajor, CblasNoTrans, op, order, order, order, IF_COMPLEX(&) one, x, order, y, order,
     IF_COMPLEX(&) zero, result, order);
    return result;
}

/* NaN counts as infinite. */
static double worse(double x, double y)
{
    return isnan(x) || isnan(y) ? HUGE_VAL : x > y ? x : y;
}

static double in_units(double error, double norm)
{
    return error == 0 ? 0 : worse(0, error / norm / ((double)order * (double)ULP));
}

/* The 1-norm of X - Y, where no Y means `diagonal_value` times the identity. */
static double distance(const scalar *x, const scalar *y, real diagonal_value)
{
    double largest = 0;
    for (idx j = 0, k = 0; j < order; j++) {
        double sum = 0;
        for (idx i = 0; i < order; i++, k++)
            sum += (double)abs1(x[k] - (y ? y[k] : i == j ? diagonal_value : 0));
        largest = worse(largest, sum);
    }
    return largest;
}

/* Results in the subnormal range can be no better than those of a matrix at its top. */
static double norm_of_input(const scalar *a)
{
    return fmax(distance(a, NULL, 0), scalbn((double)SAFE_MIN, -exponent));
}

static double loss_of_orthogonality(const scalar *q)
{
    return in_units(distance(product(q, CblasConjTrans, q, first), NULL, 1), 1);
}

/* A = L M op(R). */
static double factorization_error(const scalar *a, const scalar *left, const scalar *middle,
                                  enum CBLAS_TRANSPOSE op, const scalar *right)
{
    product(product(left, CblasNoTrans, middle, first), op, right, second);
    return info ? HUGE_VAL : in_units(distance(a, second, 0), norm_of_input(a));
}

static const scalar *diagonal_of_values(void)
{
    shift_exponents(order, values, -exponent);
    memset(t, 0, (size_t)order * order * sizeof *t);
    for (idx j = 0; j < order; j++)
        t[j + j * order] = values[j];
    return t;
}

/* Without vectors other algorithms run. By Weyl's theorem their backward error is the distance from
 * `values`, which a residual has vouched for. */
static double error_of_values_alone(specimen p)
{
    double largest = 0;
    shift_exponents(order, values_alone, -exponent);
    for (idx j = 0; j < order; j++)
        largest = worse(largest, (double)fabs(values_alone[j] - values[j]));
    return info ? HUGE_VAL : in_units(largest, norm_of_input(p.a));
}

static double hermitian_error(specimen p, const scalar *vectors)
{
    for (idx j = 0; j < p.n; j++)
        for (idx i = 0; i < p.n; i++)
            u[i + j * p.n] = i >= j ? ENTRY(p, a, i, j) : conjugate(ENTRY(p, a, j, i));
    return worse(factorization_error(u, vectors, diagonal_of_values(), CblasConjTrans, vectors),
                 loss_of_orthogonality(vectors));
}

double judge_syev(specimen p)
{
    load(p);
    LAPACK_PAIR(syev, heev)("V", "L", &order, SQUARE(s), values, WORK, &info);
    const double error = hermitian_error(p, s);
    load(p);
    LAPACK_PAIR(syev, heev)("N", "L", &order, SQUARE(s), values_alone, WORK, &info);
    return worse(error, error_of_values_alone(p));
}

double judge_syevd(specimen p)
{
    load(p);
    LAPACK_PAIR(syevd, heevd)
    ("V", "L", &order, SQUARE(s), values, WORK, IF_COMPLEX(&room, ) iwork, &integer_room, &info);
    return hermitian_error(p, s);
}

double judge_syevr(specimen p)
{
    const real unused = 0;
    load(p);
    LAPACK_PAIR(syevr, heevr)
    ("V", "A", "L", &order, SQUARE(s), &unused, &unused, &order, &order, &unused, &found, values, SQUARE(v),
     support, WORK, IF_COMPLEX(&room, ) iwork, &integer_room, &info);
    return hermitian_error(p, v);
}

static double svd_error(specimen p)
{
    return worse(factorization_error(p.a, u, diagonal_of_values(), CblasNoTrans, v),
                 worse(loss_of_orthogonality(u), loss_of_orthogonality(v)));
}

double judge_gesvd(specimen p)
{
    load(p);
    LAPACK(gesvd)("A", "A", &order, &order, SQUARE(s), values, SQUARE(u), SQUARE(v), WORK, &info);
    return svd_error(p);
}

double judge_gesdd(specimen p)
{
    load(p);
    LAPACK(gesdd)("A", &order, &order, SQUARE(s), values, SQUARE(u), SQUARE(v), WORK, iwork, &info);
    const double error = svd_error(p);
    load(p);
    LAPACK(gesdd)("N", &order, &order, SQUARE(s), values_alone, SQUARE(u), SQUARE(v), WORK, iwork, &info);
    return worse(error, error_of_values_alone(p));
}

/* Infinity unless X is triangular but for isolated entries on so many subdiagonals. */
static double shape_error(const scalar *x, idx subdiagonals)
{
    for (idx j = 0; j < order; j++)
        for (idx i = j + 1; i < order; i++)
            if (x[i + j * order] != 0 && (i > j + subdiagonals || (j > 0 && x[j + (j - 1) * order] != 0)))
                return HUGE_VAL;
    return 0;
}

double judge_gees(specimen p)
{
    load(p);
    LAPACK(gees)("V", "N", NULL, &order, SQUARE(s), &found, EIGENVALUES, SQUARE(v), WORK, NULL, &info);
    shift_exponents(PARTS * p.n * p.n, s, -exponent);
    return worse(factorization_error(p.a, v, s, CblasConjTrans, v), loss_of_orthogonality(v)) +
           shape_error(s, !IS_COMPLEX);
}

double judge_gges(specimen p)
{
    load(p);
    LAPACK(gges)
    ("V", "V", "N", NULL, &order, SQUARE(s), SQUARE(t), &found, EIGENVALUES, beta, SQUARE(u), SQUARE(v), WORK,
     NULL, &info);
    shift_exponents(PARTS * p.n * p.n, s, -exponent);
    return worse(worse(factorization_error(p.a, u, s, CblasConjTrans, v),
                       factorization_error(p.b, u, t, CblasConjTrans, v)),
                 worse(loss_of_orthogonality(u), loss_of_orthogonality(v))) +
           shape_error(s, !IS_COMPLEX) + shape_error(t, 0);
}

/* Entry i of eigenvector j in X, where a real matrix keeps a conjugate pair in two columns. */
static complex_number unpacked(const scalar *x, idx i, idx j)
{
    if (IS_COMPLEX || imaginary[j] == 0)
        return x[i + j * order];
    idx lead = imaginary[j] > 0 ? j : j - 1;
    return make_complex(re(x[i + lead * order]), (lead == j ? 1 : -1) * re(x[i + (lead + 1) * order]));
}

static double size_of(complex_number z)
{
    return fabs((double)__real__ z) + fabs((double)__imag__ z);
}

/* beta A x = alpha B x, given A V and B V, with row i divided by weights[i]. */
static double eigenvector_error(const scalar *av, const scalar *bv, double a_norm, double b_norm,
                                const scalar *weights)
{
    double worst = info ? HUGE_VAL : 0;
    shift_exponents(PARTS * order, alpha, -exponent);
    shift_exponents(order, imaginary, -exponent);
    for (idx j = 0; j < order && !info; j++) {
        complex_number above = IS_COMPLEX ? alpha[j] : make_complex(re(alpha[j]), imaginary[j]);
        double residual = 0, length = 0;
        for (idx i = 0; i < order; i++) {
            double weight = weights ? (double)re(weights[i]) : 1;
            residual += size_of(beta[j] * unpacked(av, i, j) - above * unpacked(bv, i, j)) / weight;
            length += size_of(unpacked(v, i, j)) / weight;
        }
        double scale = size_of(beta[j]) * a_norm + size_of(above) * b_norm;
        worst = worse(worst, length > 0 ? in_units(residual, scale * length) : HUGE_VAL);
    }
    return worst;
}

/* Against the balanced matrix, which is the one that geev solves. */
double judge_geev(specimen p)
{
    lapack_int low, high;
    const lapack_int one = 1;
    const char *job = p.is_judged_unbalanced ? "N" : "B";
    load((specimen){.n = p.n, .a = p.a});
    LAPACK(gebal)(job, &order, SQUARE(s), &low, &high, values, &info);
    exponent = p.exponent;
    double balanced_norm = norm_of_input(s);
    for (idx j = 0; j < p.n; j++)
        u[j] = beta[j] = 1;
    LAPACK(gebak)(job, "R", &order, &low, &high, values, &one, SQUARE(u), &info);
    load(p);
    LAPACK(geev)("N", "V", &order, SQUARE(s), EIGENVALUES, NULL, &one, SQUARE(v), WORK, &info);
    return eigenvector_error(product(p.a, CblasNoTrans, v, first), v, balanced_norm, 0, u);
}

double judge_ggev(specimen p)
{
    const lapack_int one = 1;
    load(p);
    LAPACK(ggev)
    ("N", "V", &order, SQUARE(s), SQUARE(t), EIGENVALUES, beta, NULL, &one, SQUARE(v), WORK, &info);
    return eigenvector_error(product(p.a, CblasNoTrans, v, first), product(p.b, CblasNoTrans, v, second),
                             norm_of_input(p.a), distance(p.b, NULL, 0), NULL);
}
