/* The terminals and locales on which each pitfall is tried. All lives in the test arena. */
#ifndef FITUP_TESTS_EVERYWHERE_H
#define FITUP_TESTS_EVERYWHERE_H

#include "tests/screens/operator.h"

typedef struct {
    void (*attempt)(TerminalSetup setup);
} Pitfall;

static inline void try_everywhere(void **state)
{
    static const char *const terms[] = {"vt100", "vt220",  "linux",
                                        "putty", "screen", "xterm-256color"};
    static const char *const locales[] = {"C", "C.UTF-8", EUC_KR};
    const Pitfall *pitfall = *state;
    make_two_plates();
    Bytes fresh = sandbox_read_bytes("shop.db");
    for (size_t i = 0; i < COUNT_OF(terms) * COUNT_OF(locales); i++) {
        TerminalSetup setup = {terms[i / COUNT_OF(locales)], locales[i % COUNT_OF(locales)]};
        print_message("%s in %s\n", setup.term, setup.locale);
        pitfall->attempt(setup);
        assert_int_equal(terminal_teardown(NULL), 0);
        sandbox_setup(NULL);
        sandbox_write_bytes("shop.db", fresh);
    }
}

/* Runs `void function(TerminalSetup)` for each terminal in each locale, on a database with job
 * "tee". */
#define everywhere_test(function)                                               \
    {                                                                           \
#function, try_everywhere, sandbox_setup, terminal_teardown, &(Pitfall) \
        {                                                                       \
            function                                                            \
        }                                                                       \
    }

#endif
