/* Moving the first plate of a random weldment moves the rest with it, and changes nothing else. */
#include "tests/support/random.h"
#include "tests/unit/weld_cases.h"

enum {
    WELDMENTS = 500,
    PLATES = 5
};

/* Sizes are round, so that faces and edges often coincide: there rounding could tip a decision. */
static void add_plate(Text *script, Random *random, int id)
{
    static const char *const outlines[] = {"",
                                           "",
                                           "shape=gusset",
                                           "shape=trapezoid top=60",
                                           "corners=scallop corner-size=10",
                                           "corners=round corner-size=10"};
    static const double thicknesses[] = {0.5, 1, 2, 10, 10, 20};
    text_printf(script, "| plate p%d %s", id, RANDOM_PICK(random, outlines));
    text_printf(script, " length=%d", 50 * random_int(random, 2, 4));
    text_printf(script, " width=%d", 50 * random_int(random, 2, 3));
    text_printf(script, " thickness=%g", RANDOM_PICK(random, thicknesses));
    if (random_int(random, 0, 2) == 0)
        text_printf(script, "| hole p%d x=50 y=25 diameter=20", id);
}

static void add_joint(Text *script, Random *random, int id)
{
    static const struct {
        const char *joint, *groove;
    } kinds[] = {
        {"tee", "fillet"},
        {"tee center-line=25 match=near", "fillet"},
        {"tee lean=30", "fillet"},
        {"tee angle=45 center-line=20", "fillet"},
        {"butt", "i"},
        {"butt match=middle", "i"},
        {"lap lap=25", "fillet"},
        {"lap match=middle", "fillet"},
        {"corner-1", "i"},
        {"corner-1 match=far", "i"},
        {"corner-2", "fillet"},
        {"corner-2 match=middle", "fillet"},
        {"corner-2 match=far", "fillet"},
    };
    static const char *const options[] = {
        "",        "face=bottom", "align=center",   "align=end",     "shear=10",
        "gap=0.5", "gap=2",       "direction=same", "mirror=across", "edge=B"};
    int kind = random_int(random, 0, (int)COUNT_OF(kinds) - 1),
        onto = random_int(random, 1, id - 1);
    text_printf(script, "| joint %s onto=%d plate=%d onto-edge=%c", kinds[kind].joint, onto, id,
                'A' + random_int(random, 0, 2));
    text_printf(script, " %s | groove %d,%d %s double force=yes", RANDOM_PICK(random, options),
                onto, id, kinds[kind].groove);
}

/* All but the first plate. The last joint closes a loop, which is seldom sound. */
static const char *random_weldment(Random *random)
{
    Text script = {.arena = test_arena()};
    for (int id = 2; id <= PLATES; id++) {
        add_plate(&script, random, id);
        add_joint(&script, random, id);
    }
    text_add(&script, "| plate last length=99 width=99 thickness=5 | joint tee onto=2 plate=last | "
                      "joint tee onto=1 plate=last fit=touch");
    return text_string(&script);
}

static const char *random_motion(Random *random)
{
    Vec3 shift = random_point(random, 5000), turn = random_point(random, 180);
    return string_printf(test_arena(), "plane=xy x=%f y=%f z=%f turn-x=%f turn-y=%f turn-z=%f",
                         shift.x, shift.y, shift.z, turn.x, turn.y, turn.z);
}

/* In order, and as seen from the first plate. */
static const char *findings(const Job *job)
{
    Text text = {.arena = test_arena()};
    const Frame *first = &assembly_member(job, 1)->piece.frame;
    EACH (const Link, link, &assembly_of(job)->links) {
        EACH (const Seam, weld, &link->welds) {
            assert_near(length3(weld->stations.items[0].torch), 1, 1e-9);
            write_point(&text, frame_local_point(first, weld->stations.items[0].at), " ");
            write_point(&text, frame_local_direction(first, weld->stations.items[0].torch), " ");
            text_printf(&text, "%s;", rounded(seam_length(weld)).text);
        }
    }
    write_rows(&text, job, "check", "kind plate_a plate_b gap");
    write_rows(&text, job, "touching", "type onto plate length gap");
    return text_string(&text);
}

static void a_rigid_motion_changes_no_finding(void **state)
{
    (void)state;
    Random random = {2};
    for (int i = 0; i < WELDMENTS; i++) {
        const char *rest = random_weldment(&random);
        const char *script =
            string_printf(test_arena(), BASE "%s %s", random_motion(&random), rest);
        const char *still = findings(script_job(string_printf(test_arena(), BASE "%s", rest)));
        const char *moved = findings(script_job(script));
        assert_that(string_equal(still, moved), "%s\nat rest: %s\nmoved:   %s", script, still,
                    moved);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rigid_motion_changes_no_finding),
    };
    return cmocka_run_group_tests_name("weld motion", tests, NULL, NULL);
}
