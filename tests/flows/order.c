/* The order by command: what holds for any job and any pins, and the life of pins and ticks. */
#include "tests/flows/flow.h"
#include "tests/support/random.h"

#include <stdlib.h>

static const char *const templates[] = {"t-beam",         "i-girder",     "box-girder",
                                        "gusset-bracket", "pipe-support", "tank",
                                        "stiffened-panel"};

static bool has_support(const Csv *joints, const bool *fitted, int plate)
{
    for (size_t i = 0; i < joints->rows.count; i++) {
        int a = (int)csv_number(joints, i, "plate_a"), b = (int)csv_number(joints, i, "plate_b");
        if ((a == plate && fitted[b]) || (b == plate && fitted[a]))
            return true;
    }
    return false;
}

/* Each step once, each plate on support, and each weld after its plates. */
static Csv sound_order(const char *job)
{
    Csv order = run_csv("table %s order", job), joints = run_csv("table %s joints", job);
    size_t plates = run_csv("table %s plates", job).rows.count,
           welds = run_csv("table %s welds", job).rows.count;
    bool *fitted = NEW_ARRAY(test_arena(), bool, plates + 1),
         *welded = NEW_ARRAY(test_arena(), bool, welds + 1);
    assert_int_equal(order.rows.count, plates + welds);
    for (size_t i = 0; i < order.rows.count; i++) {
        int a = (int)csv_number(&order, i, "plate_a");
        bool fits = string_equal(csv_text(&order, i, "action"), "fit");
        bool *done = fits ? &fitted[a] : &welded[(int)csv_number(&order, i, "weld")];
        bool ready = fits ? !i || has_support(&joints, fitted, a)
                          : fitted[a] && fitted[(int)csv_number(&order, i, "plate_b")];
        assert_that(ready && !*done && *csv_text(&order, i, "reason"), "step %zu of\n%s", i + 1,
                    order.source);
        *done = true;
    }
    return order;
}

static void every_weld_of_every_template_can_be_reached_however_it_lies(void **state)
{
    (void)state;
    static const char *const sides[] = {"bottom", "top", "front", "left"};
    for (size_t i = 0; i < COUNT_OF(templates); i++) {
        run_ok("job new %s template=%s", templates[i], templates[i]);
        for (size_t side = 0; side < COUNT_OF(sides); side++) {
            run_ok("welding set %s down=%s", templates[i], sides[side]);
            Csv order = sound_order(templates[i]);
            assert_lacks(order.source, "out of reach");
        }
    }
}

static void random_pins_leave_a_sound_order(void **state)
{
    (void)state;
    Random random = {4};
    for (int round = 0; round < 28; round++) {
        const char *job = text_of("j%d", round);
        run_ok("job new %s template=%s", job, templates[round % (int)COUNT_OF(templates)]);
        Csv before = run_csv("table %s order", job);
        int count = (int)before.rows.count, pins = 0;
        for (int i = random_int(&random, 1, 6); i > 0; i--) {
            size_t row = (size_t)random_int(&random, 0, count - 1);
            bool weld = *csv_text(&before, row, "weld");
            Outcome outcome = run("%s pin %s %s %d", weld ? "weld" : "plate", job,
                                  csv_text(&before, row, weld ? "weld" : "plate_a"),
                                  random_int(&random, 1, count));
            assert_that(!outcome.status || string_holds_folded(outcome.err, "step: "), "%s",
                        outcome.err);
        }
        Csv order = sound_order(job);
        for (size_t i = 0; i < order.rows.count; i++) {
            const char *reason = csv_text(&order, i, "reason");
            pins += string_holds_folded(reason, "but can come no") ||
                    (string_holds_folded(reason, "pinned") &&
                     !string_holds_folded(reason, "pinned to") &&
                     string_equal(sql("shop.db",
                                      text_of("SELECT count(*) FROM pin JOIN job ON job = job.id "
                                              "WHERE name = '%s' AND plate = %s AND step + 0 = %zu",
                                              job, csv_text(&order, i, "plate_a"), i + 1)),
                                  "1\n"));
        }
        assert_text(
            sql("shop.db",
                text_of("SELECT count(*) FROM pin JOIN job ON job = job.id WHERE name = '%s'",
                        job)),
            text_of("%d\n", pins));
    }
}

/* Welds 1 and 2 lie on either side of the web. */
static int beam_setup(void **state)
{
    int failed = sandbox_setup(state);
    setenv("FITUP_OPERATOR", "Kim", true);
    setenv("TZ", "EET-2", true);
    run_ok("job new b template=t-beam");
    return failed;
}
#define beam_test(test) cmocka_unit_test_setup_teardown(test, beam_setup, sandbox_teardown)

static const char *of_weld(const char *job, int weld, const char *column)
{
    Csv order = run_csv("table %s order", job);
    return csv_text(&order, csv_find(&order, "weld", text_of("%d", weld)), column);
}

static void pins_are_set_moved_and_taken_out(void **state)
{
    (void)state;
    const char *before = run_ok("table b order");
    for (int step = 3; step <= 4; step++) {
        run_ok("weld pin b 2 step=%d", step);
        assert_text(of_weld("b", 2, "step"), text_of("%d", step));
    }
    run_refused(1, "has step 4 already", "weld pin b 1 4");
    run_refused(1, "only 4", "weld pin b 1 5");
    run_refused(1, "3 is the earliest", "weld pin b 1 2");
    run_refused(1, "no weld line 3", "weld pin b 3 3");
    run_refused(1, "weld 1 is not pinned", "weld unpin b 1");
    run_ok("plate pin b web 1");
    assert_text(run_column("plate_a", "table b order"), "2|1|1|1");
    run_ok("plate unpin b web");
    run_ok("weld unpin b 2");
    assert_text(run_ok("table b order"), before);
    assert_holds(run_script("table b order\nplate pin b web 1\ntable b order\n"), "pinned");
}

static void a_tick_has_a_name_and_a_time(void **state)
{
    (void)state;
    run_ok("weld tick b 1");
    run_ok("weld tick b 2 by=\"A. O'Neil\" at=\"2026-01-31 14:05\"");
    assert_text(of_weld("b", 1, "by"), "Kim");
    assert_text(sql("shop.db", text_of("SELECT unixepoch() - unixepoch('%s') BETWEEN 0 AND 3600",
                                       of_weld("b", 1, "at"))),
                "1\n");
    assert_text(of_weld("b", 2, "at"), "2026-01-31T12:05:00Z");
    run_refused(1, "already, by A. O'Neil at 2026-01-31 14:05", "weld tick b 2");
    run_ok("weld untick b 2");
    run_refused(1, "not ticked off", "weld untick b 2");
    run_refused(1, "not a time", "weld tick b 2 at=\"2026-02-30 10:00\"");
    run_refused(1, "not a time", "weld tick b 2 at=noon");
    run_ok("undo b");
    assert_text(run_column("done", "table b order"), "||yes|yes");
}

static void a_dump_keeps_ticks_and_copies_do_not(void **state)
{
    (void)state;
    run_script("weld tick b 1\nweld pin b 2 3\nplate pin b 2 1\n");
    sandbox_write("b.fitup", run_ok("dump b"));
    run_ok("--db other.db run b.fitup");
    assert_text(run_ok("--db other.db table b order"), run_ok("table b order"));
    run_script("job copy b copy\ntemplate save b ours\n");
    run_ok("job new again template=ours");
    for (int i = 0; i < 2; i++) {
        assert_text(of_weld(i ? "copy" : "again", 1, "done"), "");
        assert_holds(of_weld(i ? "copy" : "again", 2, "reason"), "pinned");
    }
    run_ok("plate delete b web confirm=yes");
    assert_lacks(run_ok("dump b"), "tick");
    run_ok("undo b");
    assert_text(of_weld("b", 1, "done"), "yes");
}

static void marks_never_pass_to_another_weld(void **state)
{
    (void)state;
    run_script("weld tick b 1 by=One\nweld tick b 2 by=Two\n");
    Csv both = run_csv("table b welds");
    for (int i = 0; i < 2; i++) {
        assert_exit(run("groove set b 1,2 side=single on=%s", i ? "top" : "bottom"), 0,
                    "1 pin or tick no longer fits");
        Csv left = run_csv("table b welds");
        bool is_first = csv_number(&left, 0, "y1") == csv_number(&both, 0, "y1");
        assert_text(of_weld("b", 1, "by"), is_first ? "One" : "Two");
        assert_holds(run_ok("check b"), is_first ? "that Two ticked off" : "that One ticked off");
    }
    run_ok("groove set b 1,2 side=double");
    run_ok("plate set b flange plane=yz x=100 turn-z=33");
    assert_lacks(run_ok("check b"), "Warning");
}

static void a_changed_weld_is_pointed_out(void **state)
{
    (void)state;
    run_script("groove set b 1,2 size=7\nweld tick b 1\nweld pin b 2 3\n");
    run_ok("groove set b 1,2 size=8");
    assert_text(of_weld("b", 1, "done"), "changed");
    assert_holds(run_ok("check b"),
                 "Weld 1 was fillet 7 when Kim ticked it off, and is now fillet 8.");
    run_ok("weld tick b 1");
    assert_text(of_weld("b", 1, "done"), "yes");
    run_ok("param set b length=2500");
    assert_lacks(assert_exit(run("table b order"), 0, "2 pins or ticks no longer fit"), "pinned");
    assert_holds(run_ok("check b"), "pinned to step 3 is gone or has changed");
    assert_exit(run("order tidy b"), 0, "Deleted 2");
    assert_lacks(run_ok("check b"), "Warning");
}

/* Four of its six faces toward the lid lie between diaphragms, and each is 440 long. */
static void weld_out_of_reach_is_warned_of(void **state)
{
    (void)state;
    run_ok("job new box template=box-girder");
    run_script("for i 1 3\ngroove add box \"top flange,diaphragm {i}\" fillet double\nend\n");
    assert_holds(assert_exit(run("table box order"), 0, "cannot reach 1760 mm of weld, in 4 lines"),
                 "440 mm out of reach, shut in by 4 top flange");
    assert_true(string_starts(run_column("reach", "table box access"),
                              "shut-in|shut-in|shut-in|shut-in|leaned"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(every_weld_of_every_template_can_be_reached_however_it_lies),
        sandbox_test(random_pins_leave_a_sound_order),
        beam_test(pins_are_set_moved_and_taken_out),
        beam_test(a_tick_has_a_name_and_a_time),
        beam_test(a_dump_keeps_ticks_and_copies_do_not),
        beam_test(marks_never_pass_to_another_weld),
        beam_test(a_changed_weld_is_pointed_out),
        sandbox_test(weld_out_of_reach_is_warned_of),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
