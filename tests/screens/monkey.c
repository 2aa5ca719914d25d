/* Seeded random keys. Whatever they do, the menus go on and the job can still be rebuilt. */
#include "tests/screens/operator.h"

#include "tests/support/random.h"

#include <stdlib.h>

enum {
    SEEDS = 4,
    PRESSES = 300
};

/* No ":", "9" or "w": the shell, scripts and saved files reach outside the menus. A key that is
 * listed twice comes twice as often. */
static const char letters[] =
    "\r\r\r\r" SAVE SAVE SAVE TAB TAB BACKSPACE CTRL_U "123456780-, nnjghkcxrditfsvpuUl/?>]";
static const char *const sequences[] = {ARROW_DOWN, ARROW_DOWN, ARROW_UP, ARROW_LEFT, ARROW_RIGHT,
                                        (CONFIRM), "판",
                                        /* A lone Esc would cost its delay each time. */
                                        (ESCAPE CTRL_L), (ESCAPE CTRL_L)};

static const char *random_key(Random *random)
{
    if (random_int(random, 0, 4) == 0)
        return RANDOM_PICK(random, sequences);
    return string_slice(test_arena(), letters + random_int(random, 0, (int)strlen(letters) - 1), 1);
}

static void press_at_random(Terminal *terminal, Random *random)
{
    for (int i = 0; i < PRESSES; i++) {
        if (random_int(random, 0, 50) == 0)
            terminal_resize(terminal, random_int(random, 40, 130), random_int(random, 12, 45));
        terminal_press(terminal, random_key(random));
        if (string_starts(terminal_row(terminal, 0), "fitup jobs"))
            terminal_press(terminal, ENTER);
    }
}

static void random_keys_break_nothing(void **state)
{
    (void)state;
    run_ok("demo");
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        const char *job = seed % 2 ? "center-frame" : "four-plates";
        /* The same operator would first be offered the form that was left. */
        setenv("FITUP_OPERATOR", string_printf(test_arena(), "operator %d", (int)seed), true);
        Terminal *terminal = open_job(seed % 4 < 2 ? VT100 : XTERM, job);
        press_at_random(terminal, &(Random){seed});
        terminal_hang_up(terminal);
        assert_that(terminal_wait_exit(terminal) == 0, "seed %d:\n%s", (int)seed,
                    terminal_screen(terminal));
        run_ok("dump %s -o job.fitup", job);
        run_ok("--db rebuilt-%d.db run job.fitup", (int)seed);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(random_keys_break_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
