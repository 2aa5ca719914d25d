/* Making, copying, renaming, deleting and restoring jobs, and their history. */
#include "tests/flows/flow.h"

#include <stdlib.h>

static const char *span_of(const char *job)
{
    return run_column("value", "table %s params search=clear", job);
}

static void a_new_job_is_empty(void **state)
{
    (void)state;
    run_ok("job new Tee kind=weldment");
    assert_text(run_column("kind", "job list"), "weldment");
    assert_text(run_ok("table tee welds --format json"), "[]\n");
    run_refused(1, "there is a job \"Tee\" already", "job new TEE kind=weldment");
    run_refused(1, "kind:", "job new other kind=cake");
    run_refused(1, "nothing to undo", "undo tee");
}

static void a_copy_goes_its_own_way(void **state)
{
    (void)state;
    run_ok("job copy center-frame wide");
    assert_text(run_ok("table wide welds"), run_ok("table center-frame welds"));
    run_ok("param set wide span=560");
    assert_text(span_of("wide"), "560");
    assert_text(span_of("center-frame"), "460");
}

static void a_rename_can_be_undone(void **state)
{
    (void)state;
    run_refused(1, "already", "job rename center-frame four-plates");
    run_ok("job rename center-frame frame");
    assert_text(run_column("name", "job list"),
                "four-bar|four-plates|frame|gear-shaft|gear-shaft-draft|"
                "pipe-stand|slot-with-boss|spline-block|step-with-boss|two-plate-mold");
    run_ok("job new center-frame kind=weldment");
    run_refused(1, "taken", "undo frame");
    run_ok("job delete center-frame");
    run_ok("undo frame");
    assert_text(span_of("center-frame"), "460");
}

static void a_script_can_hand_a_name_on(void **state)
{
    (void)state;
    run_script("job rename center-frame a\njob rename four-plates b\njob rename a four-plates");
    assert_text(span_of("four-plates"), "460");
    sandbox_write("trade.fitup",
                  "job rename b c\njob rename four-plates b\njob rename c four-plates");
    run_refused(1, "trade names", "run trade.fitup");
}

static void a_deleted_job_can_be_restored(void **state)
{
    (void)state;
    const char *before = job_portrait("four-plates");
    run_ok("job delete four-plates");
    assert_text(run_column("name", "job list"),
                "center-frame|four-bar|gear-shaft|gear-shaft-draft|"
                "pipe-stand|slot-with-boss|spline-block|step-with-boss|two-plate-mold");
    assert_text(run_column("name", "job list deleted=yes"), "four-plates");
    run_refused(1, "job restore", "table four-plates plates");
    run_ok("job new four-plates kind=weldment");
    run_refused(1, "already", "job restore four-plates");
    run_ok("job rename four-plates other");
    run_ok("job restore four-plates");
    assert_text(job_portrait("four-plates"), before);
    run_refused(1, "no deleted job", "job restore never");
}

static void undo_passes_over_a_delete_and_a_restore(void **state)
{
    (void)state;
    run_ok("param set center-frame span=560");
    run_ok("job delete center-frame");
    run_ok("job restore center-frame");
    run_ok("undo center-frame");
    assert_text(span_of("center-frame"), "460");
    run_ok("redo center-frame");
    assert_text(span_of("center-frame"), "560");
}

static void the_history_says_who_did_what(void **state)
{
    (void)state;
    setenv("FITUP_OPERATOR", "Kim", true);
    run_ok("param set center-frame span=500");
    unsetenv("FITUP_OPERATOR");
    run_ok("param set four-plates t=12");
    assert_exit(run("undo center-frame"), 0, "Kim's \"param set center-frame span=500\"");
    Csv history = run_csv("history center-frame");
    assert_text(column_of(history, "state"), "undone|done");
    assert_text(csv_text(&history, 0, "who"), "Kim");
    assert_text(run_column("thickness", "table four-plates plates"), "12|12|12|12");
}

static void a_new_change_ends_redo(void **state)
{
    (void)state;
    run_ok("param set center-frame span=500");
    run_ok("undo center-frame");
    run_ok("param set center-frame span=600");
    run_refused(1, "nothing to redo", "redo center-frame");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_new_job_is_empty),
        demo_test(a_copy_goes_its_own_way),
        demo_test(a_rename_can_be_undone),
        demo_test(a_script_can_hand_a_name_on),
        demo_test(a_deleted_job_can_be_restored),
        demo_test(undo_passes_over_a_delete_and_a_restore),
        demo_test(the_history_says_who_did_what),
        demo_test(a_new_change_ends_redo),
    };
    return cmocka_run_group_tests_name("jobs", tests, NULL, NULL);
}
