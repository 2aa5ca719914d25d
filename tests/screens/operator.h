/* What an operator does and sees in most screen tests. All lives in the test arena. */
#ifndef FITUP_TESTS_OPERATOR_H
#define FITUP_TESTS_OPERATOR_H

#include "tests/support/terminal.h"

#include <string.h>

#define CTRL_C "\003"
#define CTRL_L "\014"
#define CTRL_U "\025"
#define SAVE "\030"
#define TAB "\t"
/* The second answer to a question. It only counts once the question is on the screen. */
#define CONFIRM ARROW_DOWN ENTER

#define VT100 ((TerminalSetup){0})
#define XTERM ((TerminalSetup){"xterm-256color", "C.UTF-8"})

enum {
    HEADING_ROW = 2,
    FIRST_ROW = 3
};

/* Types, and asserts a part of the finished screen. */
#define press_and_see(terminal, keys, text) \
    (terminal_press(terminal, keys), assert_shows(terminal, text))
#define assert_shows(terminal, text) assert_holds(screen_words(terminal), text)
#define assert_hides(terminal, text) assert_lacks(screen_words(terminal), text)

/* With each run of spaces made one, so that a test does not depend on the widths of columns. */
static inline const char *squeezed(const char *text)
{
    Text words = {.arena = test_arena()};
    for (; *text; text++)
        if (text[0] != ' ' || text[1] != ' ')
            text_add_bytes(&words, text, 1);
    return text_string(&words);
}

static inline const char *screen_words(const Terminal *terminal)
{
    return squeezed(terminal_screen(terminal));
}

static inline const char *row_words(const Terminal *terminal, int row)
{
    return squeezed(terminal_row(terminal, row));
}

static inline void press_times(Terminal *terminal, const char *keys, int times)
{
    for (int i = 0; i < times; i++)
        terminal_press(terminal, keys);
}

static inline Terminal *open_menus(TerminalSetup setup)
{
    Terminal *terminal = terminal_start(setup);
    terminal_wait_for(terminal, "fitup jobs");
    terminal_wait_idle(terminal);
    return terminal;
}

static inline Terminal *open_job(TerminalSetup setup, const char *name)
{
    Terminal *terminal = open_menus(setup);
    press_and_see(terminal, string_printf(test_arena(), "/%s" ENTER, name), "> Plates");
    return terminal;
}

static inline Terminal *open_example(TerminalSetup setup, const char *name)
{
    run_ok("demo");
    return open_job(setup, name);
}

/* From a job's page. A sanitizer's findings come out in the exit status. */
static inline void quit_job(Terminal *terminal)
{
    terminal_type(terminal, "qq");
    assert_that(terminal_wait_exit(terminal) == 0, "a bad end:\n%s", terminal_screen(terminal));
}

static inline void run_script(const char *script)
{
    sandbox_write("setup.fitup", script);
    run_ok("run setup.fitup");
}

/* Job "tee": 1 base, 300 x 200 x 10, and 2 web, 300 x 100 x 8, not joined. */
static inline void make_two_plates(void)
{
    run_script("job new tee kind=weldment\n"
               "plate add tee base length=300 width=200 thickness=10\n"
               "plate add tee web length=300 width=100 thickness=8\n");
}

static inline Terminal *open_two_plates(TerminalSetup setup)
{
    make_two_plates();
    return open_job(setup, "tee");
}

/* Job "deck": plate 1, with ribs 2 to 60 welded across it. */
static inline void make_deck(void)
{
    run_script("job new deck kind=weldment\n"
               "plate add deck deck length=400 width=3000 thickness=10\n"
               "plate add deck rib length=400 width=80 thickness=8\n"
               "joint add deck tee onto=deck plate=rib center-line=50\n"
               "groove add deck 1,2 fillet double\n"
               "plate repeat deck rib count=58 pitch=50\n");
}

static inline double stored_number(const char *job, const char *table, size_t row, const char *key)
{
    Csv csv = run_csv("table %s %s", job, table);
    return csv_number(&csv, row, key);
}

static inline size_t stored_rows(const char *job, const char *table)
{
    return run_csv("table %s %s", job, table).rows.count;
}

#endif
