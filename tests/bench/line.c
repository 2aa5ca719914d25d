/* Measures what the common lookups cost on a VT100 at 9600 baud, for help/speed.md. Exits with 1 if
 * one misses its target. */
#include "tests/bench/measure.h"
#include "tests/screens/traffic.h"

enum {
    BYTES_A_SECOND = 9600 / 10, /* with a start and a stop bit */
    MOST_SECONDS = 6
};

/* From the list of jobs to an answer. */
static const struct {
    const char *what, *keys, *answer;
} lookups[] = {
    {"a job's plates", "/four-p\r", "four-plates > Plates"},
    {"a job's weld lines", "/four-p\r3", "> Weld lines"},
    {"a job's grooves", "/four-p\r4", "> Grooves"},
    {"a job's picture", "/four-p\r6", "> View"},
    {"a plate, by name", "/upper sl\r", "> 6 upper slope"},
    {"a mold's plan", "/two-p\r4", "> Operations"},
    {"the grooves for 12 mm", "l\r12", "60 deg"},
    {"the fillet for 12 mm", "lf\r12", "throat"},
    {"weld settings for 6 mm", "ls\r6", "Voltage"},
};

/* Each key waits for its answer, which costs the most: what is typed ahead is not drawn. */
static bool measure(size_t index)
{
    Terminal *terminal = open_menus((TerminalSetup){.serial = true});
    size_t bytes = 0, last = 0;
    for (const char *key = lookups[index].keys; *key; key++)
        bytes += last = cost_of(terminal, (char[]){*key, '\0'});
    assert_shows(terminal, lookups[index].answer);
    terminal_close(terminal);
    const char *what = string_printf(test_arena(), "%s: %zu keys, %zu bytes, last %zu; s",
                                     lookups[index].what, strlen(lookups[index].keys), bytes, last);
    return report(what, (double)bytes / BYTES_A_SECOND, 1, MOST_SECONDS);
}

int main(void)
{
    sandbox_setup(NULL);
    run_ok("demo");
    bool met = true;
    for (size_t i = 0; i < COUNT_OF(lookups); i++)
        met &= measure(i);
    terminal_teardown(NULL);
    return !met;
}
