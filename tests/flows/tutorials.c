/* Runs the commands of every tutorial in the manual, as a reader would type them. */
#include "tests/flows/flow.h"

#include "tests/support/kernel.h"
#include "tests/support/process.h"
#include "tui/command/manual.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static Outcome run_in_shell(const char *line)
{
    char *argv[] = {text_of("/bin/sh"), text_of("-c"),
                    text_of("fitup() { \"$FITUP\" \"$@\"; }; %s", line), NULL};
    pid_t pid = fork();
    if (pid == 0)
        process_become(argv, open("/dev/null", O_RDONLY), creat(".out", 0600), creat(".err", 0600));
    int status = process_wait(pid);
    return (Outcome){status, sandbox_read(".out"), sandbox_read(".err"), line};
}

static void follow(const Embedded *tutorial)
{
    Strings lines = string_split(test_arena(), tutorial->text, '\n');
    int commands = 0;
    EACH (const char *, line, &lines) {
        if (!string_starts(*line, "    fitup "))
            continue;
        Outcome outcome = run_in_shell(*line);
        if (outcome.status && strstr(outcome.err, "need the geometry kernel"))
            need_kernel();
        assert_exit(outcome, strstr(*line, "# fails") != NULL, "");
        commands++;
    }
    assert_that(commands > 3, "%s has hardly any commands", tutorial->name);
}

static void its_commands_work(void **state)
{
    for (const Embedded *page = manual_pages; page->name; page++) {
        if (string_equal(page->name, *state)) {
            follow(page);
            return;
        }
    }
    fail_at(THIS_LINE, "the manual has no page %s", (const char *)*state);
}

#define tutorial_test(page)                                                \
    {                                                                      \
        page, its_commands_work, sandbox_setup, sandbox_teardown, (char[]) \
        {                                                                  \
            page                                                           \
        }                                                                  \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        tutorial_test("tutorial-weldment"), tutorial_test("tutorial-mold"),
        tutorial_test("tutorial-part"),     tutorial_test("tutorial-design"),
        tutorial_test("tutorial-drawing"),
    };
    return cmocka_run_group_tests_name("tutorials", tests, NULL, NULL);
}
