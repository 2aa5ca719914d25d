/* Tables as text, CSV and JSON, with names that would break a careless writer. */
#include "core/format/report.h"
#include "tests/support/check.h"
#include "tests/support/csv.h"

static const Column columns[] = {{"name", COLUMN_TEXT},
                                 {"length", COLUMN_NUMBER, UNIT_LENGTH, "len"}};

static void add(Table *table, const char *name, double length)
{
    table_add(table, (Row){.cells = (Cell[]){TEXT_CELL(name), NUMBER_CELL(length)}});
}

static Table *one_row(const char *name, double length)
{
    Table *table = table_new(test_arena(), columns, COUNT_OF(columns));
    add(table, name, length);
    return table;
}

static Table *plates(void)
{
    Table *table = one_row("바닥판", 254);
    add(table, "\033[H", -12.7);
    add(table, "rib", NAN);
    add(table, NULL, 0);
    return table;
}

static const char *written(const Table *table, Format format, Display display)
{
    Text out = {.arena = test_arena()};
    report_write(&out, table, format, display);
    return text_string(&out);
}

static void text_lines_up_letters_and_points(void **state)
{
    (void)state;
    assert_text(written(plates(), FORMAT_TEXT, DISPLAY_MM), "name    length\n"
                                                            "바닥판   254.0\n"
                                                            "?[H      -12.7\n"
                                                            "rib\n"
                                                            "           0.0\n");
}

static void text_in_inches_says_so(void **state)
{
    (void)state;
    assert_text(written(one_row("rib", 1.5875), FORMAT_TEXT, DISPLAY_INCH), "name  length\n"
                                                                            "rib   0.0625\n"
                                                                            "(in)\n");
}

static void a_brief_layout_takes_the_short_heading(void **state)
{
    (void)state;
    const ColumnLayout *layouts = report_layout(test_arena(), plates(), DISPLAY_MM, true);
    assert_text(layouts[0].heading, "name");
    assert_text(layouts[1].heading, "len");
    assert_int_equal(layouts[1].width, sizeof "254.0" - 1);
}

static void each_unit_is_named_once(void **state)
{
    (void)state;
    static const Column mixed[] = {{"id", COLUMN_NUMBER},
                                   {"x", COLUMN_NUMBER, UNIT_LENGTH},
                                   {"mass", COLUMN_NUMBER, UNIT_MASS},
                                   {"y", COLUMN_NUMBER, UNIT_LENGTH}};
    const Table *table = table_new(test_arena(), mixed, COUNT_OF(mixed));
    assert_text(report_units(test_arena(), table, DISPLAY_MM), "mm, kg");
}

static void programs_always_get_millimetres(void **state)
{
    (void)state;
    assert_text(written(plates(), FORMAT_CSV, DISPLAY_INCH),
                "name,length\n바닥판,254\n?[H,-12.7\nrib,\n,0\n");
    assert_text(written(plates(), FORMAT_JSON, DISPLAY_INCH),
                "[\n"
                "  {\"name\": \"바닥판\", \"length\": 254},\n"
                "  {\"name\": \"\\u001b[H\", \"length\": -12.7},\n"
                "  {\"name\": \"rib\", \"length\": null},\n"
                "  {\"name\": null, \"length\": 0}\n"
                "]\n");
}

static void an_empty_table_is_still_well_formed(void **state)
{
    (void)state;
    const Table *table = table_new(test_arena(), columns, COUNT_OF(columns));
    assert_text(written(table, FORMAT_TEXT, DISPLAY_MM), "name  length\n");
    assert_text(written(table, FORMAT_CSV, DISPLAY_MM), "name,length\n");
    assert_text(written(table, FORMAT_JSON, DISPLAY_MM), "[]\n");
}

static void awkward_names_are_quoted_and_escaped(void **state)
{
    (void)state;
    static const struct {
        const char *name, *csv, *json;
    } names[] = {
        {"1/2\" rib", "\"1/2\"\" rib\"", "1/2\\\" rib"},
        {"a,b", "\"a,b\"", "a,b"},
        {"a;b", "\"a;b\"", "a;b"},
        {"a\nb", "\"a\nb\"", "a\\u000ab"},
        {"a\\b", "a\\b", "a\\\\b"},
        {"a\r\177\xC2\x9B", "a???", "a\\u000d\\u007f\\u009b"},
        {"\xFF🔧", "?🔧", "\\ufffd🔧"},
        {"=1+2", "'=1+2", "=1+2"},
        {"@a", "'@a", "@a"},
        {"+a", "'+a", "+a"},
        {"-a,b", "\"'-a,b\"", "-a,b"},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Table *table = one_row(names[i].name, 1);
        assert_text(written(table, FORMAT_CSV, DISPLAY_MM),
                    string_printf(test_arena(), "name,length\n%s,1\n", names[i].csv));
        assert_holds(written(table, FORMAT_JSON, DISPLAY_MM),
                     string_printf(test_arena(), "{\"name\": \"%s\", ", names[i].json));
    }
}

static void csv_reads_back(void **state)
{
    (void)state;
    static const char name[] = "\"판\",\n\"\"";
    Table *table = plates();
    add(table, name, 1000.0 / 3);
    Csv csv = csv_parse(written(table, FORMAT_CSV, DISPLAY_MM));
    assert_int_equal(csv.rows.count, 5);
    assert_near(csv_number(&csv, csv_find(&csv, "name", name), "length"), 333.333333, 0);
}

/* JSON has no word for it, and one "inf" would make the whole file unreadable. */
static void infinity_is_written_as_no_number(void **state)
{
    (void)state;
    const Table *table = one_row("rib", HUGE_VAL);
    assert_holds(written(table, FORMAT_JSON, DISPLAY_MM), "\"length\": null}");
    assert_text(written(table, FORMAT_CSV, DISPLAY_MM), "name,length\nrib,\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_lines_up_letters_and_points),
        cmocka_unit_test(text_in_inches_says_so),
        cmocka_unit_test(a_brief_layout_takes_the_short_heading),
        cmocka_unit_test(each_unit_is_named_once),
        cmocka_unit_test(programs_always_get_millimetres),
        cmocka_unit_test(an_empty_table_is_still_well_formed),
        cmocka_unit_test(awkward_names_are_quoted_and_escaped),
        cmocka_unit_test(csv_reads_back),
        cmocka_unit_test(infinity_is_written_as_no_number),
    };
    return cmocka_run_group_tests_name("report", tests, NULL, NULL);
}
