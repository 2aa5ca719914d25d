/* Measures the figures of help/speed.md. Exits with 1 if one misses its target. */
#include "tests/screens/traffic.h"
#include "tests/support/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    RUNS = 501,
    IDLE_SECONDS = 5,
    MOST_TIMES_SQLITE = 3,
    MOST_MEGABYTES = 12
};

extern char **environ;

static bool report(const char *what, double value, int decimals, double most)
{
    printf("%-48s %8.*f   at most %g%s\n", what, decimals, value, most,
           value <= most ? "" : "   MISSED");
    return value <= most;
}

/* The system tells only the largest of all children so far, so this must be the first. */
static bool measure_memory(void)
{
    Terminal *terminal = open_menus(XTERM);
    press_and_see(terminal, "e" ENTER, "center-frame > Plates");
    move_everywhere(terminal);
    for (const char *key = "6a?q3\rq2\rq1"; *key; key++)
        terminal_press(terminal, (char[]){*key, '\0'});
    quit_job(terminal);
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return report("menus, peak resident MB", (double)usage.ru_maxrss * 1024 / 1e6, 1,
                  MOST_MEGABYTES);
}

static double now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static double time_process(char **argv)
{
    posix_spawn_file_actions_t quiet;
    posix_spawn_file_actions_init(&quiet);
    posix_spawn_file_actions_addopen(&quiet, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t pid;
    int status;
    double start = now_ms();
    assert_that(posix_spawnp(&pid, argv[0], &quiet, NULL, argv, environ) == 0 &&
                    waitpid(pid, &status, 0) == pid && status == 0,
                "cannot run %s", argv[0]);
    double took = now_ms() - start;
    posix_spawn_file_actions_destroy(&quiet);
    return took;
}

static int by_size(const void *a, const void *b)
{
    return ORDER(*(const double *)a, *(const double *)b);
}

static double median(double times[RUNS])
{
    sort_items(times, RUNS, sizeof times[0], by_size);
    return times[RUNS / 2];
}

static char **command_line(const char *program, const char *arguments)
{
    Strings words = process_arguments(arguments);
    char **argv = process_argv(&words);
    if (program)
        argv[0] = string_copy(test_arena(), program);
    return argv;
}

/* By turns, so that a busy moment slows both. */
static bool measure_lookup(void)
{
    char **fitup = command_line(NULL, "table center-frame welds"),
         **sqlite = command_line("sqlite3", "shop.db \"select * from material\"");
    double ours[RUNS], theirs[RUNS];
    for (int i = 0; i < RUNS; i++) {
        ours[i] = time_process(fitup);
        theirs[i] = time_process(sqlite);
    }
    const char *what = string_printf(test_arena(), "lookup, times sqlite3 (%.2f ms to %.2f ms)",
                                     median(ours), median(theirs));
    return report(what, median(ours) / median(theirs), 2, MOST_TIMES_SQLITE);
}

static bool measure_first_and_idle(void)
{
    Terminal *terminal = open_menus(VT100);
    bool met = report("bytes, first screen", (double)terminal_received(terminal).length, 0,
                      FIRST_SCREEN_BUDGET);
    met &= report("bytes, opening center-frame", (double)cost_of(terminal, ENTER), 0,
                  FIRST_SCREEN_BUDGET);
    terminal_mark(terminal);
    sleep(IDLE_SECONDS);
    terminal_wait_idle(terminal);
    met &= report("bytes, idle", (double)terminal_received(terminal).length, 0, 0);
    quit_job(terminal);
    return met;
}

static bool measure_moves(const char *job)
{
    Terminal *terminal = open_job(VT100, job);
    DearestMoves dearest = move_everywhere(terminal);
    quit_job(terminal);
    bool met = report(string_printf(test_arena(), "bytes, dearest cursor move in %s", job),
                      (double)dearest.plain.bytes, 0, MOVE_BUDGET);
    if (dearest.sideways.bytes)
        met &= report("bytes, scrolling its matrix sideways", (double)dearest.sideways.bytes, 0,
                      SIDEWAYS_BUDGET);
    return met;
}

int main(void)
{
    sandbox_setup(NULL);
    bool met = measure_memory();
    met &= measure_lookup();
    met &= measure_first_and_idle();
    make_deck();
    met &= measure_moves("center-frame");
    met &= measure_moves("four-plates");
    met &= measure_moves("deck");
    terminal_teardown(NULL);
    return !met;
}
