/* Tab completion in a real bash. */
#include "tests/screens/operator.h"

static Terminal *open_bash(void)
{
    sandbox_write("rc", "PS1='$ '; PATH=${FITUP%/*}:$PATH; HISTFILE=\n"
                        ". \"$FITUP_SOURCE\"/help/fitup.bash\n");
    Terminal *terminal = terminal_start((TerminalSetup){
        .locale = "C.UTF-8", .columns = 200, .program = "/bin/bash", .arguments = "--rcfile rc"});
    terminal_wait_for(terminal, "$");
    terminal_wait_idle(terminal);
    return terminal;
}

/* The % shows when bash has done, and whether it has put a space after the word. */
static void assert_completes(Terminal *terminal, const char *typed, const char *line)
{
    terminal_press(terminal, CTRL_U CTRL_L);
    terminal_type(terminal, string_printf(test_arena(), "fitup %s" TAB "%%", typed));
    terminal_wait_for(terminal, "%");
    assert_text(terminal_row(terminal, 0), string_printf(test_arena(), "$ fitup %s%%", line));
}

static void tab_completes_commands_names_keys_choices_and_files(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"tabl", "table "},
        {"plate se", "plate set "},
        {"table cent", "table center-frame "},
        {"table center-frame weld-po", "table center-frame weld-points "},
        {"plate set center-frame rea", "plate set center-frame rear\\ wall "},
        {"plate set center-frame 'rear w", "plate set center-frame 'rear wall' "},
        {"plate set center-frame rear\\ wall thi", "plate set center-frame rear\\ wall thickness="},
        {"plate set center-frame 1 material=stai", "plate set center-frame 1 material=stainless "},
        {"--read", "--read-only "},
        {"job list --format j", "job list --format json "},
        {"--db oth", "--db other.db "},
        {"--db ~/other.db view 바", "--db ~/other.db view 바닥 "},
        {"run setu", "run setup.fitup "},
    };
    run_script("demo");
    run_ok("--db other.db job new 바닥 kind=weldment");
    Terminal *terminal = open_bash();
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_completes(terminal, cases[i][0], cases[i][1]);
}

static void a_completed_name_is_never_run(void **state)
{
    (void)state;
    static const char *const starts[] = {"a", "\"a", "'a"};
    run_ok("job new \"a'\\\"$(touch ran)`touch ran`;touch ran !! b\" kind=weldment");
    Terminal *terminal = open_bash();
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        terminal_type(terminal,
                      string_printf(test_arena(), "fitup dump %s" TAB ">dump; echo end $?%zu" ENTER,
                                    starts[i], i));
        terminal_wait_for(terminal, string_printf(test_arena(), "end 0%zu", i));
        assert_holds(sandbox_read("dump"), "job new");
        assert_false(sandbox_has("ran"));
    }
}

static void completing_makes_no_database(void **state)
{
    (void)state;
    assert_text(run_ok("--complete 'fitup job new a template=t-b'"), "t-beam\n");
    assert_text(run_ok("--complete 'fitup plate set a '"), "");
    assert_text(run_ok("--complete 'fitup view '"), "");
    assert_false(sandbox_has("shop.db"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(tab_completes_commands_names_keys_choices_and_files),
        terminal_test(a_completed_name_is_never_run),
        terminal_test(completing_makes_no_database),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
