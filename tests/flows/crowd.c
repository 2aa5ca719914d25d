/* Several terminals on one database. */
#include "tests/flows/flow.h"

#include "tests/support/process.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CROWD = 8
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
    for (int round = 0; round < 5; round++) {
        const char *file = text_of("%d.db", round);
        assert_int_equal(run_alike(text_of("--db %s demo", file), NULL), CROWD);
        assert_text(sql(file, "SELECT count(*) FROM jobs; PRAGMA integrity_check"), "9\nok\n");
    }
}

static void no_write_is_lost(void **state)
{
    (void)state;
    const char *lines[CROWD];
    for (int i = 0; i < CROWD; i++)
        lines[i] = text_of("plate add four-plates p%d length=%d width=10 thickness=1", i, 1 << i);
    run_together(lines, NULL);
    assert_text(
        sql("shop.db", "SELECT count(*), max(id), sum(length) FROM plates WHERE thickness = 1"),
        text_of("%d|%d|%d.0\n", CROWD, 4 + CROWD, (1 << CROWD) - 1));
    run_alike("undo four-plates", NULL);
    assert_text(run_column("id", "table four-plates plates"), "1|2|3|4");
}

static void only_one_gets_a_name(void **state)
{
    (void)state;
    assert_int_equal(run_alike("job new a kind=weldment", "already"), 1);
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
        sandbox_test(only_one_gets_a_name),
        demo_test(readers_see_whole_commits),
    };
    return cmocka_run_group_tests_name("crowd", tests, NULL, NULL);
}
