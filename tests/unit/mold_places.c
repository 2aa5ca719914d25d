/* Where features come to lie. The block is 200 x 100 x 40, so its top is at z = 40. */
#include "core/job/edit.h"
#include "core/job/param.h"
#include "core/kinds.h"
#include "core/machining/family.h"
#include "core/machining/mold.h"
#include "core/machining/set.h"
#include "tests/support/check.h"
#include "tests/support/shop.h"

#define HOLE "hole h diameter=4 depth=3 "
#define POCKET "pocket p length=60 width=30 depth=12 "

static Words words_of(const char *line)
{
    Words words;
    assert_true(words_split(test_arena(), line, &words, &(Error){0}));
    return words;
}

static void add_part(Job *job, const char *line)
{
    Error error;
    Words words = words_of(line);
    assert_that(edit_add(job, &part_schema, &words, 0, &error), "%s", error.message);
}

static Job *block(void)
{
    Job *shop = test_shop();
    assert_true(job_solve(shop, &(Error){0}));
    Job *job = edit_new_job(test_arena(), &mold_kind, "job", shop);
    add_part(job, "a length=200 width=100 thickness=40");
    return job;
}

/* Adds features, parted by "|". */
static Job *with(Job *job, const char *script)
{
    Error error;
    Strings steps = string_split(job->arena, script, '|');
    EACH (const char *, step, &steps) {
        Words words = words_of(*step);
        assert_that(family_add(job, &words, 0, &error), "%s: %s", *step, error.message);
    }
    assert_that(job_solve(job, &error), "%s: %s", script, error.message);
    return job;
}

static const Node *named(const Job *job, const char *name)
{
    return set_node(job, ((const Record *)job_keyed(job, &feature_schema, name))->id);
}

static void change(Job *job, const char *name, const char *line)
{
    Error error;
    Words words = words_of(line);
    assert_that(family_change(job, node_id(named(job, name)), &words, 0, &error) &&
                    job_solve(job, &error),
                "%s", error.message);
}

/* Those of the feature "h", in any order. */
#define assert_places(job, ...)                                     \
    check_places(THIS_LINE, named(job, "h"), (Vec3[]){__VA_ARGS__}, \
                 sizeof((Vec3[]){__VA_ARGS__}) / sizeof(Vec3))

static void check_places(SourceLine where, const Node *node, const Vec3 *places, size_t count)
{
    if (node->instances.count != count)
        fail_at(where, "%zu places, not %zu", node->instances.count, count);
    for (const Vec3 *at = places; at < places + count; at++) {
        bool found = false;
        EACH (const Instance, place, &node->instances)
            found |= distance3(place->frame.origin, *at) < 1e-6;
        if (!found)
            fail_at(where, "none is at %g, %g, %g", at->x, at->y, at->z);
    }
}

static Vec3 outward(const Job *job)
{
    return named(job, "h")->instances.items->frame.z;
}

typedef struct {
    const char *side;
    Vec3 at, out;
} Face;

static void check_faces(const char *before, const Face *faces, size_t count)
{
    for (const Face *face = faces; face < faces + count; face++) {
        const Job *job =
            with(block(), string_printf(test_arena(), "%s side=%s", before, face->side));
        assert_places(job, face->at);
        assert_vec3(outward(job), face->out);
    }
}

static void each_side_is_measured_from_its_center(void **state)
{
    (void)state;
    static const Face faces[] = {
        {"top", {7, 5, 40}, {0, 0, 1}},      {"bottom", {7, 5, 0}, {0, 0, -1}},
        {"front", {7, -50, 25}, {0, -1, 0}}, {"back", {7, 50, 25}, {0, 1, 0}},
        {"left", {-100, 7, 25}, {-1, 0, 0}}, {"right", {100, 7, 25}, {1, 0, 0}}};
    check_faces(HOLE "x=7 y=5", faces, COUNT_OF(faces));
}

static void a_child_sits_on_the_floor_or_a_wall(void **state)
{
    (void)state;
    static const Face faces[] = {{"top", {27, 12, 28}, {0, 0, 1}},
                                 {"front", {27, -5, 36}, {0, 1, 0}},
                                 {"back", {27, 25, 36}, {0, -1, 0}},
                                 {"left", {-10, 17, 36}, {1, 0, 0}},
                                 {"right", {50, 17, 36}, {-1, 0, 0}}};
    check_faces(POCKET "x=20 y=10 |" HOLE "parent=p x=7 y=2", faces, COUNT_OF(faces));
    check_faces("primary-pocket p length=60 width=30 depth=12 x=20 y=10 |" HOLE "parent=p x=7 y=2",
                faces, COUNT_OF(faces));
}

static void an_atomic_feature_may_lie_beside_its_parent(void **state)
{
    (void)state;
    assert_places(with(block(), "primary-pocket p length=60 width=30 depth=12 x=20 |" HOLE
                                "parent=p sits=beside x=40"),
                  {60, 0, 40});
    assert_places(with(block(), "general-hole g diameter=3 x=20 side=bottom |" HOLE "parent=g"),
                  {20, 0, 0});
    assert_places(with(block(), "raw-material r |" HOLE "parent=r side=left x=9"), {-100, 9, 20});
}

static void an_island_lifts_its_children(void **state)
{
    (void)state;
    assert_places(with(block(), POCKET "| boss b parent=p length=20 width=10 height=5 x=4 |" HOLE
                                       "parent=b y=1"),
                  {4, 1, 33});
}

static void a_slanted_hole_goes_in_toward_its_x(void **state)
{
    (void)state;
    const Job *job = with(block(), "hole h diameter=4 depth=through tilt=30 turn=90");
    assert_vec3(outward(job), vec3(0, -0.5, sqrt(3) / 2));
    assert_near(named(job, "h")->sizes.of[DIM_DEPTH], 80 / sqrt(3), 1e-6);
}

static void edges_and_corners_are_those_of_the_face(void **state)
{
    (void)state;
    assert_places(with(block(), "blind-slot h length=9 width=5 depth=2 edge=left y=8"),
                  {-100, 8, 40});
    assert_places(with(block(), "air-vent h length=9 width=5 depth=1 edge=front x=8 mirror=y"),
                  {8, -50, 40}, {8, 50, 40});
    assert_places(with(block(), "corner-cut h length=9 width=5 corner=front-right side=bottom"),
                  {100, -50, 0});
}

static void patterns_have_all_their_places(void **state)
{
    (void)state;
    assert_places(with(block(), HOLE "x=-10 pattern=row count=3 step-x=10 step-y=4"), {-10, 0, 40},
                  {0, 4, 40}, {10, 8, 40});
    assert_places(with(block(), HOLE "x=1 y=2 pattern=grid count=2 rows=2 step-x=10 step-y=20"),
                  {1, 2, 40}, {11, 2, 40}, {1, 22, 40}, {11, 22, 40});
    assert_places(with(block(), HOLE "x=5 pattern=circle count=3 circle=40 start=90"), {5, 20, 40},
                  {5 - 10 * sqrt(3), -10, 40}, {5 + 10 * sqrt(3), -10, 40});
}

static void an_image_on_its_original_counts_once(void **state)
{
    (void)state;
    assert_places(with(block(), HOLE "x=30 y=20 mirror=both"), {30, 20, 40}, {-30, 20, 40},
                  {30, -20, 40}, {-30, -20, 40});
    assert_places(with(block(), HOLE "x=30 mirror=both"), {30, 0, 40}, {-30, 0, 40});
    assert_places(with(block(), HOLE "pattern=row count=2 step-x=10 mirror=x"), {0, 0, 40},
                  {10, 0, 40}, {-10, 0, 40});
}

static void children_go_with_their_parent(void **state)
{
    (void)state;
    Job *job = with(block(), POCKET "x=40 |" HOLE "parent=p x=10 y=5");
    change(job, "p", "depth=20 turn=90");
    assert_places(job, {35, 10, 20});
    change(job, "p", "mirror=x side=bottom");
    assert_places(job, {35, 10, 20}, {-35, 10, 20});
    assert_vec3(outward(job), vec3(0, 0, -1));
}

static Job *stack(const char *upper)
{
    Job *job = block();
    add_part(job, upper);
    return job;
}

static void a_follower_stays_in_line(void **state)
{
    (void)state;
    Job *job = with(stack("b length=100 width=100 thickness=10 on=a x=50"),
                    "guide-pin-hole g part=a diameter=8 x=70 y=20 mirror=x | guide-pin-hole h "
                    "part=b follows=g");
    assert_places(job, {20, 20, 10});
    change(job, "g", "x=60 diameter=12 mirror=y");
    assert_places(job, {10, 20, 10}, {10, -20, 10});
    assert_near(node_floor(named(job, "h"))->sizes.of[DIM_DIAMETER], 12, 0);
}

static void a_follower_keeps_its_leaders_slant(void **state)
{
    (void)state;
    const Job *job = with(
        stack("b length=200 width=100 thickness=10 on=a"),
        "slant-hole g part=b diameter=6 tilt=45 x=-30 | slant-hole h part=a follows=g side=bottom");
    assert_places(job, {20, 0, 0});
    assert_vec3(outward(job), vec3(M_SQRT1_2, 0, -M_SQRT1_2));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_side_is_measured_from_its_center),
        cmocka_unit_test(a_child_sits_on_the_floor_or_a_wall),
        cmocka_unit_test(an_atomic_feature_may_lie_beside_its_parent),
        cmocka_unit_test(an_island_lifts_its_children),
        cmocka_unit_test(a_slanted_hole_goes_in_toward_its_x),
        cmocka_unit_test(edges_and_corners_are_those_of_the_face),
        cmocka_unit_test(patterns_have_all_their_places),
        cmocka_unit_test(an_image_on_its_original_counts_once),
        cmocka_unit_test(children_go_with_their_parent),
        cmocka_unit_test(a_follower_stays_in_line),
        cmocka_unit_test(a_follower_keeps_its_leaders_slant),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
