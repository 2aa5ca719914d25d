/* The motion check, the stepping of mechanisms, and the solids of parts. */
#include "core/design/coupling.h"
#include "core/design/mechanism.h"
#include "core/design/overlap.h"
#include "core/design/telling.h"
#include "tests/unit/design_script.h"

/* A wall from x = 0 to 10, and a shaft of 12 through it. */
#define PAIR                                                              \
    "part frame | part rod | motion frame rod revolute | " WALL           \
    "w part=frame axis=x front=10 | " HOLE "h part=frame axis=x | " SHAFT \
    "s part=rod axis=x diameter=12 | "
#define BEARING PAIR "connection bearing s h | "
#define COLLAR(name, x) \
    DISK name " part=rod axis=x diameter=20 front=4 x=" #x " | connection stop " name " w | "

static const Pairing *first_pairing(const Job *job)
{
    return mechanism_of(job)->pairings.items;
}

static void each_connection_leaves_its_motion(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {BEARING, "cylindrical", "can also slide along X"},
        {PAIR "connection hinge h s", "revolute"},
        {PAIR "connection key s h", "slider", "can slide along X"},
        {PAIR "connection press-fit s h", "fixed", "cannot move at all"},
        {PAIR "connection fixed s w", "fixed", "cannot move at all"},
        {PAIR "connection ball s h", "spherical", "can turn any way"},
        {PAIR DISK "d part=rod axis=x x=10 front=1 | connection rest d w", "planar",
         "can also slide along Y and Z"},
        {PAIR, "free", "is held by nothing"},
        {BEARING COLLAR("a", 10), "cylindrical", "can also slide along X"},
        {BEARING COLLAR("a", 10) COLLAR("b", 10.2), "cylindrical", "can also slide along X"},
        {BEARING COLLAR("a", 10) COLLAR("b", -4), "revolute"},
        {BEARING COLLAR("a", 10) COLLAR("b", -9), "cylindrical", "can also slide along X"},
        {BEARING HOLE "h2 part=frame axis=x y=30 | " SHAFT
                      "s2 part=rod axis=x y=30 | connection bearing s2 h2",
         "slider", "can slide along X"},
        {PAIR HOLE "h2 part=frame x=40 | " HOLE
                   "s2 part=rod x=40 | connection ball s2 h2 | connection ball s h",
         "revolute"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Job *job = design_job(cases[i][0]);
        const char *found = motion_word(first_pairing(job)->ways.type),
                   *wrong = tell_wrong_motion(test_arena(), job, 1);
        assert_that(string_equal(found, cases[i][1]), "case %zu is %s", i, found);
        assert_text(wrong ? wrong : "",
                    cases[i][2] ? words_of("wanted revolute; the rod %s", cases[i][2]) : "");
    }
}

static void a_connection_needs_its_elements_to_meet(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"y=2", "their axes are 2 mm apart"},
                                           {"turn-z=1", "they are not parallel"},
                                           {"x=70", "the shaft does not reach the hole"},
                                           {"x=55", ""}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Job *job = design_change(design_job(BEARING), &element_schema, "s", cases[i][0]);
        const char *flaw = coupling_of(job, job_record(job, &connection_schema, 1)).flaw;
        assert_text(flaw ? flaw : "", cases[i][1]);
        assert_int_equal(first_pairing(job)->ways.type, flaw ? MOTION_FREE : MOTION_CYLINDRICAL);
    }
    assert_holds(design_refusal(PAIR "connection bearing s w"), "between a shaft and a hole");
}

/* Parts p0, p1... in a ring, each hinged to the next at a point. `askew` goes to the last hinge. */
static Job *ring_of(const Vec2 *points, size_t count, const char *askew)
{
    Text script = {.arena = test_arena()};
    for (size_t i = 0; i < count; i++)
        text_printf(&script, "part p%zu | ", i);
    for (size_t i = 0; i < count; i++) {
        const char *place =
            words_of("x=%.9f y=%.9f %s", points[i].x, points[i].y, i + 1 == count ? askew : "");
        text_printf(&script,
                    SHAFT "s%zu part=p%zu %s | " HOLE
                          "h%zu part=p%zu %s | connection hinge s%zu h%zu | ",
                    i, i, place, i, (i + 1) % count, place, i, i);
    }
    return design_job(text_string(&script));
}

/* Where the coupler of 120 meets the rocker of 80, with the crank of 40 at this angle. */
static Vec2 knee_at(double angle)
{
    Vec2 pin = turn2(vec2(40, 0), radians(angle)), way = sub2(vec2(100, 0), pin);
    double span = length2(way), along = (span * span + 120 * 120 - 80 * 80) / (2 * span);
    return step2(step2(pin, unit2(way), along), left2(unit2(way)), sqrt(120 * 120 - along * along));
}

static Job *four_bar(const char *askew)
{
    return ring_of((Vec2[]){{0, 0}, turn2(vec2(40, 0), radians(60)), knee_at(60), {100, 0}}, 4,
                   askew);
}

static void loops_are_counted_by_their_geometry(void **state)
{
    (void)state;
    static const Vec2 ring[] = {{0, 0}, {10, 40}, {60, 70}, {120, 50}, {100, 0}};
    const struct {
        const Job *job;
        int mobility, redundant;
    } cases[] = {{four_bar(""), 1, 3},
                 {four_bar("turn-x=5"), 0, 2},
                 {ring_of(ring, 3, ""), 0, 3},
                 {ring_of(ring, 5, ""), 2, 3}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Linkage *linkage = mechanism_of(cases[i].job)->linkages.items;
        assert_int_equal(linkage->mobility, cases[i].mobility);
        assert_int_equal(linkage->redundant, cases[i].redundant);
        assert_int_equal(first_pairing(cases[i].job)->ways.type,
                         linkage->mobility ? MOTION_REVOLUTE : MOTION_FIXED);
    }
}

static Job *with_pairing(const Job *job, const char *parts)
{
    Job *more = design_reloaded(job);
    assert_true(script_run(more, words_of("motion %s revolute", parts), &(Error){0}));
    return more;
}

static void what_lasts_only_an_instant_does_not_count(void **state)
{
    (void)state;
    const struct {
        const Job *job;
        int mobility;
    } cases[] = {{ring_of((Vec2[]){{0, 0}, {40, 0}, knee_at(0), {100, 0}}, 4, ""), 1},
                 {ring_of((Vec2[]){{0, 0}, {40, 0}, {140, 0}, {100, 0}}, 4, ""), 1},
                 {ring_of((Vec2[]){{0, 0}, {40, 0}, {100, 0}}, 3, ""), 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Mechanism *mechanism = mechanism_of(cases[i].job);
        assert_int_equal(mechanism->linkages.items->mobility, cases[i].mobility);
        EACH (const Pairing, pairing, &mechanism->pairings)
            assert_int_equal(pairing->ways.type,
                             cases[i].mobility ? MOTION_REVOLUTE : MOTION_FIXED);
    }
    assert_text(tell_wrong_motion(test_arena(), with_pairing(four_bar(""), "p0 p2"), 1),
                "wanted revolute; the p2 can turn about Z, but on no fixed axis");
    const Job *parallel = ring_of((Vec2[]){{0, 0}, {0, 40}, {100, 40}, {100, 0}}, 4, "");
    assert_text(tell_wrong_motion(test_arena(), with_pairing(parallel, "p0 p2"), 1),
                "wanted revolute; the p2 can slide along X, but on a curve");
}

static void a_crank_goes_round_and_a_rocker_locks(void **state)
{
    (void)state;
    const Job *job = four_bar("");
    for (int by = -360; by <= 360; by += 45) {
        Travel travel = mechanism_travel(test_arena(), job, first_pairing(job), 0, by);
        assert_near(travel.reached, by, 1e-6);
        for (int part = 2; part <= 3; part++)
            assert_vec3(frame_point(&travel.moves[part], lift(knee_at(60), 0)),
                        lift(knee_at(60 + by), 0));
    }
    /* The rocker is furthest over where crank and coupler lie in line, 160 long. */
    Vec2 rocker = sub2(knee_at(60), vec2(100, 0));
    double limit = 180 - degrees(acos((100 * 100 + 80 * 80 - 160 * 160) / (2.0 * 100 * 80)));
    Travel travel =
        mechanism_travel(test_arena(), job, &LAST(&mechanism_of(job)->pairings), 0, -90);
    assert_near(travel.reached, limit - degrees(atan2(rocker.y, rocker.x)), 0.01);
}

static void a_slider_slides(void **state)
{
    (void)state;
    const Job *job = design_job(PAIR "connection key s h");
    Travel travel = mechanism_travel(test_arena(), job, first_pairing(job), 0, 35);
    assert_vec3(frame_point(&travel.moves[1], vec3(1, 2, 3)), vec3(36, 2, 3));
    assert_vec3(frame_point(&travel.moves[0], vec3(1, 2, 3)), vec3(1, 2, 3));
    job = design_job(BEARING);
    static const Vec3 ends[] = {{1, -3, 2}, {91, 2, 3}};
    for (int way = 0; way < 2; way++) {
        travel = mechanism_travel(test_arena(), job, first_pairing(job), way, 90);
        assert_vec3(frame_point(&travel.moves[1], vec3(1, 2, 3)), ends[way]);
    }
}

static void a_part_is_what_adds_less_what_cuts(void **state)
{
    (void)state;
    const double plate = 100 * 60 * 10, bore = M_PI * 5 * 5;
    const struct {
        const char *more;
        double volume;
    } cases[] = {
        {HOLE "h part=p diameter=10", plate - bore * 10},
        {HOLE "h part=p diameter=10 turn-x=30", plate - bore * 10 / cos(radians(30))},
        {HOLE "h part=p diameter=10 | " WALL "far part=p front=10 z=50", 2 * plate - bore * 10},
        {HOLE "h part=p diameter=10 | " DISK "boss part=p diameter=20 front=15 z=7",
         plate + 4 * bore * 15 - bore * 25},
        {SHAFT "blind part=p diameter=10 length=8 z=7 action=cuts", plate - bore * 4},
        {WALL "twin part=p front=7 back=3 x=50", 1.5 * plate},
        {"element cylindrical-wall t part=p diameter=40 outside=2 inside=1 length=30 z=22",
         plate + M_PI * (22 * 22 - 19 * 19) * 30}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Job *job =
            design_job(words_of("part p | " WALL "w part=p front=7 back=3 | %s", cases[i].more));
        assert_near(solid_volume(detail_solid(job, 1)), cases[i].volume, cases[i].volume / 1000);
    }
}

static void parts_clash_unless_a_hole_clears_them(void **state)
{
    (void)state;
    static const struct {
        const char *hole;
        size_t clashes;
    } cases[] = {{"diameter=12", 0},
                 {"diameter=14 y=1", 0},
                 {"diameter=11.9", 1},
                 {"diameter=12 y=0.05", 1},
                 {"diameter=12 y=40", 1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Job *job =
            design_change(design_job(PAIR COLLAR("a", 10)), &element_schema, "h", cases[i].hole);
        Overlaps overlaps = {0};
        assert_true(overlaps_find(test_arena(), job, NULL, &overlaps, &(Error){0}));
        assert_that(overlaps.count == cases[i].clashes, "%s: %zu", cases[i].hole, overlaps.count);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_connection_leaves_its_motion),
        cmocka_unit_test(a_connection_needs_its_elements_to_meet),
        cmocka_unit_test(loops_are_counted_by_their_geometry),
        cmocka_unit_test(what_lasts_only_an_instant_does_not_count),
        cmocka_unit_test(a_crank_goes_round_and_a_rocker_locks),
        cmocka_unit_test(a_slider_slides),
        cmocka_unit_test(a_part_is_what_adds_less_what_cuts),
        cmocka_unit_test(parts_clash_unless_a_hole_clears_them),
    };
    return cmocka_run_group_tests_name("design motions", tests, NULL, NULL);
}
