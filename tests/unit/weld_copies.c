/* Copying, mirroring and repeating plates, worked from help/plates.md. */
#include "core/weld/copy.h"
#include "tests/unit/weld_cases.h"

/* Its one weld line runs from 25,30,10 to 130,30,10: the scallop takes 15 off the start. */
#define RIB                                                                                       \
    BASE "|" WEB "corners=scallop corner-size=15 corner-at=A-D | hole web x=30 y=30 diameter=20 " \
         "| joint tee onto=base plate=web center-line=30 match=near shear=10 "                    \
         "| groove 1,2 fillet single on=top"
#define FIRST_WELD "25,30,10 to 130,30,10 torch 0,-0.707,0.707;"

static void assert_welds(Job *job, const char *welds)
{
    Error error;
    assert_that(job_solve(job, &error), "%s", error.message);
    assert_text(answer_of(job, describe_welds), sorted_answer(welds));
}

static Vec3 hole_center(const Job *job, int plate)
{
    const Member *member = assembly_member(job, plate);
    Vec2 center = box2_center(LAST(&member->blank.profile).bounds);
    return frame_point(&member->piece.frame, lift(center, 3));
}

static void a_copy_has_the_cuts_but_no_joint(void **state)
{
    (void)state;
    Error error;
    Job *job = script_job(RIB "| corner web at=B-C style=clip size=10");
    assert_text(copy_plate((Copying){job, 2}, &error)->name, "web 2");
    assert_welds(job, FIRST_WELD);
    const Member *copy = assembly_member(job, 3);
    assert_near(profile_area(&copy->blank.profile), 6000 - 50 - M_PI * (225.0 / 4 + 100), 1e-6);
    assert_int_equal(copy->links.count, 0);
}

static void a_mirror_image_is_joined_and_welded_alike(void **state)
{
    (void)state;
    static const struct {
        Mirror where;
        Vec3 hole;
        const char *welds;
    } rows[] = {
        {MIRROR_ACROSS, {40, 67, 40}, FIRST_WELD "25,70,10 to 130,70,10 torch 0,0.707,0.707"},
        {MIRROR_ALONG, {160, 33, 40}, FIRST_WELD "70,30,10 to 175,30,10 torch 0,-0.707,0.707"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Error error;
        Job *job = script_job(RIB);
        assert_non_null(copy_mirrored((Copying){job, 2}, rows[i].where, &error));
        assert_welds(job, rows[i].welds);
        assert_vec3(hole_center(job, 3), rows[i].hole);
    }
}

static void mirroring_twice_comes_back(void **state)
{
    (void)state;
    Error error;
    Job *job = script_job(RIB);
    assert_non_null(copy_mirrored((Copying){job, 2}, MIRROR_ACROSS, &error));
    assert_non_null(copy_mirrored((Copying){job, 3}, MIRROR_ACROSS, &error));
    assert_true(job_solve(job, &error));
    assert_vec3(hole_center(job, 4), vec3(40, 33, 40));
}

static void repeats_step_by_the_pitch(void **state)
{
    (void)state;
    Error error;
    Job *across = script_job(RIB), *along = script_job(RIB);
    assert_text(copy_repeated((Copying){across, 2}, 2, "30 - 5", REPEAT_ACROSS, &error)->name,
                "web 3");
    assert_welds(across, FIRST_WELD "25,55,10 to 130,55,10 torch 0,-0.707,0.707;"
                                    "25,80,10 to 130,80,10 torch 0,-0.707,0.707");
    assert_non_null(copy_repeated((Copying){along, 2}, 1, "130", REPEAT_ALONG, &error));
    assert_welds(along, FIRST_WELD "155,30,10 to 200,30,10 torch 0,-0.707,0.707");
}

static void what_has_no_place_to_step_from_is_refused(void **state)
{
    (void)state;
    Error error;
    Job *job = script_job(BASE "|" WEB "| joint butt onto=base plate=web mirror=along");
    assert_null(copy_repeated((Copying){job, 2}, 1, "10", REPEAT_ACROSS, &error));
    assert_holds(error.message, "tied to the edge");
    assert_null(copy_repeated((Copying){job, 1}, 1, "10", REPEAT_ALONG, &error));
    assert_holds(error.message, "join it first");
    assert_null(copy_mirrored((Copying){job, 1}, MIRROR_ALONG, &error));
    assert_holds(error.message, "no place to mirror");
    assert_null(copy_mirrored((Copying){job, 2}, MIRROR_ACROSS, &error));
    assert_holds(error.message, "mirrored the other way");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_copy_has_the_cuts_but_no_joint),
        cmocka_unit_test(a_mirror_image_is_joined_and_welded_alike),
        cmocka_unit_test(mirroring_twice_comes_back),
        cmocka_unit_test(repeats_step_by_the_pitch),
        cmocka_unit_test(what_has_no_place_to_step_from_is_refused),
    };
    return cmocka_run_group_tests_name("weld copies", tests, NULL, NULL);
}
