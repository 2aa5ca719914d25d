/* There is help on every command and every page, and it needs no database. */
#include "tests/flows/flow.h"

#include "core/base/utf8.h"
#include "tui/command/command.h"

#include <string.h>

static void assert_fits_80_columns(const char *page)
{
    Strings lines = string_split(test_arena(), page, '\n');
    EACH (const char *, line, &lines)
        assert_that(utf8_cells(*line) <= 80, "too wide:\n%s", *line);
}

static void every_command_is_listed_and_gives_its_keys(void **state)
{
    (void)state;
    const char *list = run_ok("help");
    Commands commands = commands_all(test_arena());
    assert_true(commands.count > 0);
    EACH (const Command *, command, &commands) {
        const char *page = run_ok("help %s", (*command)->name);
        const Schema *chart = (*command)->chart;
        assert_holds(list, chart ? text_of("CHART%s", (*command)->name + strlen(chart->word))
                                 : (*command)->name);
        assert_holds(list, chart ? chart->word : "");
        assert_holds(page, (*command)->name);
        assert_lacks(page, "(null)");
        assert_fits_80_columns(page);
        EACH (const Field, field, command_fields(*command))
            assert_holds(page, field->key);
    }
    assert_false(sandbox_has("shop.db"));
}

static void every_page_is_shown(void **state)
{
    (void)state;
    Csv topics = run_csv("help topics");
    assert_holds(column_of(topics, "topic"), "database");
    for (size_t i = 0; i < topics.rows.count; i++) {
        const char *page = run_ok("help %s", csv_text(&topics, i, "topic"));
        assert_true(*page);
        assert_fits_80_columns(page);
    }
}

static void can_be_asked_for_in_any_way(void **state)
{
    (void)state;
    const char *page = run_ok("help plate add");
    assert_holds(page, "plate add JOB NAME");
    assert_text(run_ok("plate add some-job --help"), page);
    assert_text(run_ok("help 'plate add'"), page);
    assert_holds(run_ok("plate -h"), "plate mirror");
    assert_holds(run_ok("--help"), "job new");
    assert_holds(run_ok("--version"), "fitup ");
    run_fails(2, "no help on \"knitting\"", "help knitting");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(every_command_is_listed_and_gives_its_keys),
        sandbox_test(every_page_is_shown),
        sandbox_test(can_be_asked_for_in_any_way),
    };
    return cmocka_run_group_tests_name("help", tests, NULL, NULL);
}
