/* What can be measured. To add a benchmark, define a `benchmark` in a new file and list it in benchmark.c. */
#pragma once

#include "dense.h"
#include "library.h"
#include "support/replay.h"

typedef enum {
    RANDOM,
    CLUSTERED,
    GRADED,
    LOW_RANK,
    INFINITE,
    BLOCKS,
    TRIANGULAR,
    IDENTITY,
    FROM_FILE
} matrix_kind;
extern const char *const kind_names[FROM_FILE];

typedef struct benchmark benchmark;

/** One row of the table. */
typedef struct {
    const benchmark *subject;
    char precision;
    const char *routine; /* without the precision */
    bool wants_vectors;
    idx rows, cols, padding;
    idx subdiagonals; /* of a Hermitian A; 0 for a full one */
    idx subset;       /* this many of the smallest eigenvalues or largest singular values; 0 for all */
    char uplo;
    matrix_kind kind;
    const char *file_name;
    dense file_a, file_b;
    idx threads, seed, rounds, least_runs; /* the last is for each round */
    double seconds;                        /* how long each round keeps repeating the call */
    double bandwidth;                      /* in bytes a second, if the call is to be replayed */
} bench_case;

/** Errors are in units of n ulp. */
typedef struct {
    double backward, orthogonality;
} accuracy;

#define NOT_MEASURED (-1.0)
#define NO_ACCURACY ((accuracy){NOT_MEASURED, NOT_MEASURED})

typedef struct {
    double seconds; /* per call, or per matrix of a batch */
    accuracy errors;
    replay_report replay;
} outcome;

struct benchmark {
    /** The routines that it measures, without precision, separated by spaces. */
    const char *(*routines)(void);
    /** Fits the job to the routine, and fails if the case makes no sense. May be NULL. */
    void (*settle)(bench_case *task);
    /** Runs in a process that has loaded this library alone. Errors are wanted only if `is_judged`. */
    outcome (*measure)(const bench_case *task, const library *from, bool is_judged);
};

extern const benchmark lapack_benchmark, batch_benchmark, roots_benchmark, limits_benchmark;

/** NULL if there is no such routine. */
const benchmark *benchmark_of(const char *routine);
const char *all_routines(void);

/** Whether `word` is one of the space-separated `words`. */
bool is_listed(const char *word, const char *words);

/** Small calls are timed over a pool of so many problems, or the CPU would learn their branches. */
idx pool_size(const bench_case *task);
/** So many of the pool's first problems have their errors measured. */
idx judged_count(const bench_case *task);

/** The least time of `run` over about `seconds`. `reset`, which may be NULL, precedes each run untimed. */
double best_time(double seconds, void (*reset)(void *), void (*run)(void *), void *context);

/** Sets best_time up for the case. With a bandwidth it goes by the clock of probe_replay, and keeps the
 * report. */
void choose_timing(const bench_case *task, const library *from);
extern replay_report last_replay;

/** The larger of each error; NaN counts as infinite. */
accuracy worse_of(accuracy x, accuracy y);
