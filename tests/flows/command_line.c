/* What outside scripts rely on: formats, options, streams and exit codes. */
#include "tests/flows/flow.h"

#include <stdlib.h>

#define MATERIALS_CSV                                                                             \
    "name,density,family\nsteel,7850,steel\nstainless,7900,stainless\naluminium,2700,aluminium\n" \
    "S50C,7850,other\nP20,7850,other\nH13,7850,other\nNAK80,7800,other\n"

static void prints_a_table_in_three_formats(void **state)
{
    (void)state;
    assert_text(run_ok("material list"), "name       density  family\n"
                                         "steel         7850  steel\n"
                                         "stainless     7900  stainless\n"
                                         "aluminium     2700  aluminium\n"
                                         "S50C          7850  other\n"
                                         "P20           7850  other\n"
                                         "H13           7850  other\n"
                                         "NAK80         7800  other\n");
    assert_text(run_ok("material list --format csv"), MATERIALS_CSV);
    assert_text(run_ok("material list --format json"),
                "[\n"
                "  {\"name\": \"steel\", \"density\": 7850, \"family\": \"steel\"},\n"
                "  {\"name\": \"stainless\", \"density\": 7900, \"family\": \"stainless\"},\n"
                "  {\"name\": \"aluminium\", \"density\": 2700, \"family\": \"aluminium\"},\n"
                "  {\"name\": \"S50C\", \"density\": 7850, \"family\": \"other\"},\n"
                "  {\"name\": \"P20\", \"density\": 7850, \"family\": \"other\"},\n"
                "  {\"name\": \"H13\", \"density\": 7850, \"family\": \"other\"},\n"
                "  {\"name\": \"NAK80\", \"density\": 7800, \"family\": \"other\"}\n"
                "]\n");
    assert_text(run_ok("job list --format json"), "[]\n");
}

static void json_has_numbers_as_numbers(void **state)
{
    (void)state;
    run_ok("table center-frame welds --format json -o welds.json");
    const char *query = text_of("SELECT count(*), sum(json_type(value, '$.nx') = 'real'), "
                                "max(value ->> 'x2') FROM json_each('%s')",
                                sandbox_read("welds.json"));
    assert_text(sql("scratch.db", query), "12|12|500\n");
}

static void takes_options_anywhere(void **state)
{
    (void)state;
    static const char *const lines[] = {"--format csv material list", "material --format csv list",
                                        "material list --format=csv", "MATERIAL List --format CSV",
                                        "material list -o - --format csv"};
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        assert_text(run_ok("%s", lines[i]), MATERIALS_CSV);
}

static void writes_the_result_to_a_file(void **state)
{
    (void)state;
    sandbox_write("out.csv",
                  "an older and much longer text, of which nothing may be left at the end\n");
    assert_text(run_ok("-o out.csv material list --format csv"), "");
    assert_text(sandbox_read("out.csv"), MATERIALS_CSV);
    run_fails(1, "no job", "table nothing plates -o out.csv");
    assert_text(sandbox_read("out.csv"), MATERIALS_CSV);
    run_refused(1, "cannot write nowhere/out.csv", "material list -o nowhere/out.csv");
    run_refused(1, "is a database", "material list -o shop.db");
}

static void keeps_messages_apart_from_results(void **state)
{
    (void)state;
    assert_text(assert_exit(run("job new a kind=weldment"), 0, "Made job a."), "");
    assert_text(run("job list").err, "");
}

static void wrong_usage_is_exit_2(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"tabel center-frame welds", "Did you mean \"table\"?"},
        {"plate", "is followed by one of add"},
        {"table", "the job is missing"},
        {"table center-frame", "table is missing"},
        {"table center-frame wleds", "Did you mean \"welds\"?"},
        {"table center-frame welds extra", "one word too many"},
        {"table center-frame welds colour=red", "\"colour\" is not a key"},
        {"table center-frame welds sort=id sort=x1", "given twice"},
        {"job new a", "kind is missing"},
        {"job list --format xml", "text, csv or json"},
        {"job list --verbose", "no option --verbose"},
        {"job list --read-only=no", "takes no value"},
        {"job list -o", "-o needs a value"},
        {"--db --read-only demo", "--db needs a value"},
        {"param set center-frame span", "NAME=VALUE"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        run_refused(2, cases[i][1], "%s", cases[i][0]);
}

static void a_failed_check_is_exit_1(void **state)
{
    (void)state;
    run_ok("plate add four-plates spare length=10 width=10 thickness=1");
    assert_holds(run_fails(1, "1 fault", "check four-plates"), "spare");
    Csv faults = csv_parse(run_fails(1, "1 fault", "check four-plates --format csv"));
    assert_text(column_of(faults, "kind"), "loose");
}

static void finds_its_database(void **state)
{
    (void)state;
    run_ok("job new given kind=weldment --db given.db");
    run_ok("job new variable kind=weldment");
    unsetenv("FITUP_DB");
    run_ok("job new xdg kind=weldment");
    unsetenv("XDG_DATA_HOME");
    run_ok("job new home kind=weldment");
    assert_text(sql("given.db", "SELECT name FROM jobs"), "given\n");
    assert_text(sql("shop.db", "SELECT name FROM jobs"), "variable\n");
    assert_text(sql("data/fitup/shop.db", "SELECT name FROM jobs"), "xdg\n");
    assert_text(sql(".local/share/fitup/shop.db", "SELECT name FROM jobs"), "home\n");
}

static void the_shell_reads_a_pipe(void **state)
{
    (void)state;
    const char *lines = "job new a kind=weldment\n\n# a comment\nmaterial list --format "
                        "csv\nquit\njob new b kind=weldment\n";
    assert_text(assert_exit(run_with_input(lines, "shell"), 0, "Made job a."), MATERIALS_CSV);
    assert_text(run_column("name", "job list"), "a");
}

static void the_shell_goes_on_after_a_refusal(void **state)
{
    (void)state;
    const char *lines = "job new a kind=weldment\nparam add a x=x\nparam add a y=2";
    assert_exit(run_with_input(lines, "shell"), 1, "circular");
    assert_text(run_column("name", "table a params"), "y");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(prints_a_table_in_three_formats),
        demo_test(json_has_numbers_as_numbers),
        sandbox_test(takes_options_anywhere),
        sandbox_test(writes_the_result_to_a_file),
        sandbox_test(keeps_messages_apart_from_results),
        demo_test(wrong_usage_is_exit_2),
        demo_test(a_failed_check_is_exit_1),
        sandbox_test(finds_its_database),
        sandbox_test(the_shell_reads_a_pipe),
        sandbox_test(the_shell_goes_on_after_a_refusal),
    };
    return cmocka_run_group_tests_name("command_line", tests, NULL, NULL);
}
