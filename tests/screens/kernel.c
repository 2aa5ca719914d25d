/* Bad STEP files and a failing kernel, at a terminal. */
#include "tests/support/kernel.h"
#include "tests/screens/operator.h"

#include <stdio.h>

#define HANGS "exec sleep 9999"

static const struct {
    const char *script, *message;
} kernels[] = {{"echo noise >&2; kill -SEGV $$", "kernel crashed"},
               {"printf '\\033[2Jnoise'", "made no sense"},
               {"printf '\\nrefused it is \\033[2JSunday\\n'", "Sunday"}};

/* Gives the database as it is then. */
static Bytes prepare(void)
{
    run_script("job new die kind=mold\npart add die A length=10 width=20 thickness=30\n");
    sandbox_write("lug.step", WHOLE_FILE);
    use_kernel(HANGS);
    return sandbox_read_bytes("shop.db");
}

static void assert_database(Bytes before)
{
    Bytes after = sandbox_read_bytes("shop.db");
    assert_int_equal(after.length, before.length);
    assert_memory_equal(after.bytes, before.bytes, before.length);
}

/* `form` is the keys that lead to a form that needs the kernel. */
static void save_until(Terminal *terminal, const char *form, const char *text)
{
    terminal_press(terminal, form);
    terminal_type(terminal, SAVE);
    terminal_wait_for(terminal, text);
}

static void fail_in_every_way(Terminal *terminal, const char *form)
{
    static const char *const stops[] = {ESCAPE, CTRL_C};
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        save_until(terminal, form, "[#");
        terminal_type(terminal, stops[i]);
        terminal_wait_for(terminal, "was cancelled; nothing was changed");
        terminal_wait_idle(terminal);
    }
    for (size_t i = 0; i < COUNT_OF(kernels); i++) {
        use_kernel(kernels[i].script);
        save_until(terminal, form, kernels[i].message);
        terminal_wait_idle(terminal);
        assert_hides(terminal, "noise");
        assert_shows(terminal, "? help");
    }
    assert_int_equal(remove("kernel"), 0);
    save_until(terminal, form, "need the geometry kernel");
}

static void the_menus_outlive_a_failed_import(void **state)
{
    (void)state;
    Bytes before = prepare();
    Terminal *terminal = open_menus(VT100);
    fail_in_every_way(terminal, "ilug" ENTER);
    sandbox_write("lug.step", "");
    save_until(terminal, "ilug" ENTER, "lug.step: it is empty");
    sandbox_write("lug.step", "ISO-10303-21;\nHEAD");
    save_until(terminal, "ilug" ENTER, "lug.step: it is cut off");
    terminal_type(terminal, "q");
    assert_int_equal(terminal_wait_exit(terminal), 0);
    assert_database(before);
}

static void the_menus_outlive_a_failed_export(void **state)
{
    (void)state;
    Bytes before = prepare();
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/die" ENTER, "> Parts");
    fail_in_every_way(terminal, "8/export" ENTER ARROW_RIGHT ARROW_RIGHT);
    assert_false(sandbox_has("die.step"));
    quit_job(terminal);
    assert_database(before);
}

static void ctrl_c_cancels_a_command(void **state)
{
    static const char *const commands[] = {"recognize lug.step", "import new step lug.step",
                                           "export die step -o die.step"};
    (void)state;
    Bytes before = prepare();
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        Terminal *terminal = terminal_start((TerminalSetup){.arguments = commands[i]});
        terminal_wait_for(terminal, "[#");
        terminal_type(terminal, CTRL_C);
        assert_int_equal(terminal_wait_exit(terminal), 1);
        assert_shows(terminal, "it was cancelled");
    }
    assert_false(sandbox_has("die.step"));
    assert_database(before);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_menus_outlive_a_failed_import),
        terminal_test(the_menus_outlive_a_failed_export),
        terminal_test(ctrl_c_cancels_a_command),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
