/* A script is applied whole or not at all, however its file was saved. */
#include "tests/flows/flow.h"

#define BYTES(literal)               \
    {                                \
        literal, sizeof(literal) - 1 \
    }

static void is_one_step_for_undo(void **state)
{
    (void)state;
    const char *before = job_portrait("four-plates");
    run_script("param set four-plates t=12\ngroove delete four-plates 1,2\n");
    run_ok("undo four-plates");
    assert_text(job_portrait("four-plates"), before);
}

static void leaves_nothing_behind_if_a_line_fails(void **state)
{
    (void)state;
    sandbox_write("a.fitup", "job new a kind=weldment\n"
                             "material add bronze density=8800\n"
                             "job list\n"
                             "dump a -o a.txt\n"
                             "plate ad a\n");
    run_refused(1, "a.fitup, line 5:", "run a.fitup");
    assert_false(sandbox_has("a.txt"));
}

static void gives_the_line_in_a_script_that_another_runs(void **state)
{
    (void)state;
    sandbox_write("outer.fitup", "\nrun inner.fitup\n");
    sandbox_write("inner.fitup", "\n\njob new \"a kind=weldment\n");
    run_refused(1, "outer.fitup, line 2: inner.fitup: line 3: the quote", "run outer.fitup");
    sandbox_write("inner.fitup", "run outer.fitup\n");
    run_refused(1, "deep", "run outer.fitup");
    run_refused(1, "cannot read missing.fitup", "run missing.fitup");
}

static void cannot_multiply_its_limits(void **state)
{
    (void)state;
    sandbox_write("inner.fitup", "for i 1 100000\nend\n");
    sandbox_write("outer.fitup", "for i 1 100000\nrun inner.fitup\nend\n");
    run_refused(1, "may come to 250000 lines", "run outer.fitup");
    sandbox_write("long.fitup", "for i 1 249990\nend\n");
    sandbox_write("jobs.fitup", "run long.fitup\njob new j template=t-beam\n");
    run_refused(1, "line 2: template t-beam: the scripts", "run jobs.fitup");
    sandbox_write("wide.fitup", text_of("\nfor i 1 9000\njob list %9000s\nend\n", "x"));
    run_refused(1, "line 2: the loops would run more than 250000 lines or 32 MB", "run wide.fitup");
}

/* In UTF-16 with its mark, from Latin-1. */
static Bytes widened(const char *text)
{
    Text wide = {.arena = test_arena()};
    text_add(&wide, "\xFF\xFE");
    for (; *text; text++)
        text_add_bytes(&wide, (char[]){*text, '\0'}, 2);
    return (Bytes){wide.bytes, wide.length};
}

static void reads_files_as_editors_save_them(void **state)
{
    (void)state;
    const Bytes files[] = {
        BYTES("\xEF\xBB\xBFjob new Träger kind=weldment\r\n"),
        BYTES("# old Mac\rjob\tnew  Träger kind=weldment # why\r"),
        BYTES("job new Tr\xE4ger kind=weldment\r\n\x1A"),
        widened("job new Tr\xE4ger kind=weldment\r\n"),
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        sandbox_write_bytes("a.fitup", files[i]);
        run_ok("--db %zu.db run a.fitup", i);
        assert_text(run_column("name", "--db %zu.db job list", i), "Träger");
    }
}

static void says_which_code_page_it_took(void **state)
{
    (void)state;
    sandbox_write("a.fitup", "job new \xC3\xB6\xC6\xC7 kind=weldment\n");
    assert_exit(run("run a.fitup"), 0, "read as CP949");
    sandbox_write("a.fitup", "job new \xA3uk kind=weldment\n");
    run_ok("run a.fitup encoding=CP1250");
    assert_text(run_column("name", "job list"), "Łuk|철판");
}

static void refuses_a_stray_byte_at_its_line(void **state)
{
    (void)state;
    sandbox_write("a.fitup", "job new Träger kind=weldment\n# \x92\n");
    run_refused(1, "line 2 has a stray byte", "run a.fitup");
    sandbox_write_bytes("a.fitup", (Bytes)BYTES("job list\n\njob\0 list\n"));
    run_refused(1, "line 3 has a stray byte", "run a.fitup");
    run_refused(1, "shop.db", "run shop.db");
}

static void says_that_a_script_is_empty(void **state)
{
    (void)state;
    sandbox_write("a.fitup", "\r\n");
    assert_exit(run("run a.fitup"), 0, "a.fitup is empty");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(cannot_multiply_its_limits),
        demo_test(is_one_step_for_undo),
        demo_test(leaves_nothing_behind_if_a_line_fails),
        demo_test(gives_the_line_in_a_script_that_another_runs),
        sandbox_test(reads_files_as_editors_save_them),
        sandbox_test(says_which_code_page_it_took),
        demo_test(refuses_a_stray_byte_at_its_line),
        sandbox_test(says_that_a_script_is_empty),
    };
    return cmocka_run_group_tests_name("scripts", tests, NULL, NULL);
}
