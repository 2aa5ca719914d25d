#include "core/format/stl.h"
#include "tests/support/random.h"
#include "tests/unit/mesh_shapes.h"
#include "tests/unit/outside.h"

static void check_with_admesh(const Piece *pieces, size_t count, double volume)
{
    Text out = {test_arena()};
    Error error;
    assert_true(stl_write(&out, "밑판\nfacet", pieces, count, &error));
    sandbox_write("job.stl", text_string(&out));
    outside_admesh("job.stl", count, volume);
}

static void blocks_that_share_faces_and_edges_stay_apart(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Piece blocks[] = {{rectangle(arena, 0, 0, 10, 20), 30, level_at(0)},
                      {rectangle(arena, 0, 0, 10, 20), 30, level_at(30)},
                      {rectangle(arena, 10, 20, 10, 20), 30, level_at(0)},
                      {rectangle(arena, 10, 0, 10, 20), 30, level_at(0)}};
    check_with_admesh(blocks, COUNT_OF(blocks), 4 * 10 * 20 * 30);
}

static void a_mirrored_plate_faces_outward(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Piece plate = {drilled(arena, rectangle(arena, 0, 0, 200, 100), 50, 50, 20), 8, level_at(0)};
    plate.frame.x.x = -1;
    check_with_admesh(&plate, 1, (200 * 100 - M_PI * 20 * 20) * 8);
}

static void curved_parts_are_sound_anywhere_in_a_large_job(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Random random = {7};
    for (int i = 0; i < 10; i++) {
        Frame frame =
            frame_rotation(unit3(random_point(&random, 1)), random_uniform(&random, 0, 6));
        frame.origin = random_point(&random, 15000);
        Profile *blank = drilled(arena, rectangle(arena, 0, 0, 220, 200),
                                 random_uniform(&random, 40, 180), 100, 30);
        Piece pieces[] = {bent(arena, blank, (Bends){4, i % 2 ? 6 : 2, {60, 150}, 2}, frame),
                          tube(arena, 47, 3, 150, frame),
                          {blank, 5, frame}};
        check_with_admesh(pieces, COUNT_OF(pieces),
                          (220 * 200 - M_PI * 30 * 30) * (4 + 5) +
                              M_PI * (50 * 50 - 47 * 47) * 150);
    }
}

static void a_subtracted_piece_is_refused(void **state)
{
    (void)state;
    Text out = {test_arena()};
    Error error;
    assert_false(
        stl_write(&out, "block", pocketed_block(test_arena()).bodies.items->pieces, 3, &error));
    assert_holds(error.message, "cut away");
    assert_int_equal(out.length, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(blocks_that_share_faces_and_edges_stay_apart),
        sandbox_test(a_mirrored_plate_faces_outward),
        sandbox_test(curved_parts_are_sound_anywhere_in_a_large_job),
        cmocka_unit_test(a_subtracted_piece_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
