/* Measures the figures of help/speed.md for small jobs. Exits with 1 if one misses its target. */
#include "tests/bench/measure.h"
#include "tests/screens/traffic.h"

#include <unistd.h>

enum {
    RUNS = 501,
    QUIET_SECONDS = 5,
    MOST_TIMES_SQLITE = 3,
    MOST_MEGABYTES = 12
};

static bool measure_memory(void)
{
    Terminal *terminal = open_example(XTERM, "center-frame");
    move_everywhere(terminal);
    for (const char *key = "6a?q3\rq2\rq1"; *key; key++)
        terminal_press(terminal, (char[]){*key, '\0'});
    double megabytes = terminal_peak_megabytes(terminal);
    quit_job(terminal);
    return report("menus, peak resident MB", megabytes, 1, MOST_MEGABYTES);
}

/* By turns, so that a busy moment slows both. */
static bool measure_lookup(void)
{
    char **fitup = command_line(NULL, "table center-frame welds"),
         **sqlite = command_line("sqlite3", "shop.db \"select * from material\"");
    double ours[RUNS], theirs[RUNS];
    for (int i = 0; i < RUNS; i++) {
        ours[i] = cost_of_process(fitup).wall_ms;
        theirs[i] = cost_of_process(sqlite).wall_ms;
    }
    const char *what = string_printf(test_arena(), "lookup, times sqlite3 (%.2f ms to %.2f ms)",
                                     median(ours, RUNS), median(theirs, RUNS));
    return report(what, median(ours, RUNS) / median(theirs, RUNS), 2, MOST_TIMES_SQLITE);
}

static bool measure_first_and_idle(void)
{
    Terminal *terminal = open_menus(VT100);
    bool met = report("bytes, first screen", (double)terminal_received(terminal).length, 0,
                      FIRST_SCREEN_BUDGET);
    met &= report("bytes, opening center-frame", (double)cost_of(terminal, ENTER), 0,
                  FIRST_SCREEN_BUDGET);
    terminal_mark(terminal);
    sleep(QUIET_SECONDS);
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
