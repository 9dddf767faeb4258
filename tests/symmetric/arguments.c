/* Each argument error of each routine. A case spoils the one argument at `position` and leaves
 * the rest good. */
#include "common.h"

enum { N = 3, ROOM = 1000 };

static int position;
static scalar x[ROOM];
static real r[ROOM];
static lapack_int k[ROOM];

#define LETTER(at, good) (position == (at) ? "?" : (good))
#define NUMBER(at, good, bad) INT(position == (at) ? (bad) : (good))
#define ORDER(at) NUMBER(at, N, -1)
#define LD(at) NUMBER(at, N, N - 1)
#define LENGTH(at, least) NUMBER(at, ROOM, (least)-1)
#define FORM NUMBER(1, 1, 4)
/* RANGE and the bounds, where VU is argument `vu`. */
#define RANGE(at, vu) LETTER(at, position == (vu) ? "V" : "I")
#define BOUNDS(vu) REAL(1), REAL(1), NUMBER((vu) + 1, 2, 0), NUMBER((vu) + 2, 2, 1), REAL(0)
/* WORK, RWORK and IWORK with their lengths, where LWORK is argument `at`. */
#define WORKSPACES(at, least)                                                                                \
    x, LENGTH(at, (least).lwork), IF_COMPLEX(r, LENGTH((at) + 2, (least).lrwork), ) k,                       \
        LENGTH((at) + 2 * PARTS, (least).liwork)

#define REJECTS(statement, ...)                                                                              \
    for (const int *next = (const int[]){__VA_ARGS__, 0}; (position = *next) != 0; next++)                   \
    assert_rejects(position, statement)

TEST(reduction)
{
    REJECTS(LAPACK_PAIR(sytrd, hetrd)(LETTER(1, "U"), ORDER(2), x, LD(4), r, r, x, x, LENGTH(9, 1), &info), 1,
            2, 4, 9);
    REJECTS(LAPACK_PAIR(orgtr, ungtr)(LETTER(1, "U"), ORDER(2), x, LD(4), x, x, LENGTH(7, N - 1), &info), 1,
            2, 4, 7);
    REJECTS(LAPACK_PAIR(ormtr, unmtr)(LETTER(1, "L"), LETTER(2, "U"),
                                      position != 3 ? "N"
                                      : IS_COMPLEX  ? "T"
                                                    : "C",
                                      ORDER(4), ORDER(5), x, LD(7), x, x, LD(10), x, LENGTH(12, N), &info),
            1, 2, 3, 4, 5, 7, 10, 12);
}

TEST(tridiagonal_solvers)
{
    const workspace least = new_workspace(IS_COMPLEX ? 1 : 2 * N - 2, 2 * N - 2, 1);
    REJECTS(LAPACK(steqr)(LETTER(1, "I"), ORDER(2), r, r, x, LD(6), r, &info), 1, 2, 6);
    REJECTS(LAPACK(stedc)(LETTER(1, "V"), ORDER(2), r, r, x, LD(6), WORKSPACES(8, least), &info), 1, 2, 6, 8,
            10 IF_COMPLEX(, 12));
    REJECTS(LAPACK(stein)(ORDER(1), r, r, NUMBER(4, 2, N + 1), (real[]){2, 1},
                          (lapack_int[]){position == 6 ? 2 : 1, 1}, k, x, LD(9), r, k, k, &info),
            1, 4, 5, 6, 9);
#if !IS_COMPLEX
    REJECTS(LAPACK(sterf)(ORDER(1), r, r, &info), 1);
    REJECTS(LAPACK(stev)(LETTER(1, "V"), ORDER(2), r, r, x, LD(6), r, &info), 1, 2, 6);
    REJECTS(LAPACK(stevd)(LETTER(1, "V"), ORDER(2), r, r, x, LD(6), x, LENGTH(8, 1 + 4 * N + N * N), k,
                          LENGTH(10, 3 + 5 * N), &info),
            1, 2, 6, 8, 10);
    REJECTS(LAPACK(stebz)(RANGE(1, 5), LETTER(2, "B"), ORDER(3), BOUNDS(5), r, r, k, k, r, k, k, r, k, &info),
            1, 2, 3, 5, 6, 7);
#endif
}

TEST(drivers)
{
    const workspace ev = least_workspace(SYEV, "V", N), evd = least_workspace(SYEVD, "V", N);
    const workspace evx = least_workspace(SYEVX, "V", N), evr = least_workspace(SYEVR, "V", N);
    REJECTS(LAPACK_PAIR(syev, heev)(LETTER(1, "V"), LETTER(2, "U"), ORDER(3), x, LD(5), r, x,
                                    LENGTH(8, ev.lwork), IF_COMPLEX(r, ) &info),
            1, 2, 3, 5, 8);
    REJECTS(LAPACK_PAIR(syevd, heevd)(LETTER(1, "V"), LETTER(2, "U"), ORDER(3), x, LD(5), r,
                                      WORKSPACES(8, evd), &info),
            1, 2, 3, 5, 8, 10 IF_COMPLEX(, 12));
    REJECTS(LAPACK_PAIR(syevx, heevx)(LETTER(1, "V"), RANGE(2, 8), LETTER(3, "U"), ORDER(4), x, LD(6),
                                      BOUNDS(8), k, r, x, LD(15), x, LENGTH(17, evx.lwork), IF_COMPLEX(r, ) k,
                                      k, &info),
            1, 2, 3, 4, 6, 8, 9, 10, 15, 17);
    REJECTS(LAPACK_PAIR(syevr, heevr)(LETTER(1, "V"), RANGE(2, 8), LETTER(3, "U"), ORDER(4), x, LD(6),
                                      BOUNDS(8), k, r, x, LD(15), k, WORKSPACES(18, evr), &info),
            1, 2, 3, 4, 6, 8, 9, 10, 15, 18, 20 IF_COMPLEX(, 22));
}

TEST(definite_pairs)
{
    const workspace ev = least_workspace(SYEV, "V", N), evd = least_workspace(SYEVD, "V", N),
                    evx = least_workspace(SYEVX, "V", N);
    REJECTS(LAPACK_PAIR(sygst, hegst)(FORM, LETTER(2, "U"), ORDER(3), x, LD(5), x, LD(7), &info), 1, 2, 3, 5,
            7);
    REJECTS(LAPACK_PAIR(sygv, hegv)(FORM, LETTER(2, "V"), LETTER(3, "U"), ORDER(4), x, LD(6), x, LD(8), r, x,
                                    LENGTH(11, ev.lwork), IF_COMPLEX(r, ) &info),
            1, 2, 3, 4, 6, 8, 11);
    REJECTS(LAPACK_PAIR(sygvd, hegvd)(FORM, LETTER(2, "V"), LETTER(3, "U"), ORDER(4), x, LD(6), x, LD(8), r,
                                      WORKSPACES(11, evd), &info),
            1, 2, 3, 4, 6, 8, 11, 13 IF_COMPLEX(, 15));
    REJECTS(LAPACK_PAIR(sygvx, hegvx)(FORM, LETTER(2, "V"), RANGE(3, 11), LETTER(4, "U"), ORDER(5), x, LD(7),
                                      x, LD(9), BOUNDS(11), k, r, x, LD(18), x, LENGTH(20, evx.lwork),
                                      IF_COMPLEX(r, ) k, k, &info),
            1, 2, 3, 4, 5, 7, 9, 11, 12, 13, 18, 20);
}

TEST(syevr_needs_no_workspace_at_order_1)
{
    lapack_int info = -1;
    scalar a = 3, z = 0;
    LAPACK_PAIR(syevr, heevr)
    ("V", "A", "L", INT(1), &a, INT(1), r, r, k, k, REAL(0), k, r, &z, INT(1), k + 1, NEW(scalar, 1), INT(1),
     IF_COMPLEX(NEW(real, 1), INT(1), ) NEW(lapack_int, 1), INT(1), &info);
    assert_true(info == 0 && r[0] == 3 && z == 1);
}

/* SciPy's wrapper refuses a shorter answer than the minimum of LAPACK 3.11. */
TEST(syevr_still_asks_for_workspace_at_order_1)
{
    lapack_int info = -1, integers = 0;
    scalar a = 3, z = 0, work = 0;
    real reals = 24;
    LAPACK_PAIR(syevr, heevr)
    ("V", "A", "L", INT(1), &a, INT(1), r, r, k, k, REAL(0), k, r, &z, INT(1), k + 1, &work, INT(-1),
     IF_COMPLEX(&reals, INT(-1), ) &integers, INT(-1), &info);
    assert_true(info == 0 && re(work) >= (IS_COMPLEX ? 2 : 26) && reals >= 24 && integers >= 10);
}

TEST(packed_drivers)
{
    const workspace alone = least_packed_workspace(SYEVD, "V", N, false),
                    paired = least_packed_workspace(SYEVD, "V", N, true);
#define PACKED LETTER(1, "V"), LETTER(2, "U"), ORDER(3), x, r, x, LD(7)
#define PACKED_PAIR FORM, LETTER(2, "V"), LETTER(3, "U"), ORDER(4), x, x, r, x, LD(9)
    REJECTS(LAPACK_PAIR(spev, hpev)(PACKED, x, IF_COMPLEX(r, ) &info), 1, 2, 3, 7);
    REJECTS(LAPACK_PAIR(spevd, hpevd)(PACKED, WORKSPACES(9, alone), &info), 1, 2, 3, 7, 9,
            11 IF_COMPLEX(, 13));
    REJECTS(LAPACK_PAIR(spevx, hpevx)(LETTER(1, "V"), RANGE(2, 7), LETTER(3, "U"), ORDER(4), x, BOUNDS(7), k,
                                      r, x, LD(14), x, IF_COMPLEX(r, ) k, k, &info),
            1, 2, 3, 4, 7, 8, 9, 14);
    REJECTS(LAPACK_PAIR(spgv, hpgv)(PACKED_PAIR, x, IF_COMPLEX(r, ) &info), 1, 2, 3, 4, 9);
    REJECTS(LAPACK_PAIR(spgvd, hpgvd)(PACKED_PAIR, WORKSPACES(11, paired), &info), 1, 2, 3, 4, 9, 11,
            13 IF_COMPLEX(, 15));
    REJECTS(LAPACK_PAIR(spgvx, hpgvx)(FORM, LETTER(2, "V"), RANGE(3, 9), LETTER(4, "U"), ORDER(5), x, x,
                                      BOUNDS(9), k, r, x, LD(16), x, IF_COMPLEX(r, ) k, k, &info),
            1, 2, 3, 4, 5, 9, 10, 11, 16);
    REJECTS(LAPACK(pteqr)(LETTER(1, "I"), ORDER(2), r, r, x, LD(6), r, &info), 1, 2, 6);
}

TEST(band_pairs)
{
    const workspace least =
        new_workspace(2 * N * N + (IS_COMPLEX ? 0 : 1 + 5 * N), 1 + 5 * N + 2 * N * N, 3 + 5 * N);
/* From UPLO, which is argument `at`, to LDBB. */
#define BAND_PAIR(at)                                                                                        \
    LETTER(at, "U"), ORDER((at) + 1), NUMBER((at) + 2, N - 1, -1), NUMBER((at) + 3, N - 1, N), x,            \
        LD((at) + 5), x, LD((at) + 7)
    REJECTS(LAPACK_PAIR(sbgv, hbgv)(LETTER(1, "V"), BAND_PAIR(2), r, x, LD(12), x, IF_COMPLEX(r, ) &info), 1,
            2, 3, 4, 5, 7, 9, 12);
    REJECTS(
        LAPACK_PAIR(sbgvd, hbgvd)(LETTER(1, "V"), BAND_PAIR(2), r, x, LD(12), WORKSPACES(14, least), &info),
        1, 2, 3, 4, 5, 7, 9, 12, 14, 16 IF_COMPLEX(, 18));
    REJECTS(LAPACK_PAIR(sbgvx, hbgvx)(LETTER(1, "V"), RANGE(2, 14), BAND_PAIR(3), x, LD(12), BOUNDS(14), k, r,
                                      x, LD(21), x, IF_COMPLEX(r, ) k, k, &info),
            1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 15, 16, 21);
}

int main(void)
{
    return RUN_TESTS(CASE(syevr_needs_no_workspace_at_order_1),
                     CASE(syevr_still_asks_for_workspace_at_order_1), CASE(reduction),
                     CASE(tridiagonal_solvers), CASE(drivers), CASE(definite_pairs), CASE(packed_drivers),
                     CASE(band_pairs));
}
