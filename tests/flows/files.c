/* Files that fitup must leave alone, and --read-only. */
#include "tests/flows/flow.h"

static void assert_refused_untouched(const char *file, const char *message)
{
    static const char *const commands[] = {"job list", "demo", "--read-only job list"};
    Bytes before = sandbox_read_bytes(file);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        run_fails(1, message, "--db %s %s", file, commands[i]);
        assert_unchanged(file, before);
    }
}

static void refuses_a_file_that_is_no_database(void **state)
{
    (void)state;
    sandbox_write("notes.txt", "Order 4711: two frames by Friday\n");
    assert_refused_untouched("notes.txt", "notes.txt is not a fitup database");
    run_fails(1, "cannot", "--db . job list");
}

static void refuses_the_database_of_another_program(void **state)
{
    (void)state;
    sql("other.db", "CREATE TABLE job (name); PRAGMA user_version = 1");
    assert_refused_untouched("other.db", "not a fitup database");
    sql("logged.db", "PRAGMA journal_mode = WAL; CREATE TABLE t (x)");
    assert_refused_untouched("logged.db", "not a fitup database");
    assert_false(sandbox_has("logged.db-wal"));
}

static void refuses_a_newer_format(void **state)
{
    (void)state;
    sql("shop.db", "PRAGMA user_version = 1000");
    assert_refused_untouched("shop.db", "newer fitup");
}

static void refuses_a_file_that_is_cut_short(void **state)
{
    (void)state;
    Bytes whole = sandbox_read_bytes("shop.db");
    const size_t lengths[] = {100, 4096, whole.length / 2, whole.length - 4096, whole.length - 1};
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        sandbox_write_bytes("cut.db", (Bytes){whole.bytes, lengths[i]});
        assert_refused_untouched("cut.db", "damaged");
    }
    sandbox_write_bytes("cut.db", (Bytes){whole.bytes, 50});
    assert_refused_untouched("cut.db", "not a fitup database");
}

static void names_a_record_that_another_program_has_spoilt(void **state)
{
    (void)state;
    sql("shop.db", "UPDATE plate SET shape = 'star' WHERE name = 'floor'");
    run_refused(1, "plate 1 of job \"four-plates\" is damaged", "table four-plates plates");
    run_ok("check center-frame");
}

static void takes_an_empty_file_as_new(void **state)
{
    (void)state;
    sandbox_write("shop.db", "");
    run_ok("demo");
    assert_text(run_column("name", "job list"),
                "center-frame|four-bar|four-plates|gear-shaft|gear-shaft-draft|"
                "pipe-stand|slot-with-boss|spline-block|step-with-boss|two-plate-mold");
}

static void takes_any_database_name_as_a_file_name(void **state)
{
    (void)state;
    run_ok("--db :memory: job new kept kind=weldment");
    assert_text(run_column("name", "--db :memory: job list"), "kept");
}

static void read_only_refuses_every_change(void **state)
{
    (void)state;
    static const char *const changes[] = {"demo",
                                          "job new a kind=weldment",
                                          "job delete four-plates",
                                          "param set center-frame span=560",
                                          "undo center-frame",
                                          "material add brass density=8500",
                                          "shop set units=inch"};
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        run_refused(1, "read-only", "%s --read-only", changes[i]);
        sandbox_write("change.fitup", text_of("job list\n%s\n", changes[i]));
        run_refused(1, "line 2: this terminal is read-only", "--read-only run change.fitup");
    }
}

static void reading_writes_nothing(void **state)
{
    (void)state;
    Bytes before = sandbox_read_bytes("shop.db");
    assert_text(run_column("id", "--read-only table four-plates plates"), "1|2|3|4");
    job_portrait("center-frame");
    assert_unchanged("shop.db", before);
}

static void read_only_makes_no_database(void **state)
{
    (void)state;
    run_fails(1, "cannot open", "--read-only job list");
    assert_false(sandbox_has("shop.db"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(refuses_a_file_that_is_no_database),
        sandbox_test(refuses_the_database_of_another_program),
        demo_test(refuses_a_newer_format),
        demo_test(refuses_a_file_that_is_cut_short),
        demo_test(names_a_record_that_another_program_has_spoilt),
        sandbox_test(takes_an_empty_file_as_new),
        sandbox_test(takes_any_database_name_as_a_file_name),
        demo_test(read_only_refuses_every_change),
        demo_test(reading_writes_nothing),
        sandbox_test(read_only_makes_no_database),
    };
    return cmocka_run_group_tests_name("files", tests, NULL, NULL);
}
