/* A planner's overrides, and the shop's changes to the charts that plans go by. */
#include "tests/flows/plans.h"

#define DOWEL "precise-hole dowel diameter=8"

static void an_override_outlives_replanning_a_dump_and_undo(void **state)
{
    (void)state;
    make_part(SOFT, DOWEL);
    run_ok("operation set m P 4 process=boring machine=\"five-axis mill\" speed=100 note=Gently");
    run_ok("part set m P kind=core-plate");
    assert_text(planned("process"), "sawing|squaring|grinding|drilling|boring");
    assert_near(figure_for("boring", "rpm"), round(100000 / (M_PI * 8)), 0);
    assert_text(text_for("boring", "machine"), "five-axis mill");
    const char *before = plan().source, *dump = run_ok("dump m");
    run_ok("operation reset m P 5");
    assert_text(text_for("reaming", "rule"), "ream-fit");
    run_ok("undo m");
    assert_text(plan().source, before);
    run_ok("job rename m old");
    run_script(dump);
    assert_text(plan().source, before);
    run_ok("operation set m P 5 process= machine=");
    assert_text(text_for("reaming", "note"), "Gently");
}

static void what_does_not_fit_is_refused_or_reported(void **state)
{
    (void)state;
    make_part(SOFT, DOWEL);
    run_refused(1, "operations 1 to 4", "operation set m P 5 run=1");
    run_refused(1, "Did you mean \"lathe\"", "operation set m P 3 machine=lathee");
    run_refused(1, "none called \"drill 7.77\"", "operation set m P 3 tool=\"drill 7.77\"");
    run_refused(1, "cannot serve at stage rough", "operation set m P 3 process=polishing");
    run_refused(1, "has stage finish already", "operation add m P boring feature=dowel");
    assert_exit(run("operation set m P 3 tool=\"drill 9\""), 0, "drill 9 does not fit");
    assert_exit(run("operation set m P 4 machine=furnace"), 0, "not among its processes");
    run_ok("operation set m P 3 tool=\"drill 7.7\"");
    assert_near(figure_for("reaming", "stock"), 0.15, 1e-6);
}

static void what_is_left_unmade_is_reported(void **state)
{
    (void)state;
    make_part(SOFT, DOWEL);
    run_ok("operation omit m P 4");
    assert_holds(text_for("drilling", "missing"), "nothing brings it to IT7");
    run_ok("operation omit m P 3");
    assert_text(text_for("none", "missing"), "no operation makes this through-hole");
    assert_holds(run_ok("export m sheet"), "BEWARE");
    run_script(
        "override delete m 1\noverride delete m 2\noperation add m P polishing feature=dowel\n");
    assert_text(planned("process"), "sawing|squaring|drilling|reaming|polishing");
    assert_exit(run("operation set m P 4 leave=0.25"), 0, "nothing takes off the 0.25 mm");
}

static void an_operation_moves_as_far_as_it_may(void **state)
{
    (void)state;
    make_part(
        SOFT,
        "hole a diameter=5 depth=9|hole b diameter=6 depth=9 x=20|hole c diameter=7 depth=9 x=40");
    run_ok("operation set m P 5 place=3");
    assert_text(planned("name"), "stock|stock|c|a|b");
    run_ok("operation set m P 4 place=5");
    assert_text(planned("name"), "stock|stock|c|b|a");
    assert_exit(run("operation set m P 3 place=1"), 0, "must come after 2 (squaring)");
}

static void a_new_rule_goes_first_and_can_be_moved(void **state)
{
    static const char *const view = "SELECT process FROM operations WHERE job = 'm' AND seq = 4";
    (void)state;
    make_part(SOFT, DOWEL);
    const char *shipped = run_ok("rule list");
    run_ok("rule add ours stage=finish process=boring function=precise-hole");
    assert_text(text_for("boring", "rule"), "ours");
    assert_text(sql("shop.db", view), "boring\n");
    run_ok("rule move ours %zu", run_csv("rule list").rows.count);
    assert_text(sql("shop.db", view), "reaming\n");
    run_refused(1, "the last row is", "rule move ours 999");
    run_ok("shop undo");
    assert_text(sql("shop.db", view), "boring\n");
    run_ok("shop undo");
    assert_text(run_ok("rule list"), shipped);
}

static void rules_come_from_a_file_whole_or_not_at_all(void **state)
{
    static const char *const bad[][2] = {
        {"x,finish,lapping,", "lapping"},
        {"x,finish,reaming,any-whole", "Did you mean \"any-hole\""},
        {"x,finish,tapping,", "only at thread"},
        {"x,saw,sawing,hole", "is for the whole part"},
        {"x,rough,drilling,round", "is for features"}};
    (void)state;
    make_part(SOFT, DOWEL);
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        sandbox_write("r.csv",
                      text_of("name,stage,process,shape\ncut,saw,sawing,\n%s\n", bad[i][0]));
        assert_holds(run_refused(1, bad[i][1], "rule import r.csv"), "line 3");
    }
    sandbox_write("r.csv",
                  "name,stage,process,shape\ncut,saw,sawing,\nburn,finish,wire-edm,any-hole\n");
    run_ok("rule import r.csv");
    assert_text(planned("rule"), "cut|burn");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(an_override_outlives_replanning_a_dump_and_undo),
        sandbox_test(what_does_not_fit_is_refused_or_reported),
        sandbox_test(what_is_left_unmade_is_reported),
        sandbox_test(an_operation_moves_as_far_as_it_may),
        sandbox_test(a_new_rule_goes_first_and_can_be_moved),
        sandbox_test(rules_come_from_a_file_whole_or_not_at_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
