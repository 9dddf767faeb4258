#include "plot.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <math.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *terminal_for(const char *path)
{
    const char *ending = strrchr(path, '.');
    if (ending && strcmp(ending, ".svg") == 0)
        return "svg size 860,480 background 'white'";
    if (ending && strcmp(ending, ".png") == 0)
        return "pngcairo size 860,480";
    fail("a plot's name ends in .svg or .png, unlike '%s'", path);
}

static FILE *new_script(const char *picture)
{
    FILE *script = tmpfile();
    if (!script)
        fail("cannot make a temporary file: %s", strerror(errno));
    fprintf(script, "set terminal %s noenhanced font 'sans-serif,12'\n", terminal_for(picture));
    return script;
}

/* The picture is gnuplot's standard output, so that the file's name never appears in the script. */
static void run_gnuplot(FILE *script, const char *picture)
{
    rewind(script);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(script), STDIN_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, picture, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    pid_t child;
    int status, error = posix_spawnp(&child, "gnuplot", &actions, NULL, (char *[]){"gnuplot", NULL}, environ);
    if (error)
        fail("cannot run gnuplot > %s: %s", picture, strerror(error));
    if (waitpid(child, &status, 0) < 0 || status != 0)
        fail("gnuplot could not draw %s", picture);
    posix_spawn_file_actions_destroy(&actions);
    fclose(script);
}

void check_plot(const char *picture)
{
    if (access(dirname(text_of("%s", picture)), W_OK) != 0)
        fail("%s: %s", picture, strerror(errno));
    run_gnuplot(new_script(picture), "/dev/null");
}

/* gnuplot interprets nothing between single quotes but a doubled quote. */
static void write_string(FILE *script, const char *text)
{
    putc('\'', script);
    for (; *text; text++)
        fprintf(script, *text == '\'' ? "'%c" : "%c", *text);
    putc('\'', script);
}

void add_point(curve *line, idx x, double y)
{
    if (isnan(y))
        return;
    line->points = text_of("%s%td %g\n", line->points, x, y);
    line->count++;
}

void draw_curves(const char *picture, const char *x_label, const char *y_label, const curve *curves,
                 idx count)
{
    FILE *script = new_script(picture);
    idx longest = 0;
    for (idx i = 0; i < count; i++) {
        fprintf(script, "$curve%td << END\n%sEND\n", i, curves[i].points);
        longest = max(longest, curves[i].count);
    }
    if (longest == 0)
        fail("no case finished, so there is nothing to plot");
    fprintf(script,
            "set logscale xy 2\nset autoscale xfix\nset yrange [*<0.8:*]\nset grid\nset key outside Left "
            "reverse\n"
            "set xlabel '%s'\nset ylabel '%s'\nplot 1 notitle dashtype 2 linecolor 'gray40'",
            x_label, y_label);
    /* Lone points would only crowd the key of a plot that has curves. */
    for (idx i = 0, style = 1; i < count; i++)
        if (curves[i].count >= min(2, longest)) {
            fprintf(
                script,
                ", $curve%td smooth unique with linespoints linetype %td linewidth 2 pointsize 0.6 title ", i,
                style++);
            write_string(script, curves[i].title);
        }
    putc('\n', script);
    run_gnuplot(script, picture);
}
