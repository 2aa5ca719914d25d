/* Who changed what, and which blanks, welds and operations that changed. */
#include "tests/flows/flow.h"

#include <stdlib.h>

/* Three steps: a base with a web welded on, and a loose tab. */
static void make_tee(void)
{
    setenv("FITUP_OPERATOR", "Kim", true);
    run_ok("job new tee kind=weldment");
    run_script("plate add tee base length=300 width=200 thickness=10\n"
               "plate add tee web length=300 width=100 thickness=8\n"
               "plate add tee tab length=30 width=20 thickness=2\n"
               "joint add tee tee onto=base plate=web center-line=50\n");
    run_ok("groove add tee 1,2 fillet double size=5");
}

static const char *last_change(const char *job)
{
    Csv history = run_csv("history %s", job);
    return csv_text(&history, 0, "changed");
}

static void a_step_names_what_it_changed_and_no_more(void **state)
{
    (void)state;
    make_tee();
    assert_text(last_change("tee"), "added weld 1-2");
    run_ok("plate set tee web width=120");
    assert_text(last_change("tee"), "changed blank 2 web");
    run_ok("plate set tee web length=250");
    assert_text(run_column("name", "history tee step=5"), "2 web|1-2");
    assert_text(run_column("what", "history tee step=5"), "blank|weld");
    run_ok("plate delete tee tab");
    assert_text(last_change("tee"), "removed blank 3 tab");
    run_ok("param add tee spare=1");
    assert_text(last_change("tee"), "");
    run_refused(1, "no step 99", "history tee step=99");
}

static void a_step_after_an_undo_is_compared_with_what_came_back(void **state)
{
    (void)state;
    make_tee();
    run_ok("plate set tee web width=120");
    run_ok("undo tee");
    run_ok("plate set tee tab width=25");
    assert_text(last_change("tee"), "changed blank 3 tab");
    assert_text(run_column("state", "history tee"), "done|undone|done|done|done");
}

static void a_feature_changes_the_operations_of_its_part(void **state)
{
    (void)state;
    run_ok("operation set two-plate-mold K02 1 run=99");
    assert_text(run_column("what", "history two-plate-mold step=2"), "operation");
    assert_holds(last_change("two-plate-mold"), "changed operation K02");
}

static void a_change_of_the_shops_names_the_jobs_it_reaches(void **state)
{
    (void)state;
    run_script("job new u kind=weldment\n"
               "plate add u cover shape=section length=40 width=200 thickness=2\n"
               "bend add u cover leg=30 radius=2\n");
    run_ok("k-factor add material=steel up-to=99 k=0.2");
    Csv history = run_csv("shop history");
    assert_holds(csv_text(&history, 0, "changed"), "u: 1 cover");
}

static void undoing_anothers_step_is_said_and_recorded(void **state)
{
    (void)state;
    make_tee();
    assert_lacks(run("undo tee").err, "Warning");
    run_ok("redo tee");
    setenv("FITUP_OPERATOR", "Lee", true);
    assert_exit(run("undo tee"), 0, "Warning: that was Kim's work");
    assert_text(run_column("who", "history tee"), "Kim|Kim|Kim");
    assert_text(run_column("undone_by", "history tee"), "Lee||");
}

static void every_sheet_bears_the_revision(void **state)
{
    (void)state;
    static const char *const jobs[] = {"four-plates", "two-plate-mold", "step-with-boss"};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        run_ok("param add %s spare=1", jobs[i]);
        run_ok("export %s sheet -o sheet.txt", jobs[i]);
        assert_holds(sandbox_read("sheet.txt"), "Revision 2");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_step_names_what_it_changed_and_no_more),
        sandbox_test(a_step_after_an_undo_is_compared_with_what_came_back),
        demo_test(a_feature_changes_the_operations_of_its_part),
        sandbox_test(a_change_of_the_shops_names_the_jobs_it_reaches),
        sandbox_test(undoing_anothers_step_is_said_and_recorded),
        demo_test(every_sheet_bears_the_revision),
    };
    return cmocka_run_group_tests_name("history", tests, NULL, NULL);
}
