/* Sub-assemblies, worked from help/subassemblies.md. */
#include "tests/unit/formed_worked.h"

/* A foot with an angle, a leaning pipe, and on that a branch and a fin: nothing is symmetrical. */
#define UNIT                                                                                    \
    "subassembly unit | plate foot length=300 width=200 thickness=10 subassembly=unit "         \
    "| plate angle shape=section length=60 width=90 thickness=4 subassembly=unit "              \
    "| bend angle leg=50 radius=6 k=0.4 | hole angle x=20 y=30 diameter=10 "                    \
    "| joint tee onto=foot plate=angle shear=10 | groove foot,angle fillet double "             \
    "| plate pipe shape=tube diameter=80 length=200 thickness=4 subassembly=unit "              \
    "| joint c-tee-2 onto=foot plate=pipe shear=50 lean=20 angle=30 spin=25 "                   \
    "| groove foot,pipe fillet single on=top | hole pipe x=50 y=170 diameter=10 "               \
    "| plate stub shape=tube diameter=40 length=60 thickness=3 subassembly=unit "               \
    "| joint c-tee-2 onto=pipe plate=stub around=40 shear=8 lean=10 | groove pipe,stub fillet " \
    "single "                                                                                   \
    "| plate fin length=50 width=30 thickness=5 subassembly=unit "                              \
    "| joint c-tee-1 onto=pipe plate=fin around=200 shear=90 | groove pipe,fin fillet double "
#define USE "| subassembly again like=unit "

enum {
    PLATES = 5
};

/* As the foot of a unit sees it; mirrored, from its other end. */
static Vec3 seen_from(const Member *foot, Vec3 point)
{
    Vec3 local = frame_local_point(&foot->piece.frame, point);
    return vec3(foot->mirrored ? 300 - local.x : local.x, local.y, local.z);
}

static bool has_corner(const Member *foot, const Member *member, Vec3 corner)
{
    EACH (const Contour, contour, &member->blank.profile)
        EACH (const Segment, segment, &contour->segments)
            if (distance3(seen_from(foot, member_point(member, lift(segment->from, 0))), corner) <
                1e-4)
                return true;
    return false;
}

static void assert_image(const char *script)
{
    const Job *job = script_job(script);
    const Member *plates = assembly_of(job)->members.items, *foot = plates + PLATES;
    assert_int_equal(assembly_of(job)->members.count, 2 * PLATES);
    for (const Member *plate = plates; plate < foot; plate++)
        EACH (const Contour, contour, &plate->blank.profile)
            EACH (const Segment, segment, &contour->segments)
                assert_that(
                    has_corner(foot, plate + PLATES, member_point(plate, lift(segment->from, 0))),
                    "%s is out of place", plate->plate->name);
    const Link *links = assembly_of(job)->links.items;
    for (const Link *link = links; link < links + PLATES - 1; link++) {
        const Seams *image = &link[PLATES - 1].welds;
        assert_int_equal(image->count, link->welds.count);
        for (size_t i = 0; i < image->count; i++) {
            assert_near(seam_length(&image->items[i]), seam_length(&link->welds.items[i]), 1e-6);
            assert_vec3(seen_from(foot, image->items[i].stations.items[0].at),
                        link->welds.items[i].stations.items[0].at);
        }
    }
    assert_text(answer_of(job, faults), "loose 6");
}

static void a_use_is_like_its_original(void **state)
{
    (void)state;
    assert_image(UNIT USE);
}

static void a_mirrored_use_is_its_image(void **state)
{
    (void)state;
    assert_image(UNIT USE "mirrored=yes");
}

static void a_unit_is_placed_by_any_plate(void **state)
{
    (void)state;
    const Worked rows[] = {
        {"lap plate=foot match=far lap=20 shear=10", GIVES(10, 37, 15, 50, 43, 45)},
        {"lap plate=rib match=far lap=20 shear=10", GIVES(10, 20, 10, 50, 50, 16)},
    };
    assert_worked(BASE "| subassembly unit "
                       "| plate foot length=60 width=40 thickness=5 subassembly=unit "
                       "| plate rib length=40 width=30 thickness=6 subassembly=unit "
                       "| joint tee onto=foot plate=rib | joint onto=base",
                  rows, last_box, 1e-6);
}

/* A pair is a unit and its image, on a deck; the last use is the image of that. */
static void an_image_of_an_image_is_the_first_hand(void **state)
{
    (void)state;
    Error error;
    Job *job = script_job(UNIT "| plate deck length=900 width=400 thickness=8 | subassembly pair "
                               "| subassembly left like=unit mirrored=yes within=pair");
    assert_true(edit_change(job, &subassembly_schema, 1, &(Words){&(Word){"within", "pair"}, 1}, 0,
                            &error));
    assert_true(
        edit_change(job, &plate_schema, 6, &(Words){&(Word){"subassembly", "pair"}, 1}, 0, &error));
    assert_that(script_run(job,
                           "joint lap onto=deck plate=foot match=far lap=20 "
                           "| joint lap onto=deck plate=left/foot match=far lap=90 shear=500 "
                           "| subassembly far like=pair mirrored=yes",
                           &error),
                "%s", error.message);
    const Member *plates = assembly_of(job)->members.items, *images = plates + PLATES + 1 + PLATES;
    const Frame *deck = &plates[PLATES].piece.frame, *image_deck = &images[PLATES].piece.frame;
    assert_int_equal(assembly_of(job)->members.count, 2 * (2 * PLATES + 1));
    for (const Member *plate = plates; plate < images; plate++) {
        const Member *image = images + (plate - plates);
        Box3 own = sheet_bounds(&plate->blank.sheet, &plate->piece.frame),
             other = sheet_bounds(&image->blank.sheet, &image->piece.frame);
        Vec3 center = frame_local_point(deck, box3_center(own));
        assert_vec3(frame_local_point(image_deck, box3_center(other)),
                    vec3(900 - center.x, center.y, center.z));
    }
    Numbers cuts = {0};
    add_cells(&cuts, job, "saddles", "length");
    /* Each of four uses has two saddles: the unit, its image, an image again, and the first hand.
     */
    size_t each = cuts.count / 4;
    assert_true(fabs(cuts.items[1] - cuts.items[each + 1]) > 0.1);
    for (size_t i = 0; i < each; i++) {
        assert_near(cuts.items[3 * each + i], cuts.items[i], 1e-9);
        assert_near(cuts.items[2 * each + i], cuts.items[each + i], 1e-9);
    }
}

static void refusals(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"| subassembly third like=again", REFUSED "plates of its own"},
        {"| subassembly third within=again", REFUSED "is a use"},
        {"| subassembly third like=unit within=unit", REFUSED "hold itself"},
        {"| plate extra length=9 width=9 thickness=1 subassembly=again",
         REFUSED "only the plates of its original"},
    };
    assert_cases(UNIT USE, cases, faults);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_use_is_like_its_original),
        cmocka_unit_test(a_mirrored_use_is_its_image),
        cmocka_unit_test(a_unit_is_placed_by_any_plate),
        cmocka_unit_test(an_image_of_an_image_is_the_first_hand),
        cmocka_unit_test(refusals),
    };
    return cmocka_run_group_tests_name("formed sub-assemblies", tests, NULL, NULL);
}
