/* Measures the check of a mold of 2,000 pins, for help/speed.md. Exits with 1 if it is too slow. */
#include "tests/bench/measure.h"
#include "tests/support/sandbox.h"

enum {
    RUNS = 11,
    MOST_MS = 500
};

int main(void)
{
    static const char *const commands[] = {"check big", "table big holes"};
    sandbox_setup(NULL);
    sandbox_write("big.fitup",
                  "job new big kind=mold\n"
                  "part add big A length=1000 width=600 thickness=60 material=S50C\n"
                  "part add big B length=1000 width=600 thickness=30 material=S50C on=A\n"
                  "feature add big eject-pin-hole pins part=A diameter=4 x=-475 y=-280 "
                  "pattern=grid count=100 rows=20 step-x=9.6 step-y=29\n"
                  "feature add big eject-pin-hole part=B holds=head follows=pins\n"
                  "feature add big cooling-channel part=A diameter=8 x=-269.5 pattern=row "
                  "count=19 step-x=29\n");
    run_ok("run big.fitup");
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
