/* Backing up and restoring. tests/flows/crowd.c makes backups while others write. */
#include "tests/flows/flow.h"

#include <glob.h>
#include <string.h>

static const char *thickness(const char *database)
{
    return sql(database, "SELECT DISTINCT thickness FROM plates WHERE job = 'four-plates'");
}

static const char *file_set_aside(void)
{
    glob_t found;
    assert_int_equal(glob("shop.db.until-*", 0, NULL, &found), 0);
    const char *name = text_of("%s", found.gl_pathv[0]);
    globfree(&found);
    return name;
}

static void a_restore_brings_all_back_and_keeps_what_was(void **state)
{
    (void)state;
    run_ok("param set four-plates t=11");
    assert_exit(run("--read-only backup monday.db"), 0, "Backed up to monday.db");
    run_ok("param set four-plates t=12");
    run_refused(1, "confirm=yes", "restore monday.db");
    assert_exit(run("restore monday.db confirm=yes"), 0, "is kept in");
    assert_text(thickness("shop.db"), "11.0\n");
    assert_text(thickness(file_set_aside()), "12.0\n");
    assert_exit(run("undo four-plates"), 0, "t=11");
    assert_text(sql("shop.db", SOUNDNESS), "ok\n");
}

static void a_backup_replaces_nothing_unasked(void **state)
{
    (void)state;
    sandbox_write("notes.db", "mine");
    run_refused(1, "replace=yes", "backup notes.db");
    assert_text(sandbox_read("notes.db"), "mine");
    run_ok("backup notes.db replace=yes");
    assert_text(thickness("notes.db"), thickness("shop.db"));
    run_refused(1, "the database itself", "backup ./shop.db replace=yes");
    run_refused(1, "journal", "backup shop.db-journal");
    run_refused(1, "journal", "job list -o shop.db-wal");
    run_refused(1, "no database none.db", "--db none.db backup copy.db");
    assert_exit(run_with_input("backup copy.db\n", "run -"), 1, "part of a script");
    assert_false(sandbox_has("none.db") || sandbox_has("copy.db"));
}

static Bytes with_last_pages_wiped(Bytes file)
{
    char *bytes = arena_clone(test_arena(), file.bytes, file.length);
    memset(bytes + file.length - 8192, 0xFF, 8192);
    return (Bytes){bytes, file.length};
}

static void only_a_sound_backup_is_restored(void **state)
{
    (void)state;
    Bytes whole = sandbox_read_bytes("shop.db");
    sandbox_write("text.db", "job list\n");
    sandbox_write_bytes("short.db", (Bytes){whole.bytes, whole.length / 2});
    sandbox_write_bytes("wiped.db", with_last_pages_wiped(whole));
    sandbox_write_bytes("sound.db", whole);
    run_refused(1, "not a fitup database", "restore text.db confirm=yes");
    run_refused(1, "short.db is damaged", "restore short.db confirm=yes");
    run_refused(1, "wiped.db is damaged", "restore wiped.db confirm=yes");
    run_refused(1, "missing.db", "restore missing.db confirm=yes");
    run_refused(1, "the database itself", "restore shop.db confirm=yes");
    run_refused(1, "read-only", "--read-only restore sound.db confirm=yes");
}

static void a_damaged_database_is_restored_and_never_backed_up(void **state)
{
    (void)state;
    run_ok("backup good.db");
    Bytes good = sandbox_read_bytes("good.db");
    const Bytes damaged[] = {{good.bytes, good.length / 2 + 1}, with_last_pages_wiped(good)};
    for (size_t i = 0; i < COUNT_OF(damaged); i++) {
        sandbox_write_bytes("shop.db", damaged[i]);
        run_refused(1, "damaged", "backup good.db replace=yes");
        assert_unchanged("good.db", good);
        run_ok("restore good.db confirm=yes");
        assert_text(sql("shop.db", SOUNDNESS), "ok\n");
        run_ok("check four-plates");
    }
    assert_unchanged(file_set_aside(), damaged[0]);
}

static void a_backup_of_an_older_format_is_restored_and_left_as_it_is(void **state)
{
    (void)state;
    Bytes old = sandbox_read_bytes(source_path("tests/flows/format-1.db"));
    sandbox_write_bytes("old.db", old);
    run_ok("restore old.db confirm=yes");
    assert_text(run_column("value", "table everything params"), "400|90|3");
    assert_unchanged("old.db", old);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(a_restore_brings_all_back_and_keeps_what_was),
        demo_test(a_backup_replaces_nothing_unasked),
        demo_test(only_a_sound_backup_is_restored),
        demo_test(a_damaged_database_is_restored_and_never_backed_up),
        sandbox_test(a_backup_of_an_older_format_is_restored_and_left_as_it_is),
    };
    return cmocka_run_group_tests_name("backups", tests, NULL, NULL);
}
