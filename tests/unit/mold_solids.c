/* Each solid against its formula, and against rays through the pieces that are drawn. */
#include "tests/unit/mold_solids.h"

#define CUBE "part p core-plate length=100 width=100 thickness=100 | feature "
#define TALL "part p core-plate length=100 width=100 thickness=110 | feature "
#define DISC "part p core-plate stock=round diameter=100 thickness=40 | feature "
#define TRIANGLE "points='-20,-10; 20,-10; 0,15'"
#define PI M_PI
/* What a radius of 1 leaves in a square corner, and how far its centroid is from either side. */
#define COVE (1 - PI / 4)
#define COVE_CENTROID ((10 - 3 * PI) / (12 - 3 * PI))
/* A cone's or a ball's 24 flats enclose this much less. */
#define FACETS 0.025

typedef struct {
    const char *feature;
    double volume; /* taken from the cube */
} Case;

typedef LIST(Case) Cases;

static double frustum(double height, double radius, double other)
{
    return PI * height / 3 * (radius * radius + radius * other + other * other);
}

static double prismoid(double length, double width, double height, double draft)
{
    double less = 2 * height * tan(radians(draft));
    return height / 6 *
           (length * width + (2 * length - less) * (2 * width - less) +
            (length - less) * (width - less));
}

static double circle_segment(double radius, double depth)
{
    return radius * radius * acos(1 - depth / radius) -
           (radius - depth) * sqrt(depth * (2 * radius - depth));
}

static Cases all_cases(void)
{
    const double taper = tan(radians(10)), point = 1 / tan(radians(59));
    const Case cases[] = {
        {"pocket length=50 width=30 depth=12 radius=5", (1500 - 100 * COVE) * 12},
        {"pocket length=50 width=30 depth=12 radius=0 draft=10", prismoid(50, 30, 12, 10)},
        {"round-pocket diameter=40 depth=9", PI * 400 * 9},
        {"round-pocket diameter=40 depth=9 floor-radius=4",
         PI * 400 * 9 - 16 * COVE * 2 * PI * (20 - 4 * COVE_CENTROID)},
        {"round-ended-pocket length=40 width=12 depth=7", (28 * 12 + PI * 36) * 7},
        {"polygon-pocket diameter=30 sides=6 depth=8", sqrt(3) / 2 * 900 * 8},
        {"polygon-pocket diameter=30 sides=3 depth=8 radius=4",
         (3 * sqrt(3) * (225 - 16) + PI * 16) * 8},
        {"outline-pocket depth=6 " TRIANGLE, 500 * 6},
        {"passage length=30 width=20 radius=4", (600 - 64 * COVE) * 100},
        {"hole diameter=10 depth=25 point=118", PI * 25 * 25 + frustum(5 * point, 5, 0)},
        {"through-hole diameter=12", PI * 36 * 100},
        {"counterbore diameter=10 bore=18 bore-depth=11 depth=30", PI * (81 * 11 + 25 * 19)},
        {"countersink diameter=8 bore=20 angle=90", frustum(6, 10, 4) + PI * 16 * 94},
        {"taper diameter=20 angle=20 depth=30", frustum(30, 10, 10 - 30 * taper)},
        {"tapped-hole thread=M8 depth=20", PI * 3.4 * 3.4 * 20},
        {"slot width=16 depth=10 floor-radius=3", (160 - 18 * COVE) * 100},
        {"v-slot width=20 angle=90", 100 * 100},
        {"v-slot width=20 angle=90 depth=6", 14 * 6 * 100},
        {"dovetail width=20 depth=8 angle=45", 28 * 8 * 100},
        {"t-slot width=14 under-width=24 depth=20 height=9", (14 * 11 + 24 * 9) * 100},
        {"partial-cylinder diameter=16 depth=11", circle_segment(8, 11) * 100},
        {"blind-slot length=40 width=16 depth=10", 6400},
        {"blind-slot length=40 width=16 depth=10 radius=8", (32 * 16 + PI * 32) * 10},
        {"blind-v-slot length=35 width=20 angle=90", 100 * 35},
        {"blind-dovetail length=35 width=20 depth=8 angle=45", 28 * 8 * 35},
        {"blind-partial-cylinder length=35 diameter=16", PI * 32 * 35},
        {"step width=15 depth=10 floor-radius=2", (150 - 4 * COVE) * 100},
        {"chamfer width=6 depth=4", 12 * 100},
        {"fillet radius=10", 100 * COVE * 100},
        {"sector radius=8", PI * 16 * 100},
        {"blind-step length=30 width=20 depth=10 radius=5", (600 - 25 * COVE) * 10},
        {"blind-chamfer length=16 width=12 depth=10", 96 * 10},
        {"blind-fillet radius=15 depth=10", 225 * COVE * 10},
        {"blind-sector radius=20 depth=10", PI * 100 * 10},
        {"outline-step depth=6 radius=3 " TRIANGLE, 500 * 6},
        {"edge-chamfer width=6 depth=4 points='-20,0; 10,0'", 12 * 30},
        {"edge-chamfer width=6 depth=4 points='0,0; arc 10; 10,10; 10,30'",
         12 * (PI / 2 * (10 + 2) + 20)},
        {"edge-fillet radius=5 points='20,0; bulge -1; -20,0; bulge -1; 20,0'",
         25 * COVE * 2 * PI * (20 - 5 * COVE_CENTROID)},
        {"edge-cove radius=6 points='0,0; arc 6; 6,6'", PI * 216 / 6},
        {"ring-groove diameter=30 width=4 depth=3", PI * (225 - 121) * 3},
        {"round-groove length=40 width=6", PI * 9 / 2 * 34 + PI * 18},
        {"trapezoid-groove length=40 width=6 depth=4 draft=10",
         (6 - 4 * taper) * 4 * 34 + frustum(4, 3, 3 - 4 * taper)},
        {"boss length=30 width=20 height=8 draft=5", -prismoid(30, 20, 8, 5)},
        {"round-boss diameter=20 height=8", -PI * 100 * 8},
        {"outline-boss height=8 " TRIANGLE, -500 * 8},
        {"face depth=5", 50000},
        {"slope width=30 angle=10", 450 * taper * 100},
        {"dish radius=11 depth=4", PI * 16 * (33 - 4) / 3},
        {"stock", 0}};
    return (Cases){arena_clone(test_arena(), cases, sizeof cases), COUNT_OF(cases)};
}

static const Node *last_node(const Job *job)
{
    return &LAST(&set_of(job)->nodes);
}

static double length_in(RayWork *work, const Piece *pieces, size_t count, Ray ray)
{
    Spans spans = {0};
    double length = 0;
    for (size_t i = 0; i < count; i++)
        piece_apply(work, &pieces[i], ray, &spans);
    EACH (const Span, span, &spans)
        length += span->leave.distance - span->enter.distance;
    return length;
}

/* What the pieces from `first` on take away, by a grid of rays that is square to nothing. */
static double taken_by_rays(const Body *body, size_t first, int side)
{
    RayWork work = {arena_new()};
    Frame view = camera_axes(&(Camera){.turn = -14, .tilt = 11});
    Box3 box = box3_empty();
    for (size_t i = first; i < body->piece_count; i++)
        box = box3_join(box, piece_bounds(&body->pieces[i], &view));
    Vec3 step = first < body->piece_count ? scale3(box3_size(box), 1.0 / side) : vec3(0, 0, 0);
    double length = 0;
    for (int row = 0; row < side && step.x > 0; row++) {
        for (int column = 0; column < side; column++) {
            Vec3 at = {box.low.x + (column + 0.5) * step.x, box.low.y + (row + 0.5) * step.y};
            Ray ray = {frame_point(&view, at), view.z};
            length += length_in(&work, body->pieces, first, ray) -
                      length_in(&work, body->pieces, body->piece_count, ray);
        }
    }
    arena_free(work.arena);
    return length * step.x * step.y;
}

static void expect_near(const char *script, const char *how, double found, double wanted,
                        double slack)
{
    assert_that(fabs(found - wanted) <= slack + 1e-6, "%s\n%s: %.4f, not %.4f", script, how, found,
                wanted);
}

/* Of the last feature, which comes after `first` pieces that leave `before`. */
static const Job *expect_taken(const char *script, size_t first, double before, double taken,
                               bool exact)
{
    const Job *job = mold_job(script);
    const Workpiece *workpiece = last_node(job)->workpiece;
    const Body *body = workpiece_body(job, workpiece);
    double slack = 0.005;
    for (size_t i = first; i < body->piece_count; i++)
        slack = body->pieces[i].mesh ? FACETS : slack;
    expect_near(script, "drawn", taken_by_rays(body, first, exact ? 90 : 300), taken,
                slack * fabs(taken));
    expect_near(script, "left", workpiece_volume(job, workpiece), before - taken,
                exact ? 1e-6 * fabs(taken) : 0.001 * (before - taken));
    return job;
}

static const FeatureType *case_type(const Case *one)
{
    return feature_type(
        choice_find(feature_types, *string_split(test_arena(), one->feature, ' ').items));
}

static void every_atomic_type_has_its_formula(void **state)
{
    (void)state;
    Cases cases = all_cases();
    for (int type = 0; feature_types[type].word; type++) {
        bool covered = !type_is_atomic(type);
        EACH (const Case, one, &cases)
            covered |= case_type(one) == feature_type(type);
        assert_that(covered, "%s has no case", feature_types[type].word);
    }
    EACH (const Case, one, &cases) {
        const Job *job = mold_job(string_printf(test_arena(), CUBE "%s", one->feature));
        expect_near(one->feature, "volume", node_volume(last_node(job)), fabs(one->volume),
                    1e-6 * fabs(one->volume));
    }
}

static void each_takes_as_much_from_every_side(void **state)
{
    (void)state;
    static const char *const elsewhere[] = {[PLACED_FREELY] = "x=7 y=-9 turn=35",
                                            [PLACED_AT_EDGE] = "edge=left y=12",
                                            [PLACED_ALONG_EDGE] = "edge=right",
                                            [PLACED_AT_CORNER] = "corner=back-left",
                                            [PLACED_OVER_FACE] = ""};
    Cases cases = all_cases();
    EACH (const Case, one, &cases) {
        const FeatureType *type = case_type(one);
        const char *moved = type->open && !type->placed ? "y=11 turn=90" : elsewhere[type->placed];
        for (Side side = ON_TOP_SIDE; side < SIDE_COUNT; side++)
            expect_taken(string_printf(test_arena(), CUBE "%s side=%s %s", one->feature,
                                       sides[side].word, side % 3 ? moved : ""),
                         1, 1e6, one->volume, true);
    }
}

static void each_takes_as_much_from_a_parents_floor(void **state)
{
    (void)state;
    Cases cases = all_cases();
    EACH (const Case, one, &cases) {
        bool open = case_type(one)->open;
        expect_taken(string_printf(test_arena(), TALL "%s depth=10 | feature %s parent=1",
                                   open ? "face" : "pocket length=80 width=70 radius=0",
                                   one->feature),
                     2, 1.1e6 - (open ? 1e5 : 56000), one->volume, true);
    }
}

static void slanted_and_askew_ones_clear_their_faces(void **state)
{
    (void)state;
    const Case cases[] = {
        /* A wall that is cut at a slant through its middle gains what it loses. */
        {"hole diameter=20 depth=40 tilt=30", PI * 100 * 40},
        {"counterbore diameter=10 bore=20 bore-depth=12 depth=40 tilt=-20 side=left",
         PI * (1200 + 25 * 28)},
        {"pocket length=30 width=20 depth=20 radius=0 tilt=15 turn=40 side=bottom", 12000},
        {"through-hole diameter=20 tilt=20 x=-18", PI * 100 * 100 / cos(radians(20))},
        /* It comes out of a side, after 25 / sin 20. */
        {"through-hole diameter=12 tilt=20 x=25", PI * 36 * 25 / sin(radians(20))},
        {"slot width=16 depth=10 turn=20", 160 * 100 / cos(radians(20))},
        {"slot width=16 depth=20 tilt=10", 16 * 20 / cos(radians(10)) * 100}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_taken(string_printf(test_arena(), CUBE "%s", cases[i].feature), 1, 1e6,
                     cases[i].volume, false);
}

/* Of a bar of radius 50, by a hole of radius 10 whose axis passes `aside` from its own. */
static double cross_hole(double aside)
{
    double volume = 0;
    for (int i = 0; i < 2000; i++) {
        double y = (i + 0.5) / 100 - 10;
        volume += 4 * sqrt(100 - y * y) * sqrt(2500 - (y + aside) * (y + aside)) / 100;
    }
    return volume;
}

static void round_stock_is_cut_right_through(void **state)
{
    (void)state;
    const Case cases[] = {
        {"through-hole diameter=20 x=20", PI * 100 * 40},
        {"through-hole diameter=20 side=left", cross_hole(0)},
        {"through-hole diameter=20 side=front x=35", cross_hole(35)},
        {"slot width=20 depth=10 turn=30", (PI * 2500 - 2 * circle_segment(50, 40)) * 10},
        {"step width=15 depth=10", circle_segment(50, 15) * 10},
        {"face depth=5 side=right", circle_segment(50, 5) * 40}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_taken(string_printf(test_arena(), DISC "%s", cases[i].feature), 1, PI * 2500 * 40,
                     cases[i].volume, false);
}

static void what_is_cut_twice_counts_once(void **state)
{
    (void)state;
    const Case cases[] = {
        {"through-hole diameter=40 | feature through-hole diameter=40 side=left",
         2 * PI * 400 * 100 - 16 * 8000.0 / 3},
        {"slot width=30 depth=40 | feature slot width=20 depth=25 turn=90", 120000 + 20 * 25 * 70},
        {"pocket length=60 width=40 depth=30 radius=0 x=40", 40 * 40 * 30},
        {"face depth=90 | feature through-hole diameter=60 side=bottom", 9e5 + PI * 900 * 10},
        {"face depth=20 | feature round-boss parent=1 diameter=50 height=20 | feature through-hole "
         "diameter=30",
         2e5 - PI * 625 * 20 + PI * 225 * 100},
        {"through-hole diameter=10 pattern=row count=11 x=-40 step-x=8",
         (11 * PI * 25 - 20 * circle_segment(5, 1)) * 100}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Job *job = mold_job(string_printf(test_arena(), CUBE "%s", cases[i].feature));
        double left = 1e6 - cases[i].volume;
        expect_near(cases[i].feature, "left", workpiece_volume(job, last_node(job)->workpiece),
                    left, left / 1000);
    }
}

static void every_functional_type_builds_at_its_usual_sizes(void **state)
{
    (void)state;
    for (int type = 0; !type_is_atomic(type); type++) {
        for (Holds holds = feature_type(type)->in_stack ? HOLDS_HEAD : HOLDS_END;
             holds <= HOLDS_END; holds++) {
            const char *word = feature_types[type].word;
            const Job *job = mold_job(string_printf(
                test_arena(),
                "part p core-plate length=200 width=150 thickness=50 | feature %s %s%s", word,
                feature_type(type)->in_stack ? "holds=" : "",
                feature_type(type)->in_stack ? holdings[holds].word : ""));
            double left = workpiece_volume(job, last_node(job)->workpiece);
            assert_that(node_is_atomic(last_node(job)) && left > 1e6 &&
                            (left < 1.5e6) == !string_equal(word, "raw-material"),
                        "%s leaves %g", word, left);
        }
    }
}

static void impossible_sizes_are_refused_with_their_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"pocket length=50 width=10 radius=6",
         "radius: it can be at most 5 mm, which is half its shorter side"},
        {"pocket depth=3 floor-radius=4", "floor-radius: it can be at most 3 mm"},
        {"pocket length=50 width=10 depth=20 radius=0 draft=45",
         "draft: the walls draw in by 20 mm"},
        {"round-pocket depth=through floor-radius=2", "has no floor"},
        {"round-ended-pocket length=10 width=12", "width: it can be at most 10 mm"},
        {"polygon-pocket diameter=30 radius=16", "radius: it can be at most 15 mm"},
        {"outline-pocket depth=5 draft=45 points='-40,-30; 40,-30; 2,0; 40,30; -40,30; -2,0'",
         "would meet"},
        {"counterbore diameter=12 bore=12", "bore: it must be more than 12 mm"},
        {"counterbore bore-depth=100", "bore-depth: it must be less than 100 mm"},
        {"countersink diameter=8 bore=20 depth=5", "bore: it must be less than 18 mm"},
        {"taper diameter=20 angle=90 depth=11", "depth: it can be at most 10 mm"},
        {"tapped-hole depth=10 length=12", "length: it can be at most 10 mm"},
        {"slot width=6 floor-radius=4", "floor-radius: it can be at most 3 mm"},
        {"v-slot width=20 depth=11", "where its walls meet"},
        {"dovetail angle=90", "less than 90 deg"},
        {"t-slot width=24 under-width=24", "width: it must be less than 24 mm"},
        {"t-slot depth=10 height=10", "height: it must be less than 10 mm"},
        {"partial-cylinder diameter=16 depth=16", "depth: it must be less than 16 mm"},
        {"blind-slot width=16 radius=9", "radius: it can be at most 8 mm"},
        {"blind-step length=10 radius=11", "radius: it can be at most 10 mm"},
        {"ring-groove diameter=20 width=10", "width: it must be less than 10 mm"},
        {"round-groove width=6 depth=2", "depth: it must be at least 3 mm"},
        {"round-boss diameter=10 height=20 draft=45", "draft: the walls draw in by 20 mm"},
        {"slope angle=90", "under 90 deg"},
        {"dish radius=5 depth=6", "depth: it can be at most 5 mm"},
        {"o-ring diameter=6", "width: it must be less than 3 mm"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        assert_that(!mold_try(string_printf(test_arena(), CUBE "%s", cases[i][0]), &error),
                    "%s was taken", cases[i][0]);
        assert_holds(error.message, cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_atomic_type_has_its_formula),
        cmocka_unit_test(each_takes_as_much_from_every_side),
        cmocka_unit_test(each_takes_as_much_from_a_parents_floor),
        cmocka_unit_test(slanted_and_askew_ones_clear_their_faces),
        cmocka_unit_test(round_stock_is_cut_right_through),
        cmocka_unit_test(what_is_cut_twice_counts_once),
        cmocka_unit_test(every_functional_type_builds_at_its_usual_sizes),
        cmocka_unit_test(impossible_sizes_are_refused_with_their_cause)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
