/* What the benchmarks share. Texts live in the test arena. */
#ifndef FITUP_TESTS_MEASURE_H
#define FITUP_TESTS_MEASURE_H

#include "tests/support/check.h"
#include "tests/support/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

typedef struct {
    double wall_ms, cpu_ms, peak_mb;
} Cost;

/* Prints a figure, and tells whether it meets its target. */
static inline bool report(const char *what, double value, int decimals, double most)
{
    printf("%-56s %8.*f   at most %g%s\n", what, decimals, value, most,
           value <= most ? "" : "   MISSED");
    return value <= most;
}

static inline double now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static inline double milliseconds(struct timeval time)
{
    return (double)time.tv_sec * 1e3 + (double)time.tv_usec / 1e3;
}

/* `program` is NULL for fitup. */
static inline char **command_line(const char *program, const char *arguments)
{
    Strings words = process_arguments(arguments);
    char **argv = process_argv(&words);
    if (program)
        argv[0] = string_copy(test_arena(), program);
    return argv;
}

/* It has to succeed. */
static inline Cost cost_of_process(char **argv)
{
    posix_spawn_file_actions_t quiet;
    posix_spawn_file_actions_init(&quiet);
    posix_spawn_file_actions_addopen(&quiet, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&quiet, STDOUT_FILENO, STDERR_FILENO);
    pid_t pid;
    int status;
    struct rusage usage;
    double start = now_ms();
    assert_that(posix_spawnp(&pid, argv[0], &quiet, NULL, argv, environ) == 0 &&
                    wait4(pid, &status, 0, &usage) == pid && status == 0,
                "%s %s failed", argv[0], argv[1]);
    double took = now_ms() - start;
    posix_spawn_file_actions_destroy(&quiet);
    return (Cost){took, milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime),
                  (double)usage.ru_maxrss * 1024 / 1e6};
}

static inline int by_size(const void *a, const void *b)
{
    return ORDER(*(const double *)a, *(const double *)b);
}

/* Sorts them. */
static inline double median(double *values, size_t count)
{
    sort_items(values, count, sizeof *values, by_size);
    return values[count / 2];
}

#endif
