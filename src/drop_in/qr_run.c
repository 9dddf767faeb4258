/* qr-run: runs a command with libqr-run.so preloaded. */
#include "core/trace.h"
#include "drop_in/preload.h"
#include "drop_in/report.h"
#include "qr/version.h"

#include <errno.h>
#include <libgen.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static const char usage[] =
    "Usage: qr-run [--report] COMMAND [ARGUMENT]...\n"
    "Runs COMMAND with libqr in place of LAPACK's eigenvalue and singular value routines, whether they come\n"
    "from the system's LAPACK or from the OpenBLAS inside NumPy's and SciPy's wheels.\n"
    "\n"
    "  --report   at exit, list each routine's calls, time and typical size, and libqr's share of the run\n"
    "  --help, --version\n"
    "\n"
    "The exit status is COMMAND's; 125 if qr-run fails, 126 if COMMAND cannot run, 127 if it is not found.\n";

enum { OWN_FAILURE = 125, CANNOT_RUN = 126, NOT_FOUND = 127 };

_Noreturn static void fail(const char *what, const char *why)
{
    fprintf(stderr, "qr-run: %s: %s\n", what, why);
    exit(OWN_FAILURE);
}

static char *joined(const char *first, const char *separator, const char *second)
{
    char *text;
    if (asprintf(&text, "%s%s%s", first, separator, second) < 0)
        fail(first, strerror(ENOMEM));
    return text;
}

static void set_variable(const char *name, const char *value)
{
    if (setenv(name, value, true) != 0)
        fail(name, strerror(errno));
}

/* After the user's entries, so that a sanitizer's runtime stays first. */
static void append_to_variable(const char *name, const char *value)
{
    const char *before = getenv(name);
    set_variable(name, before && before[0] ? joined(before, ":", value) : value);
}

/* Before the user's options, which may overrule it. */
static void calm_sanitizer(void)
{
    const char *before = getenv("ASAN_OPTIONS");
    set_variable("ASAN_OPTIONS",
                 before && before[0] ? joined(SANITIZER_OPTION, ":", before) : SANITIZER_OPTION);
}

/* Relative to this program, so that an installation can be moved. */
static char *find_library(void)
{
    char *program = realpath("/proc/self/exe", NULL);
    if (!program)
        fail("/proc/self/exe", strerror(errno));
    const char *folder = dirname(program);
    char *installed = joined(folder, "/", INSTALLED_LIBRARY);
    char *library = realpath(joined(folder, "/", BUILT_LIBRARY), NULL);
    if (!library && !(library = realpath(installed, NULL)))
        fail(installed, strerror(errno));
    return library;
}

static void preload(char *library)
{
    if (strpbrk(library, ":;"))
        fail(library, "the loader cannot take a path with a colon or a semicolon");
    if (!strchr(library, ' ')) {
        append_to_variable("LD_PRELOAD", library);
        return;
    }
    /* Spaces separate the entries of LD_PRELOAD, but not those of LD_LIBRARY_PATH. */
    append_to_variable("LD_PRELOAD", strrchr(library, '/') + 1);
    append_to_variable("LD_LIBRARY_PATH", dirname(library));
}

_Noreturn static void become(char **command)
{
    execvp(command[0], command);
    int cause = errno;
    fprintf(stderr, "qr-run: %s: %s\n", command[0], strerror(cause));
    _exit(cause == ENOENT ? NOT_FOUND : CANNOT_RUN);
}

static tally *new_tally(void)
{
    char setting[TALLY_NAME_BYTES];
    tally *counts = create_tally(setting);
    if (!counts)
        fail("--report", strerror(errno));
    set_variable("QR_VERBOSE", setting);
    return counts;
}

/* Passes on the signals that a process sends here. Those from the terminal reach the child by themselves. */
static int run_and_wait(char **command)
{
    static const int watched[] = {SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};
    sigset_t signals, before;
    sigemptyset(&signals);
    for (size_t i = 0; i < sizeof watched / sizeof *watched; i++)
        sigaddset(&signals, watched[i]);
    sigprocmask(SIG_BLOCK, &signals, &before);
    sighandler_t on_child = signal(SIGCHLD, SIG_DFL);
    pid_t child = fork();
    if (child < 0)
        fail(command[0], strerror(errno));
    if (child == 0) {
        signal(SIGCHLD, on_child);
        sigprocmask(SIG_SETMASK, &before, NULL);
        become(command);
    }
    int status = 0;
    for (siginfo_t sent; waitpid(child, &status, WNOHANG) == 0;)
        if (sigwaitinfo(&signals, &sent) > 0 && sent.si_signo != SIGCHLD && sent.si_code != SI_KERNEL)
            kill(child, sent.si_signo);
    return status;
}

/* Dies as the command did, but leaves its core file alone. */
static void die_of(int cause)
{
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, cause);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(cause, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    raise(cause);
}

static int run_with_report(char **command)
{
    const tally *counts = new_tally();
    const double started = seconds_now();
    int status = run_and_wait(command);
    bool never_started = !counts->was_loaded && WIFEXITED(status) &&
                         (WEXITSTATUS(status) == NOT_FOUND || WEXITSTATUS(status) == CANNOT_RUN);
    signal(SIGPIPE, SIG_IGN);
    if (!never_started)
        print_report(counts, seconds_now() - started);
    if (WIFSIGNALED(status))
        die_of(WTERMSIG(status));
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int main(__attribute__((unused)) int argc, char **argv)
{
    bool wants_report = false;
    char **command = argv + 1;
    while (*command && (*command)[0] == '-') {
        const char *option = *command++;
        if (strcmp(option, "--") == 0)
            break;
        if (strcmp(option, "--help") == 0 || strcmp(option, "-h") == 0)
            return fputs(usage, stdout) < 0;
        if (strcmp(option, "--version") == 0)
            return puts("qr-run " QR_VERSION_STRING) < 0;
        if (strcmp(option, "--report") != 0)
            fail(option, "unknown option; try --help");
        wants_report = true;
    }
    if (!*command)
        fail("no command", "try --help");
    preload(find_library());
    calm_sanitizer();
    if (!wants_report)
        become(command);
    return run_with_report(command);
}
