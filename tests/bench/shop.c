/* Measures the figures of help/speed.md for a full shop. Exits with 1 if one misses its target. */
#include "tests/bench/measure.h"
#include "tests/support/sandbox.h"

enum {
    RUNS = 11,
    JOBS = 1000
};

static const struct {
    const char *command;
    double most_ms;
} tasks[] = {{"search rib 29.30", 100},
             {"search steel", 100},
             {"export big sheet", 5000},
             {"export big sheet as=html", 5000}};

int main(void)
{
    Text script = {.arena = test_arena()};
    sandbox_setup(NULL);
    text_add(&script, "job new big template=stiffened-panel stiffeners=30 ribs=30\n"
                      "job new small template=stiffened-panel\n");
    for (int job = 2; job < JOBS; job++)
        text_printf(&script, "job copy small order-%d\n", job);
    sandbox_write("shop.fitup", text_string(&script));
    run_ok("run shop.fitup");
    bool met = true;
    for (size_t i = 0; i < COUNT_OF(tasks); i++) {
        double cpu_ms[RUNS];
        for (int run = 0; run < RUNS; run++)
            cpu_ms[run] = cost_of_process(command_line(NULL, tasks[i].command)).cpu_ms;
        met &= report(string_printf(test_arena(), "%s, CPU ms", tasks[i].command),
                      median(cpu_ms, RUNS), 0, tasks[i].most_ms);
    }
    sandbox_teardown(NULL);
    return !met;
}
