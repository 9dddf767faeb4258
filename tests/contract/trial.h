/* One call of one exported routine, under conditions that the test chooses.
 *
 * A scenario makes the call and says what each argument is for. The trial puts every array where the
 * conditions want it, and afterwards keeps a copy of what the routine wrote. The same seed gives the same
 * options and input. */
#pragma once

#include "support/support.h"

typedef struct {
    const char *name;
    void (*call)(idx m, idx n); /* a square problem uses n */
    bool is_driver;             /* it must answer input that is not finite with NaN or an error */
} scenario;

/** Ends with a NULL name. */
extern const scenario scenarios[];

typedef enum {
    BEFORE_A_GUARD, /* each array ends at a page that cannot be read */
    AFTER_A_GUARD,  /* each starts at one */
    MISALIGNED,     /* each starts one real past a page */
    FAR_APART,      /* columns are so far apart that offsets pass 2^31 */
    UNTOUCHED,      /* for queries: arrays of any size, which hold zeros and take no memory */
} placement;

enum { WORKSPACES = 3, MAX_ARRAYS = 24 };

typedef struct {
    idx m, n, seed;
    placement where;
    lapack_int lengths[WORKSPACES]; /* LWORK, LRWORK and LIWORK */
    unsigned char fill;             /* of outputs and workspace */
    bool in_lower_case;
    real poison; /* unless it is 0, it replaces a diagonal entry of the first input */
} conditions;

typedef struct {
    const unsigned char *bytes;
    size_t size, element;
    bool is_answer; /* and not what happens to be left of an input */
} kept_array;

typedef struct {
    lapack_int info;
    bool was_rejected, kept_padding;
    idx preferred[WORKSPACES]; /* a query's answer for each workspace, or 0 if there is none */
    idx count;
    kept_array written[MAX_ARRAYS];
} trial_result;

trial_result run_trial(const scenario *routine, const conditions *given);

/* For scenarios. */

typedef enum { IS_READ, IS_CHANGED, IS_DESTROYED, IS_WRITTEN, IS_SCRATCH } role;

extern conditions trial;
extern lapack_int trial_info, trial_ld;

/** One of the letters, or a number below `count`, as the seed decides. */
const char *one_of(const char *letters);
idx below(idx count);

/** `from` holds rows x cols elements with leading dimension `ld`, or is NULL. */
void *place(role use, const void *from, size_t element, idx rows, idx cols, idx ld);
scalar *place_matrix(role use, matrix a);
void *workspace(int which, size_t element, idx least);

/** An address that cannot be read. */
void *forbidden(void);

#define READ(a) place_matrix(IS_READ, a), &trial_ld
#define CHANGED(a) place_matrix(IS_CHANGED, a), &trial_ld
#define DESTROYED_UNLESS(holds_answer, a)                                                                    \
    place_matrix((holds_answer) ? IS_CHANGED : IS_DESTROYED, a), &trial_ld
#define WRITTEN_IF(wanted, rows, cols)                                                                       \
    ((wanted) ? place_matrix(IS_WRITTEN, view(NULL, rows, cols, 0)) : forbidden()), &trial_ld
#define CHANGED_IF(wanted, a) ((wanted) ? place_matrix(IS_CHANGED, a) : forbidden()), &trial_ld
#define READ_LIST(x, count) place(IS_READ, x, sizeof *(x), count, 1, 0)
#define CHANGED_LIST(x, count) place(IS_CHANGED, x, sizeof *(x), count, 1, 0)
#define DESTROYED_LIST(x, count) place(IS_DESTROYED, x, sizeof *(x), count, 1, 0)
#define LIST(type, count) ((type *)place(IS_WRITTEN, NULL, sizeof(type), count, 1, 0))
#define SPACE(type, count) ((type *)place(IS_SCRATCH, NULL, sizeof(type), max(1, count), 1, 0))
#define WORK workspace(0, sizeof(scalar), 1), &trial.lengths[0]
#define WORK_OF_TWO_ANSWERS workspace(0, sizeof(scalar), 2), &trial.lengths[0]
#define RWORK workspace(1, sizeof(real), 1), &trial.lengths[1]
#define IWORK workspace(2, sizeof(lapack_int), 1), &trial.lengths[2]
#define INFO &trial_info
