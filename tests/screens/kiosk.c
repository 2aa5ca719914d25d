/* A terminal with no way to a shell, or to files outside its folder. */
#include "tests/screens/operator.h"

#include <sys/stat.h>
#include <unistd.h>

#define KIOSK "--db shop.db --kiosk booth "

static void make_booth(void)
{
    make_two_plates();
    assert_int_equal(mkdir("booth", 0700) | mkdir("booth/in", 0700) | mkdir("booth2", 0700), 0);
    sandbox_write("secret.fitup", "job list\n");
    sandbox_write("booth2/secret.fitup", "job list\n");
    sandbox_write("booth/.profile", "job list\n");
    sandbox_write("booth/in/list.fitup", "job list\n");
    assert_int_equal(symlink("..", "booth/up") | symlink("../secret.fitup", "booth/link.fitup") |
                         symlink("../new.txt", "booth/dangling"),
                     0);
}

static void files_outside_are_neither_read_nor_written(void **state)
{
    (void)state;
    make_booth();
    const char *const paths[] = {"../secret.fitup",
                                 sandbox_path("secret.fitup"),
                                 "../booth2/secret.fitup",
                                 "in/../../secret.fitup",
                                 "new/../../secret.fitup",
                                 "up/secret.fitup",
                                 "link.fitup",
                                 "dangling",
                                 "../new.txt",
                                 ".profile",
                                 ".ssh/authorized_keys"};
    static const char *const uses[] = {"run", "inspect", "job list -o", "export tee dxf -o",
                                       "backup replace=yes"};
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        for (size_t use = 0; use < COUNT_OF(uses); use++)
            run_fails(1, "outside this kiosk's folder", KIOSK "%s %s", uses[use], paths[i]);
    run_fails(1, "outside this kiosk's folder", KIOSK "export tee dxf -o ../blanks/");
    assert_text(sandbox_read("secret.fitup"), "job list\n");
    assert_false(sandbox_has("new.txt") || sandbox_has("blanks") || sandbox_has("booth/new") ||
                 sandbox_has("booth/.ssh"));
}

static void files_inside_work_as_ever(void **state)
{
    (void)state;
    make_booth();
    assert_holds(run_ok(KIOSK "run in/list.fitup"), "tee");
    run_ok(KIOSK "export tee dxf -o in/../blanks/");
    run_ok(KIOSK "backup copy.db");
    assert_true(sandbox_has("booth/blanks") && sandbox_has("booth/copy.db"));
    run_fails(1, "is a kiosk", KIOSK "restore copy.db confirm=yes");
    run_fails(1, "cannot use nowhere", "--kiosk nowhere job list");
    run_fails(1, "holds all files", "--kiosk / job list");
}

static void no_key_leads_to_a_shell(void **state)
{
    (void)state;
    make_booth();
    run_fails(1, "no shell", KIOSK "shell");
    Terminal *terminal = open_menus((TerminalSetup){.arguments = KIOSK});
    assert_hides(terminal, "shell");
    press_and_see(terminal, ":\032\034m/shell", "No row holds that");
    terminal_press(terminal, ESCAPE);
    press_and_see(terminal, "/to a backup", "No row holds that");
    terminal_press(terminal, ESCAPE);
    press_and_see(terminal, "q" ENTER ":", "> Plates");
    quit_job(terminal);
    terminal = terminal_start((TerminalSetup){"dumb", .arguments = KIOSK});
    assert_int_equal(terminal_wait_exit(terminal), 1);
    assert_shows(terminal, "cannot show the menus");
}

static void the_browser_shows_no_way_out(void **state)
{
    (void)state;
    make_booth();
    Terminal *terminal = open_menus((TerminalSetup){.arguments = KIOSK});
    press_and_see(terminal, "i", "in/");
    assert_hides(terminal, "../");
    assert_hides(terminal, "up/");
    press_and_see(terminal, ENTER, "../");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(files_outside_are_neither_read_nor_written),
        terminal_test(files_inside_work_as_ever),
        terminal_test(no_key_leads_to_a_shell),
        terminal_test(the_browser_shows_no_way_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
