/* Any name survives the database, a dump and the tables, and none can drive a terminal. */
#include "tests/flows/flow.h"

#include "core/format/words.h"

#include <string.h>

static const char *const names[] = {"it's",
                                    "\"quoted\"",
                                    "1/2\" bar",
                                    "a,b",
                                    "1,2",
                                    "a;b",
                                    "back\\slash\\",
                                    "\\x41",
                                    "측판 가",
                                    "esc\x1b[2J",
                                    "bell\a",
                                    "two\nlines",
                                    "tab\tbed",
                                    "=SUM(A1)",
                                    "L=200",
                                    "id=7",
                                    "1",
                                    "2",
                                    "007",
                                    "4140",
                                    "-x",
                                    "--db",
                                    "--",
                                    "-5",
                                    "#1",
                                    "#9",
                                    "# note",
                                    "%s%n",
                                    "hard\xC2\xA0space",
                                    "“curly”",
                                    "'); DROP TABLE job; --"};

/* As in a script. */
static const char *spelled(const char *name)
{
    Text text = {.arena = test_arena()};
    word_write(&text, (Word){.value = name});
    return text_string(&text);
}

#define run_words(...) assert_exit(run_argv(NULL, (const char *[]){__VA_ARGS__, NULL}), 0, "")

/* A job, a material, a plate that is joined and welded, and a note all bear the name. */
static void build_job(const char *name)
{
    const char *as_name = text_of("name=%s", name), *job = text_of("job=%s", name);
    run_words("job", "new", as_name, "kind=weldment");
    run_words("material", "add", as_name, "density=1000");
    run_words("job", "set", job, text_of("note=%s", name));
    run_words("plate", "add", job, "base", "length=200", "width=100", "thickness=10");
    run_words("plate", "add", job, as_name, "length=200", "width=50", "thickness=10",
              text_of("material=%s", name));
    run_script(text_of("joint add %s tee onto=base plate=#2\ngroove add %s \"#1\" fillet double",
                       spelled(name), spelled(name)));
}

static void assert_harmless(const char *text)
{
    assert_that(!strpbrk(text, "\a\x1b\t"), "a control byte stands in:\n%s", text);
}

static void any_name_comes_back_from_a_dump(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *name = names[i], *copy = text_of("%zu.db", i);
        build_job(name);
        run_words("dump", text_of("job=%s", name), "-o", "dump.fitup");
        assert_harmless(sandbox_read("dump.fitup"));
        run_ok("--db %s run dump.fitup", copy);
        assert_text(sql(copy, "SELECT job, name, material, mass FROM plates WHERE id = 2"),
                    text_of("%s|%s|%s|0.1\n", name, name, name));
        assert_text(sql(copy, "SELECT note FROM weldment"), text_of("%s\n", name));
        assert_text(sql(copy, "SELECT plate_a, plate_b, length FROM weld_lines"),
                    "1|2|200.0\n1|2|200.0\n");
    }
}

static void no_control_byte_is_printed(void **state)
{
    (void)state;
    build_job("a\x1b[2J\a");
    const char *job = spelled("a\x1b[2J\a");
    assert_harmless(job_portrait(job));
    assert_harmless(run_ok("job list"));
    assert_harmless(run_ok("history %s", job));
    assert_harmless(run_ok("table %s plates --format csv", job));
    assert_harmless(run_ok("view %s blank=2", job));
    assert_harmless(run_refused(1, "confirm", "plate delete %s 2", job));
    assert_harmless(run("job delete %s", job).err);
}

static void tables_quote_as_their_format_asks(void **state)
{
    (void)state;
    run_script("material add 'a,\"b\"' density=100\nmaterial add '=1+1' density=100\nmaterial add "
               "철판 density=100");
    assert_holds(run_ok("material list --format csv"),
                 "\"a,\"\"b\"\"\",100,other\n'=1+1,100,other\n철판,100,other\n");
    assert_holds(run_ok("material list --format json"), "\"a,\\\"b\\\"\"");
    /* Each Korean letter takes two of the column's nine cells. */
    assert_holds(run_ok("material list"), "\n철판           100  other\n");
}

static void a_number_that_could_be_two_plates_is_refused(void **state)
{
    (void)state;
    run_ok("plate set four-plates floor name=2");
    run_refused(1, "say \"#1\" or \"#2\"", "plate set four-plates 2 thickness=5");
    run_ok("plate set four-plates '#2' thickness=5");
    assert_text(run_column("thickness", "table four-plates plates"), "10|5|10|10");
}

static void two_dashes_end_the_options(void **state)
{
    (void)state;
    run_ok("job new -- --db kind=weldment");
    assert_text(sql("shop.db", "SELECT name FROM jobs"), "--db\n");
    run_refused(1, "not UTF-8", "job new \"\\xff\" kind=weldment");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(any_name_comes_back_from_a_dump),
        sandbox_test(no_control_byte_is_printed),
        sandbox_test(tables_quote_as_their_format_asks),
        demo_test(a_number_that_could_be_two_plates_is_refused),
        sandbox_test(two_dashes_end_the_options),
    };
    return cmocka_run_group_tests_name("names", tests, NULL, NULL);
}
