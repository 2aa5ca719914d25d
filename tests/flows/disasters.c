/* Kills and full disks: what was acknowledged stays, and nothing is left half done. */
#include "tests/flows/flow.h"

#include "tests/support/process.h"
#include "tests/support/random.h"

#include <linux/sched.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mount.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

enum {
    KILLS = 1000,
    JOBS = 20,
    PAGE = 4096
};

/* Moments for a kill that cover the whole of a run, however fast the machine is just now. */
typedef struct {
    Random random;
    double span; /* in seconds */
} Killer;

/* False if the program got to its end first. */
static bool run_and_kill(Killer *killer, const char *line)
{
    pid_t pid = process_start(line);
    usleep((useconds_t)(1e6 * random_uniform(&killer->random, 0, killer->span)));
    kill(pid, SIGKILL);
    int status = process_wait(pid);
    assert_that(status == 0 || status == 128 + SIGKILL, "%s: exit %d", line, status);
    killer->span *= status ? 1.02 : 0.9;
    return status != 0;
}

static void a_thousand_kills_lose_nothing(void **state)
{
    (void)state;
    Killer killer = {{1}, 0.01};
    Strings acknowledged = {0};
    int in_mid_write = 0;
    run_script(text_of("for n 1 %d\njob new j{n} kind=weldment\nend\n", JOBS));
    for (int change = 0, kills = 0; kills < KILLS; change++) {
        int job = change % JOBS + 1;
        sandbox_write("change.fitup", text_of("param add j%d p%d=10\n"
                                              "plate add j%d p%d length=p%d width=5 thickness=1\n",
                                              job, change, job, change, change));
        if (run_and_kill(&killer, "run change.fitup"))
            kills++;
        else
            PUSH(test_arena(), &acknowledged, text_of("'p%d'", change));
        in_mid_write += sandbox_has("shop.db-journal");
    }
    run_ok("--read-only job list");
    assert_true(in_mid_write > 0 && acknowledged.count > 0);
    assert_text(sql("shop.db", SOUNDNESS), "ok\n");
    assert_text(sql("shop.db", text_of("SELECT count(*) FROM plates WHERE name IN (%s)",
                                       string_join(test_arena(), &acknowledged, ","))),
                text_of("%zu\n", acknowledged.count));
    assert_text(sql("shop.db", "SELECT job, name FROM plates ORDER BY name"),
                sql("shop.db", "SELECT job, name FROM params ORDER BY name"));
}

static void a_killed_export_is_whole_or_missing(void **state)
{
    (void)state;
    Killer killer = {{2}, 0.01};
    run_ok("export center-frame stl -o whole.stl");
    for (int kills = 0; kills < 100;) {
        unlink("frame.stl");
        bool killed = run_and_kill(&killer, "export center-frame stl -o frame.stl");
        kills += killed;
        if (!killed || sandbox_has("frame.stl"))
            assert_unchanged("frame.stl", sandbox_read_bytes("whole.stl"));
    }
}

static void a_killed_upgrade_is_made_again(void **state)
{
    (void)state;
    Killer killer = {{3}, 0.02};
    for (int kills = 0; kills < 20;) {
        sandbox_write_bytes("shop.db", sandbox_read_bytes(source_path("tests/flows/format-1.db")));
        unlink("shop.db-journal");
        kills += run_and_kill(&killer, "job list");
        assert_int_equal(run_csv("job list").rows.count, 5);
        assert_text(sql("shop.db", SOUNDNESS), "ok\n");
    }
}

static Outcome run_with_room(size_t bytes, const char *line)
{
    struct rlimit before;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &before), 0);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){bytes, before.rlim_max}), 0);
    Outcome outcome = run("%s", line);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &before), 0);
    return outcome;
}

/* The room runs out at one place after another: in the journal, and in the database. */
static void a_write_that_fails_anywhere_changes_nothing(void **state)
{
    (void)state;
    const char *jobs = run_column("name", "job list");
    size_t room = PAGE;
    for (Outcome outcome; (outcome = run_with_room(room, "job copy two-plate-mold twin")).status;
         room += 8 * (size_t)PAGE) {
        assert_exit(outcome, 1, "shop.db");
        assert_text(run_column("name", "job list"), jobs);
        assert_text(sql("shop.db", SOUNDNESS), "ok\n");
    }
    assert_true(room > PAGE);
    assert_holds(run_column("name", "job list"), "twin");
}

static void a_file_that_does_not_fit_leaves_the_old_one(void **state)
{
    (void)state;
    sandbox_write("frame.stl", "old");
    assert_exit(run_with_room(PAGE, "export center-frame stl -o frame.stl"), 1, "cannot write");
    assert_exit(run_with_room(PAGE, "backup copy.db"), 1, "cannot write copy.db");
    assert_text(sandbox_read("frame.stl"), "old");
    assert_false(sandbox_has("copy.db"));
}

static void a_script_whose_last_file_fails_writes_none(void **state)
{
    (void)state;
    assert_exit(run_with_input("param add four-plates n=1\njob list -o jobs.txt\n"
                               "job list -o nowhere/jobs.txt\n",
                               "run -"),
                1, "cannot write nowhere/jobs.txt");
    assert_false(sandbox_has("jobs.txt"));
    assert_lacks(run_ok("dump four-plates"), "n=1\n");
}

/* A small disk of its own, which only this process and its children see. */
static void need_small_disk(const char *folder)
{
    assert_int_equal(mkdir(folder, 0700), 0);
    if (syscall(SYS_unshare, CLONE_NEWNS) == 0 &&
        mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL) == 0 &&
        mount("small", folder, "tmpfs", 0, "size=2m") == 0)
        return;
    print_message("a small disk cannot be mounted here\n");
    skip();
}

static void fill_disk(const char *path)
{
    static const char block[PAGE];
    FILE *filler = fopen(path, "w");
    assert_non_null(filler);
    while (fwrite(block, sizeof block, 1, filler) == 1 && fflush(filler) == 0)
        continue;
    fclose(filler);
}

static void a_full_disk_is_named_and_all_can_be_looked_up(void **state)
{
    (void)state;
    need_small_disk("disk");
    run_ok("backup disk/shop.db");
    fill_disk("disk/filler");
    Outcome change = run("--db disk/shop.db param set four-plates t=12"),
            look = run("--db disk/shop.db table four-plates plates");
    unlink("disk/filler");
    Outcome again = run("--db disk/shop.db param set four-plates t=12");
    const char *soundness = sql("disk/shop.db", SOUNDNESS);
    assert_int_equal(umount("disk"), 0);
    assert_exit(change, 1, "full");
    assert_text(assert_exit(look, 0, ""), run_ok("table four-plates plates"));
    assert_exit(again, 0, "");
    assert_text(soundness, "ok\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_thousand_kills_lose_nothing),
        demo_test(a_killed_export_is_whole_or_missing),
        sandbox_test(a_killed_upgrade_is_made_again),
        demo_test(a_write_that_fails_anywhere_changes_nothing),
        demo_test(a_file_that_does_not_fit_leaves_the_old_one),
        demo_test(a_script_whose_last_file_fails_writes_none),
        demo_test(a_full_disk_is_named_and_all_can_be_looked_up),
    };
    return cmocka_run_group_tests_name("disasters", tests, NULL, NULL);
}
