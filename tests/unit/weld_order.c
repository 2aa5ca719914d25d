/* The order of fitting and welding. */
#include "core/weld/order.h"
#include "core/weld/procedure.h"
#include "tests/support/random.h"
#include "tests/unit/weld_script.h"

#include <string.h>

#define TEE BASE "|" WEB "| joint tee onto=base plate=web | groove 1,2 fillet double |"

/* A box of 1500 x 400 x 400 inside, with two diaphragms that are not welded to its lid. */
static const char *const box_plates[] = {"floor length=1500 width=460 plane=xy y=-30 z=-10",
                                         "near length=1500 width=400 plane=xz",
                                         "far length=1500 width=400 plane=xz y=410",
                                         "lid length=1500 width=460 plane=xy y=-30 z=400",
                                         "one length=400 width=400 plane=yz x=400",
                                         "two length=400 width=400 plane=yz x=1100"};

static Job *box_job(Random *random, const char *more)
{
    static const char *const walls[] = {"floor", "near", "far"}, *const diaphragms[] = {"one",
                                                                                        "two"};
    const char *plates[COUNT_OF(box_plates)];
    Text script = {.arena = test_arena()};
    for (int i = 0; i < (int)COUNT_OF(plates); i++) {
        int place = random_int(random, 0, i);
        plates[i] = place < i ? plates[place] : NULL;
        plates[place] = box_plates[i];
    }
    for (size_t i = 0; i < COUNT_OF(plates); i++)
        text_printf(&script, "plate %s thickness=10 |", plates[i]);
    for (size_t i = 0; i < 4; i++) {
        const char *flange = i < 2 ? "floor" : "lid", *web = walls[1 + i % 2];
        text_printf(&script,
                    "joint tee onto=%s plate=%s fit=touch | groove %s,%s fillet single on=%s |",
                    flange, web, flange, web, i % 2 ? "bottom" : "top");
    }
    for (size_t i = 0; i < 6; i++)
        text_printf(&script, "joint tee onto=%s plate=%s fit=touch | groove %s,%s fillet double |",
                    walls[i % 3], diaphragms[i / 3], walls[i % 3], diaphragms[i / 3]);
    text_add(&script, more);
    return script_job(text_string(&script));
}

static int number_of(const Job *job, const char *plate)
{
    const Order *order = order_of(job);
    EACH (const WorkStep, step, &order->steps)
        if (step->member && string_equal(step->member->plate->name, plate))
            return (int)(step - order->steps.items) + 1;
    fail_at(THIS_LINE, "%s is never fitted", plate);
}

static double all_lost(const Job *job)
{
    double lost = 0;
    EACH (const WorkStep, step, &order_of(job)->steps)
        lost += stretches_lost(&step->stretches);
    return lost;
}

static double middle_x(const WorkStep *step)
{
    return seam_station(step->bead.seam, seam_length(step->bead.seam) / 2).at.x;
}

static void a_box_is_welded_inside_before_its_lid_whatever_its_ids_and_however_it_lies(void **state)
{
    (void)state;
    Random random = {11};
    for (int i = 0; i < 4 * DOWN_TILTED; i++) {
        const char *down = downs[i % DOWN_TILTED].word;
        const Job *job = box_job(&random, string_printf(test_arena(), "welding down=%s", down));
        const Order *order = order_of(job);
        int inner = 0;
        assert_that(all_lost(job) == 0, "on its %s, case %d loses %g", down, i, all_lost(job));
        EACH (const WorkStep, step, &order->steps) {
            if (step->member || fabs(middle_x(step) - 755) > 346 ||
                seam_length(step->bead.seam) > 1000)
                continue;
            inner++;
            assert_true(step->stage < 5);
            assert_holds(step->reason, "hides it");
        }
        assert_int_equal(inner, 6);
    }
}

static void the_lowest_plate_comes_first(void **state)
{
    (void)state;
    assert_int_equal(number_of(script_job(TEE), "base"), 1);
    assert_int_equal(number_of(script_job(TEE "welding down=top"), "web"), 1);
}

static void sides_alternate_and_upright_seams_go_up(void **state)
{
    (void)state;
    const Job *job = box_job(&(Random){3}, "");
    const Order *order = order_of(job);
    int pairs = 0, upright = 0;
    EACH (const WorkStep, step, &order->steps) {
        if (step->member)
            continue;
        const Seam *seam = step->bead.seam;
        double rise = LAST(&seam->stations).at.z - seam->stations.items[0].at.z;
        pairs +=
            step[-1].bead.link == step->bead.link && step[-1].bead.seam->on_top != seam->on_top;
        upright += fabs(rise) > 1;
        assert_true((step->backward ? -rise : rise) > -1);
    }
    assert_int_equal(pairs, 6);
    assert_int_equal(upright, 8);
}

static void site_welds_come_last(void **state)
{
    (void)state;
    const Job *job = script_job("plate lug length=80 width=50 thickness=6 |" BASE "|" WEB
                                "| joint tee onto=base plate=web center-line=15 |"
                                "joint tee onto=base plate=lug center-line=90 | groove base,lug "
                                "fillet double place=site | groove base,web fillet double");
    const WorkStep *steps = order_of(job)->steps.items;
    assert_int_equal(number_of(job, "lug"), 5);
    assert_holds(steps[4].reason, "fitted on site");
    for (int i = 5; i < 7; i++)
        assert_int_equal(steps[i].bead.link->groove->place, ON_SITE);
}

static void a_pin_brings_forward_what_it_needs(void **state)
{
    (void)state;
    const Job *job = box_job(&(Random){3}, "pin floor step=1 | pin lid step=3");
    assert_int_equal(number_of(job, "lid"), 3);
    /* With the lid on, nothing can be welded once the last wall is up. */
    job = box_job(&(Random){3}, "pin lid step=6");
    assert_int_equal(number_of(job, "lid"), 6);
    assert_near(all_lost(job), 6 * 400, 1e-6);
    assert_holds(order_remark(test_arena(), job), "cannot reach 2400 mm of weld, in 6 lines");
}

static void a_later_pin_is_prepared_for_before_an_earlier(void **state)
{
    (void)state;
    const Job *job = script_job(
        "plate a length=900 width=100 thickness=10 | plate b length=100 width=100 thickness=10 |"
        "plate c length=100 width=100 thickness=10 | plate d length=100 width=100 thickness=10 |"
        "plate e length=100 width=100 thickness=10 | joint tee onto=a plate=b | joint tee onto=a "
        "plate=c shear=300 |"
        "joint tee onto=a plate=d shear=600 | joint butt onto=d plate=e onto-edge=C | pin c step=3 "
        "| pin e step=4");
    assert_int_equal(number_of(job, "d"), 2);
    assert_int_equal(number_of(job, "c"), 3);
    assert_int_equal(number_of(job, "e"), 4);
}

static void a_pin_that_cannot_be_kept_says_so(void **state)
{
    (void)state;
    const Job *job = box_job(&(Random){3}, "pin floor step=1 | pin lid step=2");
    assert_int_equal(number_of(job, "lid"), 3);
    assert_holds(order_of(job)->steps.items[2].reason, "pinned to step 2, but can come no sooner");
    job = script_job(TEE "pin web step=4");
    assert_int_equal(number_of(job, "web"), 2);
    assert_holds(order_of(job)->steps.items[1].reason, "pinned to step 4, but can come no later");
}

static bool count_down(void *watcher, const char *doing, double share)
{
    assert_true(strlen(doing) > 0 && share >= 0 && share <= 1);
    return --*(int *)watcher > 0;
}

static void planning_can_be_cancelled_at_any_point(void **state)
{
    (void)state;
    const Job *job = script_job(TEE "pin web step=2");
    Error error;
    int patience = 1;
    for (int left = 1; !order_prepare(job, &(Progress){count_down, &left}, &error);
         left = ++patience) {
        assert_holds(error.message, "cancelled");
        assert_int_equal(left, 0);
    }
    assert_true(patience > 4);
    assert_int_equal(order_of(job)->steps.count, 4);
}

static bool is_planned(const Job *job)
{
    Error error;
    return order_prepare(job, &(Progress){count_down, &(int){1}}, &error);
}

static void only_ticks_leave_the_order_as_it_is(void **state)
{
    (void)state;
    static const char *const changes[] = {"pin web step=1", "welding nozzle=30",
                                          "hole base x=20 y=20 diameter=5"};
    const Job *earlier = script_job(TEE),
              *ticked = script_job(TEE "tick base web line=x by=Kim at=then groove=v");
    order_of(earlier);
    order_inherit(ticked, earlier);
    assert_true(is_planned(ticked));
    assert_ptr_equal(order_of(ticked)->steps.items[0].member, assembly_member(ticked, 1));
    assert_ptr_equal(order_of(ticked)->steps.items[3].bead.link, assembly_link(ticked, 1, 2));
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        const Job *changed = script_job(string_printf(test_arena(), TEE "%s", changes[i]));
        order_inherit(changed, earlier);
        assert_false(is_planned(changed));
    }
    Job *elsewhere = script_job(TEE), *shop = job_clone(test_arena(), elsewhere->shop);
    Error error;
    assert_true(script_run(shop, "torch nozzle=30", &error));
    elsewhere->shop = shop;
    order_inherit(elsewhere, earlier);
    assert_false(is_planned(elsewhere));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            a_box_is_welded_inside_before_its_lid_whatever_its_ids_and_however_it_lies),
        cmocka_unit_test(the_lowest_plate_comes_first),
        cmocka_unit_test(sides_alternate_and_upright_seams_go_up),
        cmocka_unit_test(site_welds_come_last),
        cmocka_unit_test(a_pin_brings_forward_what_it_needs),
        cmocka_unit_test(a_later_pin_is_prepared_for_before_an_earlier),
        cmocka_unit_test(a_pin_that_cannot_be_kept_says_so),
        cmocka_unit_test(planning_can_be_cancelled_at_any_point),
        cmocka_unit_test(only_ticks_leave_the_order_as_it_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
