#include "turn.h"

#include "matrices.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static const outcome failure = {.seconds = (double)NAN, .errors = {NOT_MEASURED, NOT_MEASURED}};

/* Anything may go wrong in the child, which says why on standard error: some LAPACKs even exit with 0. */
outcome take_turn(const bench_case *task, library from, bool is_judged, bool is_introduced)
{
    outcome *shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED)
        fail("out of memory");
    *shared = failure;
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        load_library(&from, task->threads);
        if (is_introduced)
            printf("%s: %s", from.name, provenance(&from));
        seed_random(task->seed);
        choose_timing(task, &from);
        *shared = task->subject->measure(task, &from, is_judged);
        shared->replay = last_replay;
        fflush(stdout);
        _exit(0);
    }
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0)
        fail("cannot start a process: %s", strerror(errno));
    if (WIFSIGNALED(status))
        fprintf(stderr, "qr-bench: %s: %s\n", from.name, strsignal(WTERMSIG(status)));
    outcome result = *shared;
    munmap(shared, sizeof *shared);
    return result;
}
