/* One database, and Unix accounts with different rights to it. Only root can try them out. */
#include "tests/flows/flow.h"

#include "tests/support/process.h"

#include <fcntl.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

extern char **environ;

typedef struct {
    uid_t user;
    gid_t group;
} Account;

enum {
    SHOP_GROUP = 60100
};

static const Account welder = {60001, SHOP_GROUP}, fitter = {60002, SHOP_GROUP},
                     visitor = {60003, 60003};

/* The program is opened beforehand, since the account may have no way to its folder. */
static _Noreturn void become(Account account, char **argv)
{
    int program = open(argv[0], O_RDONLY), flags = O_WRONLY | O_CREAT | O_TRUNC;
    umask(022);
    if (dup2(open("out", flags, 0600), STDOUT_FILENO) >= 0 &&
        dup2(open("err", flags, 0600), STDERR_FILENO) >= 0 && setgroups(1, &account.group) == 0 &&
        setgid(account.user) == 0 && setuid(account.user) == 0)
        fexecve(program, argv, environ);
    _exit(127);
}

static Outcome run_as(Account account, const char *line)
{
    Strings arguments = process_arguments(text_of("--db shared/shop.db %s", line));
    char **argv = process_argv(&arguments);
    pid_t pid = fork();
    if (pid == 0)
        become(account, argv);
    int status = process_wait(pid);
    return (Outcome){status, sandbox_read("out"), sandbox_read("err"), line};
}

/* As the manual says to make it. */
static void need_shared_folder(void)
{
    assert_int_equal(mkdir("shared", 0700), 0);
    if (chown("shared", 0, SHOP_GROUP) != 0 || chmod("shared", 02775) != 0 ||
        chmod(".", 0755) != 0 || run_as(welder, "--version").status != 0) {
        print_message("other accounts cannot be tried here\n");
        skip();
    }
}

static void operators_of_one_group_share_a_file(void **state)
{
    (void)state;
    need_shared_folder();
    assert_exit(run_as(welder, "job new a kind=weldment"), 0, "");
    assert_exit(run_as(fitter, "param add a n=1"), 0, "");
    assert_exit(run_as(welder, "param add a k=2"), 0, "");
    assert_text(sql("shared/shop.db", "SELECT name FROM params ORDER BY value"), "n\nk\n");
}

static void check_looks_but_changes_nothing(Account account, const char *cause)
{
    static const char *const looks[] = {
        "job list",           "table center-frame welds",   "table two-plate-mold operations",
        "view four-plates",   "lookup groove thickness=12", "search wall",
        "history pipe-stand", "check four-plates",          "dump four-plates",
        "run looks.fitup"};
    Bytes before = sandbox_read_bytes("shared/shop.db");
    sandbox_write("looks.fitup", "table four-plates plates\n");
    assert_int_equal(chmod("looks.fitup", 0644), 0);
    for (size_t i = 0; i < COUNT_OF(looks); i++)
        assert_text(assert_exit(run_as(account, looks[i]), 0, ""),
                    run_ok("--read-only --db shared/shop.db %s", looks[i]));
    assert_exit(run_as(account, "param set four-plates t=12"), 1, cause);
    assert_unchanged("shared/shop.db", before);
}

static void a_user_without_write_access_looks_up_everything(void **state)
{
    (void)state;
    need_shared_folder();
    assert_exit(run_as(welder, "demo"), 0, "");
    check_looks_but_changes_nothing(visitor, "shop.db is read-only for this user");
    assert_int_equal(chmod("shared", 0755), 0);
    check_looks_but_changes_nothing(fitter, "folder");
}

static void such_a_user_reads_an_older_format_too(void **state)
{
    (void)state;
    need_shared_folder();
    sandbox_write_bytes("shared/shop.db",
                        sandbox_read_bytes(source_path("tests/flows/format-1.db")));
    assert_int_equal(chmod("shared/shop.db", 0644), 0);
    check_looks_but_changes_nothing(visitor, "read-only for this user");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(operators_of_one_group_share_a_file),
        sandbox_test(a_user_without_write_access_looks_up_everything),
        sandbox_test(such_a_user_reads_an_older_format_too),
    };
    return cmocka_run_group_tests_name("accounts", tests, NULL, NULL);
}
