/* Measures the figures of help/speed.md for planning. Exits with 1 if one misses its target. */
#include "tests/bench/measure.h"
#include "tests/support/sandbox.h"

enum {
    RUNS = 11,
    COLUMNS = 50,
    ROWS = 40,
    PITCH = 14,
    MOST_MS = 1000
};

static void add_plate(Text *script, const char *job)
{
    text_printf(
        script,
        "job new %s kind=mold\npart add %s P length=800 width=590 thickness=30 material=S50C\n",
        job, job);
}

int main(void)
{
    static const char *const commands[] = {"table grid operations", "table apart operations"};
    Text script = {.arena = test_arena()};
    sandbox_setup(NULL);
    add_plate(&script, "grid");
    text_printf(&script,
                "feature add grid precise-hole part=P diameter=6 pattern=grid count=%d rows=%d "
                "step-x=%d step-y=%d\n",
                COLUMNS, ROWS, PITCH, PITCH);
    add_plate(&script, "apart");
    for (int i = 0; i < COLUMNS * ROWS; i++)
        text_printf(&script, "feature add apart precise-hole part=P diameter=%d x=%d y=%d\n",
                    4 + i % 7, PITCH * (i % COLUMNS - COLUMNS / 2),
                    PITCH * (i / COLUMNS - ROWS / 2));
    sandbox_write("plates.fitup", text_string(&script));
    run_ok("run plates.fitup");
    bool met = true;
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        double cpu_ms[RUNS];
        for (int run = 0; run < RUNS; run++)
            cpu_ms[run] = cost_of_process(command_line(NULL, commands[i])).cpu_ms;
        met &= report(string_printf(test_arena(), "%s, CPU ms", commands[i]), median(cpu_ms, RUNS),
                      0, MOST_MS);
    }
    sandbox_teardown(NULL);
    return !met;
}
