/* Several terminals on one database. */
#include "tests/flows/flow.h"

#include "tests/support/kernel.h"
#include "tests/support/process.h"

#include <fcntl.h>
#include <sqlite3.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CROWD = 32,
    ROUNDS = 8
};

static _Noreturn void run_at_signal(const int gate[2], const char *line, int number)
{
    Strings arguments = process_arguments(line);
    int log = open(text_of("%d.log", number), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    char nothing;
    close(gate[1]);
    alarm(PATIENCE_SECONDS);
    if (read(gate[0], &nothing, 1) != 0)
        _exit(127);
    process_become(process_argv(&arguments), gate[0], log, log);
}

/* Starts them all at one moment. Each must succeed or be refused for the reason that is allowed,
 * if any. Gives how many succeeded. */
static int run_together(const char *const lines[CROWD], const char *allowed)
{
    pid_t pids[CROWD];
    int gate[2], done = 0, statuses[CROWD];
    assert_int_equal(pipe(gate), 0);
    for (int i = 0; i < CROWD; i++)
        if ((pids[i] = fork()) == 0)
            run_at_signal(gate, lines[i], i);
    close(gate[0]);
    close(gate[1]);
    for (int i = 0; i < CROWD; i++)
        assert_int_equal(waitpid(pids[i], &statuses[i], 0), pids[i]);
    for (int i = 0; i < CROWD; i++) {
        Outcome outcome = {process_status(statuses[i]), "", sandbox_read(text_of("%d.log", i)),
                           lines[i]};
        bool refused = outcome.status && allowed;
        assert_exit(outcome, refused ? 1 : 0, refused ? allowed : "");
        done += !refused;
    }
    return done;
}

static int run_alike(const char *line, const char *allowed)
{
    const char *lines[CROWD];
    for (int i = 0; i < CROWD; i++)
        lines[i] = line;
    return run_together(lines, allowed);
}

static void all_start_on_a_missing_database(void **state)
{
    (void)state;
    for (int round = 0; round < 3; round++) {
        const char *file = text_of("%d.db", round);
        assert_int_equal(run_alike(text_of("--db %s job new a kind=weldment", file), "already"), 1);
        assert_text(sql(file, "SELECT name FROM jobs; " SOUNDNESS), "a\nok\n");
    }
}

static void all_start_on_an_older_format(void **state)
{
    (void)state;
    sandbox_write_bytes("shop.db", sandbox_read_bytes(source_path("tests/flows/format-1.db")));
    assert_int_equal(run_alike("job list", NULL), CROWD);
    assert_text(sql("shop.db", "SELECT count(*) FROM jobs; " SOUNDNESS), "5\nok\n");
}

static void no_write_is_lost(void **state)
{
    (void)state;
    const char *lines[CROWD];
    for (int i = 0; i < CROWD; i++)
        lines[i] = text_of("plate add four-plates p%d length=%d width=10 thickness=1", i, i + 1);
    run_together(lines, NULL);
    assert_text(
        sql("shop.db", "SELECT count(*), max(id), sum(length) FROM plates WHERE thickness = 1"),
        text_of("%d|%d|%d.0\n", CROWD, 4 + CROWD, CROWD * (CROWD + 1) / 2));
    run_alike("undo four-plates", NULL);
    assert_text(run_column("id", "table four-plates plates"), "1|2|3|4");
}

/* Half of them edit, in four jobs, while the others look things up and make backups. */
static const char *errand(int number, int round)
{
    static const char *const looks[] = {"table center-frame welds", "lookup groove thickness=12",
                                        "search plate", "history j0"};
    if (number % 2 == 0)
        return text_of("param add j%d p%d_%d=%d", number / 2 % 4, number, round, round + 1);
    return number == 1 ? text_of("backup %d.db", round) : looks[number / 2 % 4];
}

static void editors_and_readers_all_get_their_turn(void **state)
{
    (void)state;
    for (int job = 0; job < 4; job++)
        run_ok("job new j%d kind=weldment", job);
    for (int round = 0; round < ROUNDS; round++) {
        const char *lines[CROWD];
        for (int i = 0; i < CROWD; i++)
            lines[i] = errand(i, round);
        assert_int_equal(run_together(lines, NULL), CROWD);
        assert_text(sql(text_of("%d.db", round), SOUNDNESS), "ok\n");
    }
    assert_text(
        sql("shop.db", "SELECT count(*), sum(value) FROM params WHERE job LIKE 'j_'; " SOUNDNESS),
        text_of("%d|%d.0\nok\n", CROWD / 2 * ROUNDS, CROWD / 2 * ROUNDS * (ROUNDS + 1) / 2));
}

static void a_writer_waits_for_as_long_as_the_file_is_held(void **state)
{
    (void)state;
    sqlite3 *other;
    int status;
    run_ok("job new a kind=weldment");
    assert_int_equal(sqlite3_open("shop.db", &other), SQLITE_OK);
    assert_int_equal(sqlite3_exec(other, "BEGIN EXCLUSIVE", NULL, NULL, NULL), SQLITE_OK);
    pid_t writer = process_start("param add a n=1");
    sleep(1);
    assert_int_equal(waitpid(writer, &status, WNOHANG), 0);
    sqlite3_close(other);
    assert_int_equal(process_wait(writer), 0);
    assert_text(run_column("value", "table a params"), "1");
}

/* The kernel's first start is the moment for another terminal to make its change. */
static void import_meanwhile(const char *line)
{
    need_kernel();
    run_ok("export four-plates step -o four.step");
    run_ok("job new block kind=part");
    use_kernel(text_of("if [ ! -e begun ]; then \"$FITUP\" %s </dev/null || exit 1; fi\n"
                       "echo once >>begun\nexec \"$FITUP-kernel\" \"$@\"",
                       line));
    run_ok("import block step four.step");
    assert_int_equal(run_csv("table block parts").rows.count, 4);
}

static void long_work_keeps_no_writer_waiting(void **state)
{
    (void)state;
    import_meanwhile("param add four-plates n=7");
    assert_holds(run_column("name", "table four-plates params"), "|n");
    assert_text(sandbox_read("begun"), "once\n");
}

static void long_work_on_a_job_that_changes_is_done_again(void **state)
{
    (void)state;
    import_meanwhile("param add block n=7");
    assert_text(run_column("value", "table block params"), "7");
    assert_text(sandbox_read("begun"), "once\nonce\n");
}

static void readers_see_whole_commits(void **state)
{
    (void)state;
    const char *lines[CROWD];
    for (int i = 0; i < CROWD; i++)
        lines[i] = i % 2 ? "table four-plates plates --format csv"
                         : text_of("param set four-plates t=%d length=%d", 11 + i, 30 * (11 + i));
    run_together(lines, NULL);
    for (int i = 1; i < CROWD; i += 2) {
        Csv plates = csv_parse(sandbox_read(text_of("%d.log", i)));
        assert_near(csv_number(&plates, 0, "length"), 30 * csv_number(&plates, 0, "thickness"), 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(all_start_on_a_missing_database),
        demo_test(no_write_is_lost),
        sandbox_test(all_start_on_an_older_format),
        demo_test(editors_and_readers_all_get_their_turn),
        sandbox_test(a_writer_waits_for_as_long_as_the_file_is_held),
        demo_test(long_work_keeps_no_writer_waiting),
        demo_test(long_work_on_a_job_that_changes_is_done_again),
        demo_test(readers_see_whole_commits),
    };
    return cmocka_run_group_tests_name("crowd", tests, NULL, NULL);
}
