/* Measures the figures of help/speed.md for large jobs. Exits with 1 if one misses its target. */
#include "tests/bench/measure.h"
#include "tests/support/sandbox.h"

enum {
    RUNS = 11,
    MOST_MEGABYTES = 60,
    MOST_GROWTH = 15
};

typedef enum {
    LARGE,
    TENFOLD,
    SIZES
} Size;

/* As many ribs in a bay as stiffeners, which makes 1 + n * n plates: 901 and 9026. */
static const int stiffeners[SIZES] = {30, 95};

typedef struct {
    const char *what;
    double most_ms;
    const char *commands[2]; /* the second may be NULL */
} Task;

/* In this order, on a new database. The first is given the counts. */
static const Task tasks[] = {
    {"build", 2000, {"job new big template=stiffened-panel"}},
    {"edit a plate, and check", 300, {"plate set big 500 width=100", "check big"}},
    {"edit a parameter, and check", 300, {"param set big spacing=450", "check big"}},
    {"view", 50, {"view big"}},
};

enum {
    TASKS = COUNT_OF(tasks)
};

typedef struct {
    double cpu_ms[RUNS], wall_ms[RUNS], peak_mb;
} Samples;

static void sample(const Task *task, Size size, int run, Samples *samples)
{
    const char *counts =
        string_printf(test_arena(), "stiffeners=%d ribs=%d", stiffeners[size], stiffeners[size]);
    for (size_t i = 0; i < COUNT_OF(task->commands) && task->commands[i]; i++) {
        Cost cost = cost_of_process(
            command_line(NULL, string_printf(test_arena(), "--db big.db %s %s", task->commands[i],
                                             task == tasks ? counts : "")));
        samples->cpu_ms[run] += cost.cpu_ms;
        samples->wall_ms[run] += cost.wall_ms;
        samples->peak_mb = greater(samples->peak_mb, cost.peak_mb);
    }
}

static bool report_large(const Task *task, Samples *samples)
{
    bool met = report(string_printf(test_arena(), "%s, CPU ms (%.0f by the clock)", task->what,
                                    median(samples->wall_ms, RUNS)),
                      median(samples->cpu_ms, RUNS), 0, task->most_ms);
    return report("  peak resident MB", samples->peak_mb, 1, MOST_MEGABYTES) && met;
}

static bool report_task(const Task *task, Samples samples[SIZES])
{
    double large = median(samples[LARGE].cpu_ms, RUNS),
           tenfold = median(samples[TENFOLD].cpu_ms, RUNS);
    bool met = report_large(task, &samples[LARGE]);
    met &=
        report(string_printf(test_arena(), "  growth with ten times the plates (%.0f ms, %.0f MB)",
                             tenfold, samples[TENFOLD].peak_mb),
               tenfold / large, 1, MOST_GROWTH);
    return met;
}

/* Of the 901 plates alone: the search for the nearest weld grows with the square of their count. */
static bool report_planning(void)
{
    Samples making = {0}, samples = {0};
    static const Task planning = {"plan the order, with torch access", 5000, {"table big order"}};
    sample(tasks, LARGE, 0, &making);
    for (int run = 0; run < RUNS; run++)
        sample(&planning, LARGE, run, &samples);
    return report_large(&planning, &samples);
}

int main(void)
{
    Samples samples[TASKS][SIZES] = {0};
    sandbox_setup(NULL);
    /* By turns, so that a busy moment slows both sizes. */
    for (int run = 0; run < RUNS; run++) {
        for (Size size = LARGE; size < SIZES; size++) {
            for (size_t i = 0; i < TASKS; i++)
                sample(&tasks[i], size, run, &samples[i][size]);
            unlink("big.db");
        }
    }
    bool met = true;
    for (size_t i = 0; i < TASKS; i++)
        met &= report_task(&tasks[i], samples[i]);
    met &= report_planning();
    sandbox_teardown(NULL);
    return !met;
}
