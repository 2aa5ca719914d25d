/* Measures the figures of help/speed.md for G-code. Exits with 1 if one misses its target. */
#include "tests/bench/measure.h"
#include "tests/support/sandbox.h"

enum {
    MOST_RUNS = 21
};

static bool measure(const char *what, const char *command, size_t runs, double most_ms)
{
    double cpu_ms[MOST_RUNS];
    for (size_t run = 0; run < runs; run++)
        cpu_ms[run] = cost_of_process(command_line(NULL, command)).cpu_ms;
    return report(string_printf(test_arena(), "%s, CPU ms", what), median(cpu_ms, runs), 0,
                  most_ms);
}

int main(void)
{
    bool met = true;
    sandbox_setup(NULL);
    const char *drawing = source_path("../shared/data/dxf/flat/baseplate.dxf");
    if (access(drawing, R_OK) == 0)
        met =
            measure("baseplate.dxf to checked G-code",
                    string_printf(test_arena(), "toolpath '%s' tool=3 depth=8 -o out.ngc", drawing),
                    MOST_RUNS, 200);
    else
        puts("There is no ../shared/data/dxf beside the source.");
    cost_of_process(command_line(NULL, "demo"));
    met &=
        measure("slot-with-boss, its plan's program", "export slot-with-boss gcode -o a/", 5, 200);
    met &=
        measure("two-plate-mold, all its set-ups", "export two-plate-mold gcode -o b/", 3, 10000);
    sandbox_teardown(NULL);
    return !met;
}
