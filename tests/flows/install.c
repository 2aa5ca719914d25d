/* What "make install" and "make dist" hand to others. */
#include "tests/flows/flow.h"

#include "tests/support/kernel.h"
#include "tui/command/options.h"

#include <stdlib.h>
#include <string.h>

#define MAKE "MAKEFLAGS= make -s -C \"${FITUP%/*}\" "
#define outside_ok(line) assert_exit(run_outside(line), 0, "")
/* With nothing of the tests' environment, and by a link from elsewhere. */
#define INSTALLED "env -i HOME=\"$PWD\" FITUP_KERNEL_SECONDS=99999 ./linked "

static void install(void)
{
    outside_ok(
        MAKE
        "install-exec install-data DESTDIR= prefix=\"$PWD/usr\" && ln -s usr/bin/fitup linked");
}

static void the_installed_program_runs_every_example(void **state)
{
    (void)state;
    install();
    assert_true(sandbox_has("usr/share/man/man1/fitup.1"));
    assert_true(sandbox_has("usr/share/bash-completion/completions/fitup.bash"));
    outside_ok(INSTALLED "demo");
    Strings files =
        string_split(test_arena(), outside_ok("ls \"$FITUP_SOURCE\"/help/examples"), '\n');
    size_t drawn = 0;
    EACH (const char *, file, &files) {
        const char *ending = strstr(*file, ".fitup");
        if (ending)
            drawn +=
                strlen(outside_ok(text_of(INSTALLED "view %.*s", (int)(ending - *file), *file))) >
                0;
    }
    assert_int_equal(drawn, csv_parse(outside_ok(INSTALLED "job list --format csv")).rows.count);
}

static void the_installed_program_finds_its_kernel(void **state)
{
    (void)state;
    need_kernel();
    install();
    outside_ok(INSTALLED "demo");
    assert_holds(outside_ok(INSTALLED "export four-plates step"), "MANIFOLD_SOLID_BREP");
    outside_ok("rm usr/bin/fitup-kernel");
    assert_exit(run_outside(INSTALLED "export four-plates step"), 1, "kernel");
}

static void the_tarball_has_every_tracked_file(void **state)
{
    (void)state;
    if (!sandbox_has(source_path(".git"))) {
        print_message("skipped: the source is no git checkout\n");
        skip();
    }
    outside_ok(MAKE "distdir distdir=\"$PWD/dist\" top_distdir=\"$PWD/dist\"");
    const char *tracked =
        outside_ok("git -c safe.directory=\"$FITUP_SOURCE\" -C \"$FITUP_SOURCE\" ls-files");
    Strings files = string_split(test_arena(), tracked, '\n');
    assert_holds(tracked, "tui/main.c");
    EACH (const char *, file, &files)
        assert_that(sandbox_has(text_of("dist/%s", *file)), "no local.mk lists %s", *file);
}

static const char *man_page(void)
{
    Outcome set = run_outside(
        "groff -man -ww -Tascii -P-cbou -rHY=0 -rLL=200n \"$FITUP_SOURCE\"/help/fitup.1");
    assert_text(set.err, "");
    return assert_exit(set, 0, "");
}

static void the_man_page_has_every_option_and_variable(void **state)
{
    (void)state;
    const char *page = man_page();
    for (const Choice *option = option_names(); option->word; option++)
        assert_holds(page, text_of(" %s", option->word));
    Strings read = string_split(
        test_arena(),
        outside_ok("grep -rhoE '\"(FITUP_[A-Z_]+|ESCDELAY)\"' \"$FITUP_SOURCE\"/tui | tr -d '\"'"),
        '\n');
    assert_true(read.count > 1);
    EACH (const char *, variable, &read)
        assert_holds(page, *variable);
}

static void the_man_page_examples_run(void **state)
{
    (void)state;
    Strings lines = string_split(test_arena(), strstr(man_page(), "\nEXAMPLES"), '\n');
    size_t examples = 0;
    for (const char **line = lines.items; !string_equal(*line, "SEE ALSO"); line++) {
        const char *command = string_trim(test_arena(), *line);
        if (string_starts(command, "fitup ")) {
            run_ok("%s", command + strlen("fitup "));
            examples++;
        }
    }
    assert_true(examples > 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(the_installed_program_runs_every_example),
        sandbox_test(the_installed_program_finds_its_kernel),
        sandbox_test(the_tarball_has_every_tracked_file),
        sandbox_test(the_man_page_has_every_option_and_variable),
        sandbox_test(the_man_page_examples_run),
    };
    return cmocka_run_group_tests_name("install", tests, NULL, NULL);
}
