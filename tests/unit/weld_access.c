/* The torch along one weld with every plate in place. Unless a case says otherwise, it is 20 thick
 * and 150 long, behind 15 of wire. */
#include "core/weld/access.h"
#include "tests/unit/weld_script.h"

/* A fillet from 0,0,0 to 400,0,0, open toward +Y and +Z. */
#define FILLET                                                                     \
    "plate base length=600 width=500 thickness=10 plane=xy x=-100 y=-100 z=-10 | " \
    "plate web length=400 width=200 thickness=10 plane=xz | "                      \
    "joint tee onto=base plate=web fit=touch | groove 1,2 fillet single on=bottom size=5 | "

#define script_of(...) script_job(string_printf(test_arena(), __VA_ARGS__))

static Stretches test_weld(const Job *job, int id)
{
    const Seam *seam;
    const Link *link = assembly_weld(job, id, &seam);
    assert_non_null(link);
    Bead bead = bead_of(link, seam);
    Standing all = {NEW_ARRAY(test_arena(), int, assembly_of(job)->members.count), 0};
    Tester *tester = access_tester(test_arena(), job);
    Stretches stretches = access_test(test_arena(), tester, &bead, (Lean){0}, all);
    double reached = 0, lost = stretches_lost(&stretches);
    EACH (const Stretch, stretch, &stretches) {
        assert_true(stretch->from == reached && stretch->to > reached);
        reached = stretch->to;
    }
    assert_near(reached, seam_length(seam), 1e-9);
    assert_false(access_loses(tester, &bead, all, lost + 0.1));
    assert_true(lost == 0 || access_loses(tester, &bead, all, lost - 0.1));
    return stretches;
}

static Stretch stretch_at(Stretches stretches, double along)
{
    EACH (const Stretch, stretch, &stretches)
        if (stretch->to >= along)
            return *stretch;
    fail_at(THIS_LINE, "the weld ends before %g", along);
}

static void an_open_fillet_is_clear(void **state)
{
    (void)state;
    Stretches stretches = test_weld(script_job(FILLET), 1);
    assert_int_equal(stretches.count, 1);
    assert_int_equal(stretch_at(stretches, 0).reach, REACH_CLEAR);
}

/* 2 from the wall, the nozzle's rim clears when 2 + stick-out * sin a >= radius * cos a. */
static void an_inside_corner_needs_the_least_lean_that_clears(void **state)
{
    (void)state;
    static const struct {
        double nozzle, stick_out, lean;
    } torches[] = {{20, 15, 30}, {20, 25, 20}, {12, 15, 15}, {16, 12, 30}, {8, 20, 10}};
    for (size_t i = 0; i < COUNT_OF(torches); i++) {
        double radius = torches[i].nozzle / 2;
        Stretches stretches = test_weld(
            script_of(FILLET "plate wall length=300 width=200 thickness=10 plane=yz x=400 | "
                             "welding nozzle=%g stick-out=%g",
                      torches[i].nozzle, torches[i].stick_out),
            1);
        Stretch end = LAST(&stretches);
        assert_int_equal(stretches.count, 2);
        assert_int_equal(end.reach, REACH_LEANED);
        assert_int_equal(member_id(end.in_the_way), 3);
        assert_near(end.lean.travel, torches[i].lean, 0);
        assert_near(end.lean.work, 0, 0);
        assert_near(400 - end.from, 1.5 * radius, radius / 2);
    }
}

static void a_torch_that_may_not_lean_loses_its_radius(void **state)
{
    (void)state;
    Stretches stretches = test_weld(
        script_job(
            FILLET
            "plate wall length=300 width=200 thickness=10 plane=yz x=-10 | welding most-lean=0"),
        1);
    assert_int_equal(stretch_at(stretches, 0).reach, REACH_BLOCKED);
    assert_near(stretches_lost(&stretches), 10, 0.25);
}

static Stretch between_webs(double gap)
{
    return stretch_at(
        test_weld(script_of(FILLET "plate other length=400 width=60 thickness=10 plane=xz y=%g",
                            gap + 10),
                  1),
        200);
}

/* At a from its own web, the torch passes over the other when gap * cos a - 60 sin a >= 10: a gap
 * of 74.1 at 45 degrees, 63.4 at 40 and 54.2 at 35. Under atan(10/15) = 33.7 it hits its own. */
static void a_narrow_gap_stands_the_torch_up_and_then_stops_it(void **state)
{
    (void)state;
    assert_int_equal(between_webs(74.5).reach, REACH_CLEAR);
    assert_near(between_webs(73.5).lean.work, 5, 0);
    assert_near(between_webs(63.8).lean.work, 5, 0);
    assert_near(between_webs(63).lean.work, 10, 0);
    assert_near(between_webs(54.5).lean.work, 10, 0);
    assert_int_equal(between_webs(51.5).reach, REACH_BLOCKED);
    assert_int_equal(member_id(between_webs(51.5).in_the_way), 3);
}

/* The fillet's own plates allow a lean of 35 degrees along it. The nozzle then still clears a rib
 * that the wire aims this far into. */
#define UNDER_RIB (15 * sin(radians(35)) - 10 * cos(radians(35)))

static void a_rib_across_a_seam_hides_what_it_covers(void **state)
{
    (void)state;
    for (int i = 0; i < 10; i++) {
        double x = 150 + 1.3 * i;
        const char *rib = string_printf(
            test_arena(), "plate rib length=300 width=200 thickness=12 plane=yz x=%g", x);
        Stretches stiff = test_weld(script_of(FILLET "%s | welding most-lean=0", rib), 1),
                  leaning = test_weld(script_of(FILLET "%s", rib), 1);
        assert_near(stretch_at(stiff, x + 6).from, x - 10, 0.25);
        assert_near(stretch_at(stiff, x + 6).to, x + 22, 0.25);
        assert_near(stretches_lost(&leaning), 12 - 2 * UNDER_RIB, 0.5);
        assert_true(stretch_at(leaning, x - 5).lean.travel > 0);
        assert_true(stretch_at(leaning, x + 17).lean.travel < 0);
    }
}

static void a_thin_rib_is_not_stepped_over(void **state)
{
    (void)state;
    for (int i = 0; i < 10; i++) {
        Stretches stretches = test_weld(
            script_of(FILLET "plate rib length=300 width=200 thickness=4 plane=yz x=%d", 150 + i),
            1);
        assert_near(stretches_lost(&stretches), 4 - 2 * UNDER_RIB, 0.5);
    }
}

#define TUBE_ON_BASE                                                                              \
    "plate base length=900 width=900 thickness=10 | plate tube shape=tube diameter=%g length=%g " \
    "thickness=5 | "                                                                              \
    "joint c-tee-2 onto=base plate=tube | groove 1,2 fillet single on=%s | %s"

static double share_lost(const Job *job, Reach why)
{
    Stretches stretches = test_weld(job, 1);
    EACH (const Stretch, stretch, &stretches)
        assert_true(!stretch_is_lost(stretch) || stretch->reach == why);
    return stretches_lost(&stretches) / LAST(&stretches).to;
}

/* At 35 degrees from the wall, the torch's far rim lies 165 sin 35 + 10 cos 35 = 103 from it. */
static void inside_a_tube_it_needs_room_and_a_way_in(void **state)
{
    (void)state;
    const char *lid = "plate lid length=900 width=900 thickness=10 | joint c-tee-2 onto=lid "
                      "plate=tube face=bottom edge=C";
    assert_near(share_lost(script_of(TUBE_ON_BASE, 60., 300., "top", ""), REACH_BLOCKED), 0, 0);
    assert_near(share_lost(script_of(TUBE_ON_BASE, 100., 200., "bottom", ""), REACH_BLOCKED), 1,
                1e-9);
    assert_near(share_lost(script_of(TUBE_ON_BASE, 130., 150., "bottom", ""), REACH_BLOCKED), 0, 0);
    assert_near(share_lost(script_of(TUBE_ON_BASE, 800., 600., "bottom", ""), REACH_SHUT_IN), 0, 0);
    assert_near(share_lost(script_of(TUBE_ON_BASE, 800., 600., "bottom", lid), REACH_SHUT_IN), 1,
                1e-9);
    /* The far end fills (145 / 2 / 5900)^2 of the sphere, far less than one line in 128. */
    assert_near(share_lost(script_of(TUBE_ON_BASE, 300., 6000., "bottom", ""), REACH_SHUT_IN), 1,
                1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_open_fillet_is_clear),
        cmocka_unit_test(an_inside_corner_needs_the_least_lean_that_clears),
        cmocka_unit_test(a_torch_that_may_not_lean_loses_its_radius),
        cmocka_unit_test(a_narrow_gap_stands_the_torch_up_and_then_stops_it),
        cmocka_unit_test(a_rib_across_a_seam_hides_what_it_covers),
        cmocka_unit_test(a_thin_rib_is_not_stepped_over),
        cmocka_unit_test(inside_a_tube_it_needs_room_and_a_way_in),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
