/* A call of every exported LAPACK routine, with each array exactly as large as LAPACK's
 * documentation says. */
#include "inputs.h"

#define SCENARIO(name) static void name(__attribute__((unused)) idx m, idx n)
#define ONE INT(1)
#define FLAG INT(below(2))
#define INTEGER LIST(lapack_int, 1)
#define EIGENVALUES IF_REAL(LIST(real, n), ) LIST(scalar, n)
#define RATIOS EIGENVALUES, LIST(scalar, n)
/* VL, VU, IL, IU and ABSTOL. */
#define INTERVAL                                                                                             \
    &(real){-1}, &(real){2}, INT(n / 3 + 1), INT(n / 2 + 1), &(real)                                         \
    {                                                                                                        \
        0                                                                                                    \
    }
#define TRIDIAGONAL CHANGED_LIST(reals(n), n), DESTROYED_LIST(reals(n - 1), n - 1)

static bool is(const char *option, const char *letters)
{
    return is_one_of(option, letters);
}

static lapack_logical in_left_half(const scalar *x IF_REAL(, __attribute__((unused))
                                                             const real *imaginary_part))
{
    return re(*x) < 0;
}

static lapack_logical ratio_in_left_half(const scalar *alpha,
                                         IF_REAL(__attribute__((unused)) const real *imaginary_part, )
                                             const scalar *beta)
{
    return re(*alpha) * re(*beta) < 0;
}

/* Rotations and the symmetric problem. */

SCENARIO(lasr)
{
    const char *from = one_of("LR");
    idx count = (is(from, "L") ? m : n) - 1;
    LAPACK(lasr)
    (from, one_of("VTB"), one_of("FB"), INT(m), INT(n), READ_LIST(reals(count), count),
     READ_LIST(reals(count), count), CHANGED(general(m, n)));
}

SCENARIO(sytrd)
{
    const char *uplo = one_of("UL");
    LAPACK_PAIR(sytrd, hetrd)
    (uplo, INT(n), CHANGED(hermitian(n, uplo, 0)), LIST(real, n), LIST(real, n - 1), LIST(scalar, n - 1),
     WORK, INFO);
}

SCENARIO(orgtr)
{
    const char *uplo = one_of("UL");
    LAPACK_PAIR(orgtr, ungtr)
    (uplo, INT(n), CHANGED(hermitian(n, uplo, 0)), READ_LIST(taus(n - 1), n - 1), WORK, INFO);
}

SCENARIO(ormtr)
{
    const char *from = one_of("LR"), *uplo = one_of("UL");
    idx order = is(from, "L") ? m : n;
    LAPACK_PAIR(ormtr, unmtr)
    (from, uplo, one_of(ADJOINT_LETTERS), INT(m), INT(n), READ(hermitian(order, uplo, 0)),
     READ_LIST(taus(order - 1), order - 1), CHANGED(general(m, n)), WORK, INFO);
}

SCENARIO(steqr)
{
    const char *job = one_of("NVI");
    real *d = CHANGED_LIST(reals(n), n), *e = CHANGED_LIST(reals(n - 1), n - 1);
    LAPACK(steqr)
    (job, INT(n), d, e, CHANGED_IF(!is(job, "N"), general(n, n)),
     is(job, "N") ? forbidden() : SPACE(real, 2 * n - 2), INFO);
}

SCENARIO(stedc)
{
    const char *job = one_of("NVI");
    /* With these couplings eigenvalues repel, as those of a full matrix do, and so determine their vectors.
     */
    real *couplings = reals(n - 1);
    for (idx i = 0; i + 1 < n && couplings; i++)
        couplings[i] += sqrt((real)(n - i));
    real *d = CHANGED_LIST(reals(n), n), *e = DESTROYED_LIST(couplings, n - 1);
    LAPACK(stedc)
    (job, INT(n), d, e, CHANGED_IF(!is(job, "N"), general(n, n)), WORK, IF_COMPLEX(RWORK, ) IWORK, INFO);
}

SCENARIO(stein)
{
    lapack_int *blocks = NEW(lapack_int, n), *ends = NEW(lapack_int, n);
    real *d = NEW(real, n), *e = NEW(real, n), *w = NEW(real, n);
    for (idx j = 0; j < n; j++) {
        blocks[j] = 1;
        ends[j] = (lapack_int)n;
        d[j] = trial.poison;
        e[j] = 1;
        w[j] = (real)(-2 * cos(M_PI * (double)(j + 1) / (double)(n + 1)));
    }
    LAPACK(stein)
    (INT(n), READ_LIST(d, n), READ_LIST(e, n - 1), INT(n), READ_LIST(w, n), READ_LIST(blocks, n),
     READ_LIST(ends, n), WRITTEN_IF(true, n, n), SPACE(real, 5 * n), SPACE(lapack_int, n),
     LIST(lapack_int, n), INFO);
}

#if !IS_COMPLEX
SCENARIO(sterf)
{
    LAPACK(sterf)(INT(n), TRIDIAGONAL, INFO);
}

SCENARIO(stev)
{
    const char *job = one_of("NV");
    LAPACK(stev)
    (job, INT(n), TRIDIAGONAL, WRITTEN_IF(is(job, "V"), n, n),
     is(job, "N") ? forbidden() : SPACE(real, 2 * n - 2), INFO);
}

SCENARIO(stevd)
{
    const char *job = one_of("NV");
    LAPACK(stevd)(job, INT(n), TRIDIAGONAL, WRITTEN_IF(is(job, "V"), n, n), WORK, IWORK, INFO);
}

SCENARIO(stevx)
{
    const char *job = one_of("NV");
    LAPACK(stevx)
    (job, one_of("AVI"), INT(n), TRIDIAGONAL, INTERVAL, INTEGER, LIST(real, n),
     WRITTEN_IF(is(job, "V"), n, n), SPACE(real, 5 * n), SPACE(lapack_int, 5 * n),
     is(job, "V") ? LIST(lapack_int, n) : forbidden(), INFO);
}

SCENARIO(stevr)
{
    const char *job = one_of("NV");
    LAPACK(stevr)
    (job, one_of("AVI"), INT(n), TRIDIAGONAL, INTERVAL, INTEGER, LIST(real, n),
     WRITTEN_IF(is(job, "V"), n, n), LIST(lapack_int, 2 * n), WORK, IWORK, INFO);
}

SCENARIO(stebz)
{
    LAPACK(stebz)
    (one_of("AVI"), one_of("BE"), INT(n), INTERVAL, READ_LIST(reals(n), n), READ_LIST(reals(n - 1), n - 1),
     INTEGER, INTEGER, LIST(real, n), LIST(lapack_int, n), LIST(lapack_int, n), SPACE(real, 4 * n),
     SPACE(lapack_int, 3 * n), INFO);
}

SCENARIO(bdsdc)
{
    const char *job = one_of("NPI");
    bool is_full = is(job, "I"), is_compact = is(job, "P");
    idx levels = n > 25 ? ilogb((double)n / 26) + 1 : 0; /* the documentation counts one too few */
    LAPACK(bdsdc)
    (one_of("UL"), job, INT(n), TRIDIAGONAL, WRITTEN_IF(is_full, n, n), WRITTEN_IF(is_full, n, n),
     is_compact ? SPACE(real, n * (61 + 8 * levels)) : forbidden(),
     is_compact ? SPACE(lapack_int, n * (3 + 3 * levels)) : forbidden(),
     SPACE(real, is_full      ? 3 * n * n + 4 * n
                 : is_compact ? 6 * n
                              : 4 * n),
     SPACE(lapack_int, 8 * n), INFO);
}
#endif

#define REAL_WORK workspace(0, sizeof(real), 1), &trial.lengths[0]

SCENARIO(stegr)
{
    const char *job = one_of("NV");
    LAPACK(stegr)
    (job, one_of("AVI"), INT(n), TRIDIAGONAL, INTERVAL, INTEGER, LIST(real, n),
     WRITTEN_IF(is(job, "V"), n, n), is(job, "V") ? LIST(lapack_int, 2 * n) : forbidden(), REAL_WORK, IWORK,
     INFO);
}

SCENARIO(stemr)
{
    const char *job = one_of("NV");
    LAPACK(stemr)
    (job, one_of("AVI"), INT(n), TRIDIAGONAL, &(real){-1}, &(real){2}, INT(n / 3 + 1), INT(n / 2 + 1),
     INTEGER, LIST(real, n), WRITTEN_IF(is(job, "V"), n, n), INT(n),
     is(job, "V") ? LIST(lapack_int, 2 * n) : forbidden(), FLAG, REAL_WORK, IWORK, INFO);
}

static void call_syev(__typeof__(LAPACK_PAIR(syev, heev)) *routine, const char *jobs, idx n)
{
    const char *job = one_of(jobs), *uplo = one_of("UL");
    routine(job, uplo, INT(n), DESTROYED_UNLESS(is(job, "V"), hermitian(n, uplo, 0)), LIST(real, n), WORK,
            IF_COMPLEX(SPACE(real, 3 * n - 2), ) INFO);
}

SCENARIO(syev)
{
    call_syev(LAPACK_PAIR(syev, heev), "NV", n);
}

SCENARIO(syev_2stage)
{
    call_syev(LAPACK_PAIR(syev_2stage, heev_2stage), "N", n);
}

static void call_syevd(__typeof__(LAPACK_PAIR(syevd, heevd)) *routine, const char *jobs, idx n)
{
    const char *job = one_of(jobs), *uplo = one_of("UL");
    routine(job, uplo, INT(n), DESTROYED_UNLESS(is(job, "V"), hermitian(n, uplo, 0)), LIST(real, n), WORK,
            IF_COMPLEX(RWORK, ) IWORK, INFO);
}

SCENARIO(syevd)
{
    call_syevd(LAPACK_PAIR(syevd, heevd), "NV", n);
}

SCENARIO(syevd_2stage)
{
    call_syevd(LAPACK_PAIR(syevd_2stage, heevd_2stage), "N", n);
}

static void call_syevx(__typeof__(LAPACK_PAIR(syevx, heevx)) *routine, const char *jobs, idx n)
{
    const char *job = one_of(jobs), *uplo = one_of("UL");
    routine(job, one_of("AVI"), uplo, INT(n), DESTROYED_UNLESS(false, hermitian(n, uplo, 0)), INTERVAL,
            INTEGER, LIST(real, n), WRITTEN_IF(is(job, "V"), n, n), WORK,
            IF_COMPLEX(SPACE(real, 7 * n), ) SPACE(lapack_int, 5 * n),
            is(job, "V") ? LIST(lapack_int, n) : forbidden(), INFO);
}

SCENARIO(syevx)
{
    call_syevx(LAPACK_PAIR(syevx, heevx), "NV", n);
}

SCENARIO(syevx_2stage)
{
    call_syevx(LAPACK_PAIR(syevx_2stage, heevx_2stage), "N", n);
}

static void call_syevr(__typeof__(LAPACK_PAIR(syevr, heevr)) *routine, const char *jobs, idx n)
{
    const char *job = one_of(jobs), *uplo = one_of("UL");
    routine(job, one_of("AVI"), uplo, INT(n), DESTROYED_UNLESS(false, hermitian(n, uplo, 0)), INTERVAL,
            INTEGER, LIST(real, n), WRITTEN_IF(is(job, "V"), n, n), LIST(lapack_int, 2 * n), WORK,
            IF_COMPLEX(RWORK, ) IWORK, INFO);
}

SCENARIO(syevr)
{
    call_syevr(LAPACK_PAIR(syevr, heevr), "NV", n);
}

SCENARIO(syevr_2stage)
{
    call_syevr(LAPACK_PAIR(syevr_2stage, heevr_2stage), "N", n);
}

SCENARIO(sygst)
{
    const char *uplo = one_of("UL");
    LAPACK_PAIR(sygst, hegst)
    (INT(1 + below(3)), uplo, INT(n), CHANGED(hermitian(n, uplo, 0)), READ(definite(n, uplo)), INFO);
}

#define DEFINITE_PAIR(has_vectors)                                                                           \
    uplo, INT(n), DESTROYED_UNLESS(has_vectors, hermitian(n, uplo, 0)), CHANGED(definite(n, uplo))

static void call_sygv(__typeof__(LAPACK_PAIR(sygv, hegv)) *routine, const char *jobs, idx n)
{
    const char *job = one_of(jobs), *uplo = one_of("UL");
    routine(INT(1 + below(3)), job, DEFINITE_PAIR(is(job, "V")), LIST(real, n), WORK,
            IF_COMPLEX(SPACE(real, 3 * n - 2), ) INFO);
}

SCENARIO(sygv)
{
    call_sygv(LAPACK_PAIR(sygv, hegv), "NV", n);
}

SCENARIO(sygv_2stage)
{
    call_sygv(LAPACK_PAIR(sygv_2stage, hegv_2stage), "N", n);
}

SCENARIO(sygvd)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    LAPACK_PAIR(sygvd, hegvd)
    (INT(1 + below(3)), job, DEFINITE_PAIR(is(job, "V")), LIST(real, n), WORK, IF_COMPLEX(RWORK, ) IWORK,
     INFO);
}

SCENARIO(sygvx)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    LAPACK_PAIR(sygvx, hegvx)
    (INT(1 + below(3)), job, one_of("AVI"), DEFINITE_PAIR(false), INTERVAL, INTEGER, LIST(real, n),
     WRITTEN_IF(is(job, "V"), n, n), WORK, IF_COMPLEX(SPACE(real, 7 * n), ) SPACE(lapack_int, 5 * n),
     is(job, "V") ? LIST(lapack_int, n) : forbidden(), INFO);
}

/* UPLO, N, KD, AB and LDAB. What is left in AB depends on the route. */
#define BAND_MATRIX uplo, INT(n), INT(kd), DESTROYED_UNLESS(false, band_storage(n, kd, uplo))

SCENARIO(sbtrd)
{
    const char *job = one_of("NVU"), *uplo = one_of("UL");
    const idx kd = below(n + 2);
    LAPACK_PAIR(sbtrd, hbtrd)
    (job, BAND_MATRIX, LIST(real, n), LIST(real, n - 1), CHANGED_IF(!is(job, "N"), banded(n, n, 0, 0, 0)),
     SPACE(scalar, n), INFO);
}

SCENARIO(sbev)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    const idx kd = below(n + 2);
    LAPACK_PAIR(sbev, hbev)
    (job, BAND_MATRIX, LIST(real, n), WRITTEN_IF(is(job, "V"), n, n),
     IF_COMPLEX(SPACE(scalar, n), ) SPACE(real, 3 * n - 2), INFO);
}

SCENARIO(sbev_2stage)
{
    const char *uplo = one_of("UL");
    const idx kd = below(n + 2);
    LAPACK_PAIR(sbev_2stage, hbev_2stage)
    ("N", BAND_MATRIX, LIST(real, n), WRITTEN_IF(false, n, n), WORK,
     IF_COMPLEX(SPACE(real, 3 * n - 2), ) INFO);
}

/* W, Z and LDZ, and the same for a selection. */
#define ALL_PAIRS LIST(real, n), WRITTEN_IF(is(job, "V"), n, n)
#define SOME_PAIRS INTERVAL, INTEGER, ALL_PAIRS
/* IWORK, IFAIL and INFO. */
#define FAILURES SPACE(lapack_int, 5 * n), is(job, "V") ? LIST(lapack_int, n) : forbidden(), INFO

static void call_sbevd(__typeof__(LAPACK_PAIR(sbevd, hbevd)) *routine, const char *jobs, idx n)
{
    const char *job = one_of(jobs), *uplo = one_of("UL");
    const idx kd = below(n + 2);
    routine(job, BAND_MATRIX, ALL_PAIRS, WORK, IF_COMPLEX(RWORK, ) IWORK, INFO);
}

SCENARIO(sbevd)
{
    call_sbevd(LAPACK_PAIR(sbevd, hbevd), "NV", n);
}

SCENARIO(sbevd_2stage)
{
    call_sbevd(LAPACK_PAIR(sbevd_2stage, hbevd_2stage), "N", n);
}

SCENARIO(sbevx)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    const idx kd = below(n + 2);
    LAPACK_PAIR(sbevx, hbevx)
    (job, one_of("AVI"), BAND_MATRIX, WRITTEN_IF(is(job, "V"), n, n), SOME_PAIRS,
     IF_COMPLEX(SPACE(scalar, n), ) SPACE(real, 7 * n), FAILURES);
}

SCENARIO(sbevx_2stage)
{
    const char *job = "N", *uplo = one_of("UL");
    const idx kd = below(n + 2);
    LAPACK_PAIR(sbevx_2stage, hbevx_2stage)
    (job, one_of("AVI"), BAND_MATRIX, WRITTEN_IF(false, n, n), SOME_PAIRS, WORK,
     IF_COMPLEX(SPACE(real, 7 * n), ) FAILURES);
}

/* UPLO, N, KA, KB, AB, LDAB, BB and LDBB. */
#define BAND_PAIR                                                                                            \
    uplo, INT(n), INT(ka), INT(kb), DESTROYED_UNLESS(false, band_storage(n, ka, uplo)),                      \
        CHANGED(shifted_band_storage(n, kb, uplo, 4 * n + 4))

SCENARIO(sbgv)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    const idx ka = below(n + 2), kb = below(ka + 1);
    LAPACK_PAIR(sbgv, hbgv)
    (job, BAND_PAIR, ALL_PAIRS, IF_COMPLEX(SPACE(scalar, n), ) SPACE(real, 3 * n), INFO);
}

SCENARIO(sbgvd)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    const idx ka = below(n + 2), kb = below(ka + 1);
    LAPACK_PAIR(sbgvd, hbgvd)(job, BAND_PAIR, ALL_PAIRS, WORK, IF_COMPLEX(RWORK, ) IWORK, INFO);
}

SCENARIO(sbgvx)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    const idx ka = below(n + 2), kb = below(ka + 1);
    LAPACK_PAIR(sbgvx, hbgvx)
    (job, one_of("AVI"), BAND_PAIR, WRITTEN_IF(is(job, "V"), n, n), SOME_PAIRS,
     IF_COMPLEX(SPACE(scalar, n), ) SPACE(real, 7 * n), FAILURES);
}

/* UPLO, N and AP, and then BP. */
#define PACKED_MATRIX uplo, INT(n), packed(IS_DESTROYED, hermitian(n, uplo, 0), uplo)
#define PACKED_PAIR PACKED_MATRIX, packed(IS_CHANGED, definite(n, uplo), uplo)

SCENARIO(spev)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    LAPACK_PAIR(spev, hpev)
    (job, PACKED_MATRIX, ALL_PAIRS,
     IF_COMPLEX(SPACE(scalar, 2 * n - 1), ) SPACE(real, 3 * n - (IS_COMPLEX ? 2 : 0)), INFO);
}

SCENARIO(spevd)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    LAPACK_PAIR(spevd, hpevd)(job, PACKED_MATRIX, ALL_PAIRS, WORK, IF_COMPLEX(RWORK, ) IWORK, INFO);
}

SCENARIO(spevx)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    LAPACK_PAIR(spevx, hpevx)
    (job, one_of("AVI"), PACKED_MATRIX, SOME_PAIRS,
     IF_COMPLEX(SPACE(scalar, 2 * n), ) SPACE(real, (8 - IS_COMPLEX) * n), FAILURES);
}

SCENARIO(spgv)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    LAPACK_PAIR(spgv, hpgv)
    (INT(1 + below(3)), job, PACKED_PAIR, ALL_PAIRS,
     IF_COMPLEX(SPACE(scalar, 2 * n - 1), ) SPACE(real, 3 * n - (IS_COMPLEX ? 2 : 0)), INFO);
}

SCENARIO(spgvd)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    LAPACK_PAIR(spgvd, hpgvd)
    (INT(1 + below(3)), job, PACKED_PAIR, ALL_PAIRS, WORK, IF_COMPLEX(RWORK, ) IWORK, INFO);
}

SCENARIO(spgvx)
{
    const char *job = one_of("NV"), *uplo = one_of("UL");
    LAPACK_PAIR(spgvx, hpgvx)
    (INT(1 + below(3)), job, one_of("AVI"), PACKED_PAIR, SOME_PAIRS,
     IF_COMPLEX(SPACE(scalar, 2 * n), ) SPACE(real, (8 - IS_COMPLEX) * n), FAILURES);
}

SCENARIO(pteqr)
{
    const char *job = one_of("NVI");
    real *d = reals(n), *e = reals(n - 1);
    for (idx i = 0; d && i < n; i++)
        d[i] += 16;
    d = CHANGED_LIST(d, n);
    e = CHANGED_LIST(e, n - 1);
    LAPACK(pteqr)(job, INT(n), d, e, CHANGED_IF(!is(job, "N"), general(n, n)), SPACE(real, 4 * n), INFO);
}

/* QR, LQ and least squares. */

#define FACTORED INT(m), INT(n), CHANGED(general(m, n))
#define PIVOTS CHANGED_LIST(fixed_columns(n), n)

SCENARIO(geqrf)
{
    LAPACK(geqrf)(FACTORED, LIST(scalar, min(m, n)), WORK, INFO);
}

SCENARIO(gelqf)
{
    LAPACK(gelqf)(FACTORED, LIST(scalar, min(m, n)), WORK, INFO);
}

SCENARIO(geqp3)
{
    LAPACK(geqp3)(FACTORED, PIVOTS, LIST(scalar, min(m, n)), WORK, IF_COMPLEX(SPACE(real, 2 * n), ) INFO);
}

SCENARIO(geqrt)
{
    const idx k = min(m, n), width = 1 + below(k);
    LAPACK(geqrt)
    (INT(m), INT(n), INT(width), CHANGED(general(m, n)), WRITTEN_IF(true, width, k), SPACE(scalar, width * n),
     INFO);
}

SCENARIO(orgqr)
{
    const idx order = max(m, n), vectors = min(m, n), k = below(vectors + 1);
    LAPACK_PAIR(orgqr, ungqr)
    (INT(order), INT(vectors), INT(k), CHANGED(general(order, vectors)), READ_LIST(taus(k), k), WORK, INFO);
}

SCENARIO(orglq)
{
    const idx order = max(m, n), vectors = min(m, n), k = below(vectors + 1);
    LAPACK_PAIR(orglq, unglq)
    (INT(vectors), INT(order), INT(k), CHANGED(general(vectors, order)), READ_LIST(taus(k), k), WORK, INFO);
}

static void call_ormqr(__typeof__(LAPACK_PAIR(ormqr, unmqr)) *routine, bool is_lq, idx m, idx n)
{
    const char *from = one_of("LR");
    const idx order = is(from, "L") ? m : n, k = 1 + below(order);
    routine(from, one_of(ADJOINT_LETTERS), INT(m), INT(n), INT(k),
            READ(is_lq ? general(k, order) : general(order, k)), READ_LIST(taus(k), k),
            CHANGED(general(m, n)), WORK, INFO);
}

SCENARIO(ormqr)
{
    call_ormqr(LAPACK_PAIR(ormqr, unmqr), false, m, n);
}

SCENARIO(ormlq)
{
    call_ormqr(LAPACK_PAIR(ormlq, unmlq), true, m, n);
}

SCENARIO(gemqrt)
{
    const char *from = one_of("LR");
    const idx order = is(from, "L") ? m : n, k = 1 + below(order), width = 1 + below(k);
    const matrix v = general(order, k), t = blocks_for(v, width);
    LAPACK(gemqrt)
    (from, one_of(ADJOINT_LETTERS), INT(m), INT(n), INT(k), INT(width), READ(v), READ(t),
     CHANGED(general(m, n)), SPACE(scalar, width * (m + n - order)), INFO);
}

/* A is made first, so that it gets the poison. The rows of the residual depend on the route. */
#define EQUATIONS(keeps_a)                                                                                   \
    INT(m), INT(n), INT(3), DESTROYED_UNLESS(keeps_a, a), DESTROYED_UNLESS(m <= n, general(max(m, n), 3))
#define RCOND (&(real){(real)0x1p-14})

static void call_gels(__typeof__(LAPACK(gels)) *routine, idx m, idx n)
{
    const matrix a = general(m, n);
    routine(one_of(ADJOINT_LETTERS), INT(m), INT(n), INT(3), CHANGED(a), CHANGED(general(max(m, n), 3)), WORK,
            INFO);
}

SCENARIO(gels)
{
    call_gels(LAPACK(gels), m, n);
}

SCENARIO(gelst)
{
    call_gels(LAPACK(gelst), m, n);
}

SCENARIO(getsls)
{
    call_gels(LAPACK(getsls), m, n);
}

SCENARIO(gglse)
{
    const idx p = n - below(min(m, n) + 1);
    const matrix a = general(m, n);
    LAPACK(gglse)
    (INT(m), INT(n), INT(p), CHANGED(a), CHANGED(general(p, n)), CHANGED_LIST(general(m, 1).data, m),
     CHANGED_LIST(general(p, 1).data, p), LIST(scalar, n), WORK, INFO);
}

SCENARIO(ggglm)
{
    const idx unknowns = n - below(min(m, n) + 1);
    const matrix b = general(n, m);
    LAPACK(ggglm)
    (INT(n), INT(unknowns), INT(m), CHANGED(general(n, unknowns)), CHANGED(b),
     CHANGED_LIST(general(n, 1).data, n), LIST(scalar, unknowns), LIST(scalar, m), WORK, INFO);
}

SCENARIO(gelsy)
{
    const matrix a = general(m, n);
    LAPACK(gelsy)(EQUATIONS(true), PIVOTS, RCOND, INTEGER, WORK, IF_COMPLEX(SPACE(real, 2 * n), ) INFO);
}

SCENARIO(gelss)
{
    const matrix a = general(m, n);
    LAPACK(gelss)
    (EQUATIONS(m <= n), LIST(real, min(m, n)), RCOND, INTEGER, WORK,
     IF_COMPLEX(SPACE(real, 5 * min(m, n)), ) INFO);
}

SCENARIO(gelsd)
{
    const matrix a = general(m, n);
    const idx k = min(m, n);
    LAPACK(gelsd)
    (EQUATIONS(false), LIST(real, k), RCOND, INTEGER, WORK,
     IF_COMPLEX(SPACE(real, 60 * k), ) SPACE(lapack_int, 11 * k), INFO);
}

/* The SVD. */

SCENARIO(gebrd)
{
    idx k = min(m, n);
    LAPACK(gebrd)
    (INT(m), INT(n), CHANGED(general(m, n)), LIST(real, k), LIST(real, k - 1), LIST(scalar, k),
     LIST(scalar, k), WORK, INFO);
}

SCENARIO(orgbr)
{
    const char *which = one_of("QP");
    idx order = max(m, n), k = below(2) ? min(m, n) : order + 1, count = min(k, order);
    idx rows = is(which, "Q") ? order : count, cols = is(which, "Q") ? count : order;
    LAPACK_PAIR(orgbr, ungbr)
    (which, INT(rows), INT(cols), INT(k), CHANGED(general(rows, cols)), READ_LIST(taus(count), count), WORK,
     INFO);
}

SCENARIO(ormbr)
{
    const char *which = one_of("QP"), *from = one_of("LR");
    idx order = is(from, "L") ? m : n, k = 1 + below(2 * order), count = min(order, k);
    matrix v = is(which, "Q") ? general(order, count) : general(count, order);
    LAPACK_PAIR(ormbr, unmbr)
    (which, from, one_of(ADJOINT_LETTERS), INT(m), INT(n), INT(k), READ(v), READ_LIST(taus(count), count),
     CHANGED(general(m, n)), WORK, INFO);
}

SCENARIO(bdsqr)
{
    idx right = m * below(2), left = m * below(2), others = n * below(2);
    real *d = CHANGED_LIST(reals(n), n), *e = CHANGED_LIST(reals(n - 1), n - 1);
    LAPACK(bdsqr)
    (one_of("UL"), INT(n), INT(right), INT(left), INT(others), d, e, CHANGED_IF(right, general(n, right)),
     CHANGED_IF(left, general(left, n)), CHANGED_IF(others, general(n, others)),
     SPACE(real, right + left + others ? 4 * n - 4 : 4 * n), INFO);
}

SCENARIO(gesvd)
{
    const char *left = one_of("ASON"), *right = one_of(is(left, "O") ? "ASN" : "ASON");
    idx k = min(m, n);
    LAPACK(gesvd)
    (left, right, INT(m), INT(n), DESTROYED_UNLESS(is(left, "O") || is(right, "O"), general(m, n)),
     LIST(real, k), WRITTEN_IF(is(left, "AS"), m, is(left, "A") ? m : k),
     WRITTEN_IF(is(right, "AS"), is(right, "A") ? n : k, n), WORK, IF_COMPLEX(SPACE(real, 5 * k), ) INFO);
}

SCENARIO(gesdd)
{
    const char *job = one_of("ASON");
    idx k = min(m, n);
    LAPACK(gesdd)
    (job, INT(m), INT(n), DESTROYED_UNLESS(is(job, "O"), general(m, n)), LIST(real, k),
     WRITTEN_IF(is(job, m < n ? "ASO" : "AS"), m, is(job, "A") ? m : k),
     WRITTEN_IF(is(job, m < n ? "AS" : "ASO"), is(job, "A") ? n : k, n), WORK,
     IF_COMPLEX(SPACE(real, is(job, "N") ? 5 * k : k * max(5 * k + 5, 2 * max(m, n) + 2 * k + 1)), ) SPACE(
         lapack_int, 8 * k),
     INFO);
}

SCENARIO(orcsd)
{
    const char *u1 = one_of("YN"), *u2 = one_of("YN"), *v1 = one_of("YN"), *v2 = one_of("YN"),
               *by = one_of("NT");
    const idx p = min(m, n) * 2 / 3, order = max(m, n), q = order / 2, r = min(min(p, order - p), q);
    const bool by_rows = is(by, "T");
    const idx rows = by_rows ? q : p, cols = by_rows ? p : q;
    const matrix x = unitary(order, order), right = part_of(x, 0, cols, rows, order - cols),
                 lower = part_of(x, rows, 0, order - rows, cols);
    LAPACK_PAIR(orcsd, uncsd)
    (u1, u2, v1, v2, by, one_of("DO"), INT(order), INT(p), INT(q),
     DESTROYED_UNLESS(false, cropped(x, rows, cols)), DESTROYED_UNLESS(false, by_rows ? lower : right),
     DESTROYED_UNLESS(false, by_rows ? right : lower),
     DESTROYED_UNLESS(false, part_of(x, rows, cols, order - rows, order - cols)), LIST(real, r),
     WRITTEN_IF(is(u1, "Y"), p, p), WRITTEN_IF(is(u2, "Y"), order - p, order - p),
     WRITTEN_IF(is(v1, "Y"), q, q), WRITTEN_IF(is(v2, "Y"), order - q, order - q), WORK,
     IF_COMPLEX(RWORK, ) SPACE(lapack_int, order - r), INFO);
}

SCENARIO(orcsd2by1)
{
    const char *u1 = one_of("YN"), *u2 = one_of("YN"), *v1 = one_of("YN");
    const idx order = max(m, n), p = (m + 1) / 2, q = (2 * n + 2) / 3,
              r = min(min(p, order - p), min(q, order - q));
    const matrix x = unitary(order, q);
    LAPACK_PAIR(orcsd2by1, uncsd2by1)
    (u1, u2, v1, INT(order), INT(p), INT(q), DESTROYED_UNLESS(false, cropped(x, p, q)),
     DESTROYED_UNLESS(false, part_of(x, p, 0, order - p, q)), LIST(real, r), WRITTEN_IF(is(u1, "Y"), p, p),
     WRITTEN_IF(is(u2, "Y"), order - p, order - p), WRITTEN_IF(is(v1, "Y"), q, q), WORK,
     IF_COMPLEX(RWORK, ) SPACE(lapack_int, order - r), INFO);
}

/* With k + l rows in A, the decomposition is unique but for phases. */
SCENARIO(ggsvd3)
{
    const char *u = one_of("UN"), *v = one_of("VN"), *q = one_of("QN");
    const idx rows = max(m, n);
    LAPACK(ggsvd3)
    (u, v, q, INT(rows), INT(n), INT(m), INTEGER, INTEGER, CHANGED(general(rows, n)), CHANGED(general(m, n)),
     LIST(real, n), LIST(real, n), WRITTEN_IF(is(u, "U"), rows, rows), WRITTEN_IF(is(v, "V"), m, m),
     WRITTEN_IF(is(q, "Q"), n, n), WORK, IF_COMPLEX(SPACE(real, 2 * n), ) LIST(lapack_int, n), INFO);
}

/* VL, VU, IL and IU, for so many singular values. */
#define TRIPLETS(k) &(real){1}, &(real){2}, INT((k) / 3 + 1), INT((k) / 3 + (k) / 12 + 1)

SCENARIO(gesvdx)
{
    const char *left = one_of("NV"), *right = one_of("NV");
    const idx k = min(m, n);
    LAPACK(gesvdx)
    (left, right, one_of("AVI"), INT(m), INT(n), DESTROYED_UNLESS(false, general(m, n)), TRIPLETS(k), INTEGER,
     LIST(real, k), WRITTEN_IF(is(left, "V"), m, k), WRITTEN_IF(is(right, "V"), k, n), WORK,
     IF_COMPLEX(SPACE(real, k * (2 * k + 15)), ) SPACE(lapack_int, 12 * k), INFO);
}

SCENARIO(gesvj)
{
    const char *right = one_of("VAN");
    m = max(m, n);
    const matrix a = general(m, n);
    for (idx j = 0; j < n && a.data; j++) /* so that its triangles and its vectors are well conditioned */
        AT(a, j, j) += (real)n * pow((real)50, (real)j / (real)n);
    LAPACK(gesvj)
    (one_of("GLU"), one_of("UN"), right, INT(m), INT(n), CHANGED(a), LIST(real, n), INT(m),
     CHANGED_IF(!is(right, "N"), general(is(right, "A") ? m : n, n)), WORK, IF_COMPLEX(RWORK, ) INFO);
}

SCENARIO(gejsv)
{
    const char *accuracy = one_of("CEFGAR"), *left = one_of("UFN"),
               *right = one_of(is(left, "N") ? "VN" : "VJN"), *transposes = one_of("NT");
    m = max(m, n);
    const bool has_both = !is(left, "N") && !is(right, "N");
#if IS_COMPLEX
    const idx rows = is(accuracy, "FG") || is(transposes, "T") ? m : 0;
    const idx integers = max(4, rows + (has_both && is(right, "V") ? 2 : 1) * n);
#else /* There is no query. */
    const bool needs_square = has_both || (is(left, "N") && is(right, "N") && is(accuracy, "EG"));
    const idx integers = m + 3 * n,
              least = max(max(7, 2 * m + n), has_both && is(right, "V") ? 2 * n * n + 6 * n
                                             : needs_square             ? n * n + max(4 * n, 2 * n + 6)
                                                                        : 4 * n + 1);
#endif
    LAPACK(gejsv)
    (accuracy, left, right, one_of("NR"), transposes, one_of("NP"), INT(m), INT(n),
     DESTROYED_UNLESS(false, general(m, n)), LIST(real, n),
     WRITTEN_IF(!is(left, "N"), m, is(left, "F") ? m : n), WRITTEN_IF(!is(right, "N"), n, n),
     IF_REAL(SPACE(real, least), INT(least), )
         IF_COMPLEX(WORK_OF_TWO_ANSWERS, RWORK, ) SPACE(lapack_int, integers),
     INFO);
}

SCENARIO(gesvdq)
{
    const char *accuracy = one_of("AMHE"), *left = one_of("ASRFN"),
               *right = one_of(is(left, "R") ? "RN" : "VRN");
    m = max(m, n);
    LAPACK(gesvdq)
    (accuracy, one_of("PN"), one_of("NT"), left, right, INT(m), INT(n),
     DESTROYED_UNLESS(false, general(m, n)), LIST(real, n),
     WRITTEN_IF(!is(left, "N"), is(left, "F") ? n : m, is(left, "A") ? m : n),
     WRITTEN_IF(!is(right, "N") || is(accuracy, "E"), n, n), INTEGER, IWORK, WORK_OF_TWO_ANSWERS, RWORK,
     INFO);
}

#if !IS_COMPLEX
SCENARIO(bdsvdx)
{
    const char *job = one_of("NV");
    const real *d = READ_LIST(reals(n), n), *e = READ_LIST(reals(n - 1), n - 1);
    trial_ld = (lapack_int)max(trial_ld, 2 * n);
    LAPACK(bdsvdx)
    (one_of("UL"), job, one_of("AVI"), INT(n), d, e, TRIPLETS(n), INTEGER, LIST(real, n),
     WRITTEN_IF(is(job, "V"), 2 * n, n), SPACE(real, 14 * n), SPACE(lapack_int, 12 * n), INFO);
}
#endif

/* The nonsymmetric problem. */

#define HESSENBERG CHANGED(banded(n, n, 1, n, 0))
#define BOTH_SIDES(left, right) WRITTEN_IF(is(left, "V"), n, n), WRITTEN_IF(is(right, "V"), n, n)

SCENARIO(gebal)
{
    LAPACK(gebal)(one_of("NPSB"), INT(n), CHANGED(general(n, n)), INTEGER, INTEGER, LIST(real, n), INFO);
}

SCENARIO(gebak)
{
    LAPACK(gebak)
    (one_of("NPSB"), one_of("LR"), INT(n), ONE, INT(n), READ_LIST(twos(n), n), INT(m), CHANGED(general(n, m)),
     INFO);
}

SCENARIO(gehrd)
{
    LAPACK(gehrd)(INT(n), ONE, INT(n), CHANGED(general(n, n)), LIST(scalar, n - 1), WORK, INFO);
}

SCENARIO(orghr)
{
    LAPACK_PAIR(orghr, unghr)
    (INT(n), ONE, INT(n), CHANGED(general(n, n)), READ_LIST(taus(n - 1), n - 1), WORK, INFO);
}

SCENARIO(ormhr)
{
    const char *from = one_of("LR");
    idx order = is(from, "L") ? m : n;
    LAPACK_PAIR(ormhr, unmhr)
    (from, one_of(ADJOINT_LETTERS), INT(m), INT(n), ONE, INT(order), READ(general(order, order)),
     READ_LIST(taus(order - 1), order - 1), CHANGED(general(m, n)), WORK, INFO);
}

SCENARIO(hseqr)
{
    const char *job = one_of("NIV");
    scalar *h = place_matrix(IS_CHANGED, banded(n, n, 1, n, 0));
    LAPACK(hseqr)
    (one_of("ES"), job, INT(n), ONE, INT(n), h, &trial_ld, EIGENVALUES,
     CHANGED_IF(!is(job, "N"), general(n, n)), WORK, INFO);
}

SCENARIO(lahqr)
{
    idx wants_z = below(2);
    LAPACK(lahqr)
    (FLAG, INT(wants_z), INT(n), ONE, INT(n), HESSENBERG, EIGENVALUES, ONE, INT(n),
     CHANGED_IF(wants_z, general(n, n)), INFO);
}

/* VL, VR, MM and M. */
#define EIGENVECTORS(sides)                                                                                  \
    CHANGED_IF(is(sides, "LB"), general(n, n)), CHANGED_IF(is(sides, "RB"), general(n, n)), INT(n), INTEGER

SCENARIO(trevc)
{
    const char *sides = one_of("LRB"), *how = one_of("ABS");
    LAPACK(trevc)
    (sides, how, is(how, "S") ? CHANGED_LIST(selection(n), n) : forbidden(), INT(n), READ(schur_form(n)),
     EIGENVECTORS(sides), SPACE(scalar, (3 - IS_COMPLEX) * n), IF_COMPLEX(SPACE(real, n), ) INFO);
}

SCENARIO(trevc3)
{
    const char *sides = one_of("LRB"), *how = one_of("ABS");
    LAPACK(trevc3)
    (sides, how, is(how, "S") ? CHANGED_LIST(selection(n), n) : forbidden(), INT(n), READ(schur_form(n)),
     EIGENVECTORS(sides), WORK, IF_COMPLEX(RWORK, ) INFO);
}

SCENARIO(trexc)
{
    const char *job = one_of("NV");
    LAPACK(trexc)
    (job, INT(n), CHANGED(schur_form(n)), CHANGED_IF(is(job, "V"), general(n, n)), INT(1 + below(n)),
     INT(1 + below(n)), IF_REAL(SPACE(real, n), ) INFO);
}

SCENARIO(trsen)
{
    const char *job = one_of("NV");
    LAPACK(trsen)
    (one_of("NEVB"), job, READ_LIST(selection(n), n), INT(n), CHANGED(schur_form(n)),
     CHANGED_IF(is(job, "V"), general(n, n)), EIGENVALUES, INTEGER, LIST(real, 1), LIST(real, 1), WORK,
     IF_REAL(IWORK, ) INFO);
}

SCENARIO(trsna)
{
    const char *job = one_of("EVB");
    bool separates = !is(job, "E");
    LAPACK(trsna)
    (job, one_of("AS"), READ_LIST(selection(n), n), INT(n), READ(schur_form(n)), READ(general(n, n)),
     READ(general(n, n)), LIST(real, n), LIST(real, n), INT(n), INTEGER,
     separates ? SPACE(scalar, n * (n + 6)) : forbidden(), INT(n),
     separates ? (void *)IF_REAL(SPACE(lapack_int, 2 * n - 2)) IF_COMPLEX(SPACE(real, n)) : forbidden(),
     INFO);
}

SCENARIO(trsyl)
{
    LAPACK(trsyl)
    (one_of("NC"), one_of("NC"), INT(2 * below(2) - 1), INT(m), INT(n), READ(schur_form(m)),
     READ(schur_form(n)), CHANGED(general(m, n)), LIST(real, 1), INFO);
}

SCENARIO(trsyl3)
{
    real *swork = SPACE(real, 2);
    LAPACK(trsyl3)
    (one_of("NC"), one_of("NC"), INT(2 * below(2) - 1), INT(m), INT(n), READ(schur_form(m)),
     READ(schur_form(n)), CHANGED(general(m, n)), LIST(real, 1), IF_REAL(SPACE(lapack_int, 1), ONE, ) swork,
     INT(2), INFO);
}

SCENARIO(hsein)
{
    const char *sides = one_of("LRB");
    const matrix t = schur_form(n);
    scalar *values = NEW(scalar, n);
    IF_REAL(real *imaginary_parts = NEW(real, n);)
    for (idx j = 0; j < n; j++) {
        values[j] = AT(t, j, j);
        IF_REAL(imaginary_parts[j] = j % 3 == 2                ? -sqrt((real)2)
                                     : j % 3 == 1 && j + 1 < n ? sqrt((real)2)
                                                               : 0;)
    }
    LAPACK(hsein)
    (sides, one_of("QN"), one_of("NU"), CHANGED_LIST(selection(n), n), INT(n), READ(t),
     CHANGED_LIST(values, n), IF_REAL(READ_LIST(imaginary_parts, n), ) EIGENVECTORS(sides),
     SPACE(scalar, n * (n + (IS_COMPLEX ? 0 : 2))),
     IF_COMPLEX(SPACE(real, n), ) is(sides, "LB") ? LIST(lapack_int, n) : forbidden(),
     is(sides, "RB") ? LIST(lapack_int, n) : forbidden(), INFO);
}

SCENARIO(geev)
{
    const char *left = one_of("NV"), *right = one_of("NV");
    LAPACK(geev)
    (left, right, INT(n), CHANGED(general(n, n)), EIGENVALUES, BOTH_SIDES(left, right), WORK,
     IF_COMPLEX(SPACE(real, 2 * n), ) INFO);
}

SCENARIO(geevx)
{
    const char *sense = one_of("NEVB"), *left = one_of(is(sense, "EB") ? "V" : "NV"),
               *right = one_of(is(sense, "EB") ? "V" : "NV");
    LAPACK(geevx)
    (one_of("NPSB"), left, right, sense, INT(n), CHANGED(general(n, n)), EIGENVALUES, BOTH_SIDES(left, right),
     INTEGER, INTEGER, LIST(real, n), LIST(real, 1), LIST(real, n), LIST(real, n), WORK,
     IF_REAL(is(sense, "NE") ? forbidden() : SPACE(lapack_int, 2 * n - 2)) IF_COMPLEX(SPACE(real, 2 * n)),
     INFO);
}

#define BWORK(sort) (is(sort, "S") ? SPACE(lapack_logical, n) : forbidden())

SCENARIO(gees)
{
    const char *job = one_of("NV"), *sort = one_of("NS");
    LAPACK(gees)
    (job, sort, in_left_half, INT(n), CHANGED(general(n, n)), INTEGER, EIGENVALUES,
     WRITTEN_IF(is(job, "V"), n, n), WORK, IF_COMPLEX(SPACE(real, n), ) BWORK(sort), INFO);
}

SCENARIO(geesx)
{
    const char *job = one_of("NV"), *sort = one_of("NS"), *sense = one_of(is(sort, "S") ? "NEVB" : "N");
    /* LAPACK's minimum includes room for the conditions, which cannot be checked before the sorting. */
    if (!is(sense, "N") && trial.lengths[0] > 0 && trial.lengths[0] < n * n / 4)
        trial.lengths[0] = 0;
    LAPACK(geesx)
    (job, sort, in_left_half, sense, INT(n), CHANGED(general(n, n)), INTEGER, EIGENVALUES,
     WRITTEN_IF(is(job, "V"), n, n), LIST(real, 1), LIST(real, 1), WORK,
     IF_REAL(IWORK) IF_COMPLEX(SPACE(real, n)), BWORK(sort), INFO);
}

/* Pairs. */

#define PAIR CHANGED(general(n, n)), CHANGED(general(n, n))
#define SCHUR_PAIR CHANGED(schur_form(n)), CHANGED(triangular(n))
#define BASES(left, right) CHANGED_IF(left, general(n, n)), CHANGED_IF(right, general(n, n))

SCENARIO(ggbal)
{
    const char *job = one_of("NPSB");
    LAPACK(ggbal)
    (job, INT(n), PAIR, INTEGER, INTEGER, LIST(real, n), LIST(real, n),
     SPACE(real, is(job, "SB") ? 6 * n : 1), INFO);
}

SCENARIO(ggbak)
{
    LAPACK(ggbak)
    (one_of("NPSB"), one_of("LR"), INT(n), ONE, INT(n), READ_LIST(twos(n), n), READ_LIST(twos(n), n), INT(m),
     CHANGED(general(n, m)), INFO);
}

SCENARIO(gghrd)
{
    const char *left = one_of("NIV"), *right = one_of("NIV");
    LAPACK(gghrd)
    (left, right, INT(n), ONE, INT(n), CHANGED(general(n, n)), CHANGED(triangular(n)),
     BASES(!is(left, "N"), !is(right, "N")), INFO);
}

SCENARIO(gghd3)
{
    const char *left = one_of("NIV"), *right = one_of("NIV");
    LAPACK(gghd3)
    (left, right, INT(n), ONE, INT(n), CHANGED(general(n, n)), CHANGED(triangular(n)),
     BASES(!is(left, "N"), !is(right, "N")), WORK, INFO);
}

SCENARIO(hgeqz)
{
    const char *left = one_of("NIV"), *right = one_of("NIV");
    scalar *h = place_matrix(IS_CHANGED, banded(n, n, 1, n, 0));
    LAPACK(hgeqz)
    (one_of("ES"), left, right, INT(n), ONE, INT(n), h, &trial_ld, CHANGED(triangular(n)), RATIOS,
     BASES(!is(left, "N"), !is(right, "N")), WORK, IF_COMPLEX(SPACE(real, n), ) INFO);
}

SCENARIO(tgevc)
{
    const char *sides = one_of("LRB"), *how = one_of("ABS");
    LAPACK(tgevc)
    (sides, how, is(how, "S") ? READ_LIST(selection(n), n) : forbidden(), INT(n), READ(schur_form(n)),
     READ(triangular(n)), EIGENVECTORS(sides), SPACE(scalar, (IS_COMPLEX ? 2 : 6) * n),
     IF_COMPLEX(SPACE(real, 2 * n), ) INFO);
}

SCENARIO(tgexc)
{
    idx left = below(2), right = below(2);
    LAPACK(tgexc)
    (INT(left), INT(right), INT(n), SCHUR_PAIR, BASES(left, right), INT(1 + below(n)), INT(1 + below(n)),
     IF_REAL(WORK, ) INFO);
}

SCENARIO(tgsen)
{
    idx left = below(2), right = below(2);
    LAPACK(tgsen)
    (INT(below(6)), INT(left), INT(right), READ_LIST(selection(n), n), INT(n), SCHUR_PAIR, RATIOS,
     BASES(left, right), INTEGER, LIST(real, 1), LIST(real, 1), LIST(real, 2), WORK, IWORK, INFO);
}

SCENARIO(tgsyl)
{
    LAPACK(tgsyl)
    (one_of(ADJOINT_LETTERS), INT(below(5)), INT(m), INT(n), READ(schur_form(m)), READ(schur_form(n)),
     CHANGED(general(m, n)), READ(triangular(m)), READ(triangular(n)), CHANGED(general(m, n)), LIST(real, 1),
     LIST(real, 1), WORK, SPACE(lapack_int, m + n + (IS_COMPLEX ? 2 : 6)), INFO);
}

static void call_ggev(__typeof__(LAPACK(ggev)) *routine, idx n)
{
    const char *left = one_of("NV"), *right = one_of("NV");
    routine(left, right, INT(n), PAIR, RATIOS, BOTH_SIDES(left, right), WORK,
            IF_COMPLEX(SPACE(real, 8 * n), ) INFO);
}

static void call_gges(__typeof__(LAPACK(gges)) *routine, idx n)
{
    const char *left = one_of("NV"), *right = one_of("NV"), *sort = one_of("NS");
    routine(left, right, sort, ratio_in_left_half, INT(n), PAIR, INTEGER, RATIOS, BOTH_SIDES(left, right),
            WORK, IF_COMPLEX(SPACE(real, 8 * n), ) BWORK(sort), INFO);
}

SCENARIO(ggev)
{
    call_ggev(LAPACK(ggev), n);
}

SCENARIO(ggev3)
{
    call_ggev(LAPACK(ggev3), n);
}

SCENARIO(gges)
{
    call_gges(LAPACK(gges), n);
}

SCENARIO(gges3)
{
    call_gges(LAPACK(gges3), n);
}

SCENARIO(ggevx)
{
    const char *balance = one_of("NPSB"), *left = one_of("NV"), *right = one_of("NV"),
               *sense = one_of("NEVB");
    LAPACK(ggevx)
    (balance, left, right, sense, INT(n), PAIR, RATIOS, BOTH_SIDES(left, right), INTEGER, INTEGER,
     LIST(real, n), LIST(real, n), LIST(real, 1), LIST(real, 1),
     is(sense, "EB") ? LIST(real, n) : forbidden(), is(sense, "VB") ? LIST(real, n) : forbidden(), WORK,
     IF_COMPLEX(SPACE(real, (is(balance, "SB") ? 6 : 2) * n), ) is(sense, "E") ? forbidden()
                                                                               : SPACE(lapack_int, n + 2),
     is(sense, "N") ? forbidden() : SPACE(lapack_logical, n), INFO);
}

SCENARIO(ggesx)
{
    const char *left = one_of("NV"), *right = one_of("NV"), *sort = one_of("NS"),
               *sense = one_of(is(sort, "S") ? "NEVB" : "N");
    /* As in geesx. */
    if (!is(sense, "N") && trial.lengths[0] > 0 && trial.lengths[0] < n * n / 2)
        trial.lengths[0] = 0;
    LAPACK(ggesx)
    (left, right, sort, ratio_in_left_half, sense, INT(n), PAIR, INTEGER, RATIOS, BOTH_SIDES(left, right),
     is(sense, "EB") ? LIST(real, 2) : forbidden(), is(sense, "VB") ? LIST(real, 2) : forbidden(), WORK,
     IF_COMPLEX(SPACE(real, 8 * n), ) IWORK, BWORK(sort), INFO);
}

SCENARIO(tgsna)
{
    const char *job = one_of("EVB");
    LAPACK(tgsna)
    (job, one_of("AS"), READ_LIST(selection(n), n), INT(n), READ(schur_form(n)), READ(triangular(n)),
     READ(general(n, n)), READ(general(n, n)), is(job, "V") ? forbidden() : LIST(real, n),
     is(job, "E") ? forbidden() : LIST(real, n), INT(n), INTEGER, WORK,
     is(job, "E") ? forbidden() : SPACE(lapack_int, n + 2), INFO);
}

#define STAGE(name)                                                                                          \
    {                                                                                                        \
#name, name, false                                                                                   \
    }
#define DRIVER(name)                                                                                         \
    {                                                                                                        \
#name, name, true                                                                                    \
    }

const scenario scenarios[] = {
    STAGE(lasr),          STAGE(sytrd),        STAGE(orgtr),         STAGE(ormtr),
    STAGE(steqr),         STAGE(stedc),        STAGE(stein),
#if !IS_COMPLEX
    STAGE(sterf),         DRIVER(stev),        DRIVER(stevd),        STAGE(stebz),
    DRIVER(stevx),        DRIVER(stevr),       STAGE(bdsdc),         DRIVER(bdsvdx),
#endif
    DRIVER(stegr),        DRIVER(stemr),       STAGE(geqrf),         STAGE(gelqf),
    STAGE(geqp3),         STAGE(geqrt),        STAGE(orgqr),         STAGE(orglq),
    STAGE(ormqr),         STAGE(ormlq),        STAGE(gemqrt),        DRIVER(gels),
    DRIVER(gelsy),        DRIVER(gelss),       DRIVER(gelsd),        DRIVER(syev),
    DRIVER(syevd),        DRIVER(syevx),       DRIVER(syevr),        STAGE(sygst),
    DRIVER(sygv),         DRIVER(sygvd),       DRIVER(sygvx),        STAGE(gebrd),
    STAGE(orgbr),         STAGE(ormbr),        STAGE(bdsqr),         DRIVER(gesvd),
    DRIVER(gesdd),        STAGE(gebal),        STAGE(gebak),         STAGE(gehrd),
    STAGE(orghr),         STAGE(ormhr),        STAGE(hseqr),         STAGE(lahqr),
    STAGE(trevc),         STAGE(trevc3),       STAGE(trexc),         STAGE(trsen),
    STAGE(trsna),         STAGE(trsyl),        DRIVER(geev),         DRIVER(geevx),
    DRIVER(gees),         DRIVER(geesx),       STAGE(ggbal),         STAGE(ggbak),
    STAGE(gghrd),         STAGE(gghd3),        STAGE(hgeqz),         STAGE(tgevc),
    STAGE(tgexc),         STAGE(tgsen),        STAGE(tgsyl),         DRIVER(ggev),
    DRIVER(ggev3),        DRIVER(gges),        DRIVER(gges3),        DRIVER(ggevx),
    DRIVER(ggesx),        DRIVER(gesvdx),      DRIVER(sbev),         DRIVER(sbevd),
    DRIVER(sbevx),        DRIVER(syev_2stage), DRIVER(syevd_2stage), DRIVER(syevx_2stage),
    DRIVER(syevr_2stage), DRIVER(sygv_2stage), STAGE(sbtrd),         STAGE(hsein),
    STAGE(trsyl3),        STAGE(tgsna),        DRIVER(orcsd),        DRIVER(orcsd2by1),
    DRIVER(ggsvd3),       DRIVER(sbev_2stage), DRIVER(sbevd_2stage), DRIVER(sbevx_2stage),
    DRIVER(sbgv),         DRIVER(sbgvd),       DRIVER(sbgvx),        DRIVER(spev),
    DRIVER(spevd),        DRIVER(spevx),       DRIVER(spgv),         DRIVER(spgvd),
    DRIVER(spgvx),        DRIVER(pteqr),       DRIVER(gelst),        DRIVER(getsls),
    DRIVER(gglse),        DRIVER(ggglm),       DRIVER(gesvj),        DRIVER(gejsv),
    DRIVER(gesvdq),       {NULL, NULL, false}};
