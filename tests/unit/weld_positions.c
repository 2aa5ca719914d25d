/* Welding positions and the ways to set a job down, worked from help/welding.md. */
#include "core/weld/position.h"
#include "core/weld/procedure.h"
#include "tests/unit/weld_cases.h"

#define TEE BASE "|" WEB "| joint tee onto=1 plate=2 | groove 1,2 fillet double "
#define BUTT BASE "|" WEB "| joint butt onto=1 plate=2 | groove 1,2 v single "
#define TILTED "| welding down=tilted "

static void position_words(Text *out, const Job *job)
{
    write_rows(out, job, "settings", "position");
}

static void each_position(void **state)
{
    (void)state;
    static const Case cases[] = {
        {TEE, "PB; PB"},
        {TEE "| welding down=top", "PD; PD"},
        {TEE "| welding down=front", "PB; PD"},
        {TEE "| welding down=left", "PF; PF"},
        {TEE TILTED "tilt-x=45", "PA; PC"},
        {TEE TILTED "tilt-x=135", "PC; PE"},
        {TEE TILTED "tilt-x=20", "PB; PB"},
        {TEE TILTED "tilt-x=22.5", "PB; PC"},
        {TEE TILTED "tilt-y=44", "PB; PB"},
        {TEE TILTED "tilt-y=45", "PF; PF"},
        {TEE "place=site | welding down=top", "PB; PB"},
        {BUTT, "PA"},
        {BUTT "on=bottom", "PE"},
        {BUTT "| welding down=back", "PC"},
        {BUTT "| welding down=right", "PF"},
        {BUTT TILTED "tilt-x=40", "PA"},
        {BUTT TILTED "tilt-x=45", "PC"},
        {BUTT TILTED "tilt-x=130", "PC"},
    };
    assert_cases("", cases, position_words);
}

static void a_lying_pipe_has_a_quarter_flat_and_a_quarter_overhead(void **state)
{
    (void)state;
    const Job *job = script_job("plate a shape=tube diameter=200 length=200 thickness=5 | plate b "
                                "shape=tube diameter=200 length=90 thickness=5 | joint c-butt "
                                "onto=a plate=b | groove 1,2 v single");
    const Seam *weld = assembly_link(job, 1, 2)->welds.items;
    double round = 200 * M_PI, two_steps = 2 * round / 72;
    PositionLengths sum = {0};
    positions_add(&sum, weld, vec3(1, 0, 0));
    assert_near(sum.lengths[POSITION_PA], round / 4, two_steps);
    assert_near(sum.lengths[POSITION_PF], round / 2, two_steps);
    assert_near(sum.lengths[POSITION_PE], round / 4, two_steps);
    assert_int_equal(position_hardest(weld, vec3(1, 0, 0)), POSITION_PE);
    assert_int_equal(position_hardest(weld, vec3(0, 0, 1)), POSITION_PC);
}

static void ways(Text *out, const Job *job)
{
    write_rows(out, job, "set-down", "down flat horizontal vertical overhead");
}

static void every_side_is_weighed(void **state)
{
    (void)state;
    static const Case cases[] = {
        {TEE, "bottom 240 0 0 0; front 120 0 0 120; back 120 0 0 120; left 0 0 240 0; "
              "right 0 0 240 0; top 0 0 0 240"},
        {TEE "place=site", ""},
        {BASE, ""},
    };
    assert_cases("", cases, ways);
}

static Cell best(const Job *job, const char *key)
{
    const Table *table = set_down_table(test_arena(), job);
    return table->rows.items[0].cells[table_column(table, key) - table->columns];
}

static void the_best_way_comes_first(void **state)
{
    (void)state;
    const Job *job = script_job(BUTT "on=bottom");
    assert_text(best(job, "down").text, "top");
    assert_text(best(job, "note").text, "best");
    assert_int_equal(set_down_row(test_arena(), job), 6);
    assert_text(best(script_job(BUTT), "note").text, "best, now");
}

/* A Tee that is turned in space by the stub that its base stands on. */
static void a_slanted_job_rests_on_its_own_plate(void **state)
{
    (void)state;
    const Job *job = script_job(
        "plate stub length=2 width=2 thickness=1 | plate base length=200 width=100 thickness=10 "
        "| joint tee onto=1 plate=2 lean=40 angle=40 |" WEB
        "| joint tee onto=2 plate=3 face=bottom | groove 2,3 fillet double");
    assert_text(best(job, "down").text, "tilted");
    assert_near(best(job, "flat").number, 240, 1e-6);
    assert_near(best(job, "plate").number, 2, 0);
    Vec3 up = upward(DOWN_TILTED, best(job, "tilt_x").number, best(job, "tilt_y").number);
    assert_vec3(up, scale3(assembly_member(job, 2)->piece.frame.z, -1));
    Frame turn = set_down_turn(test_arena(), job, 1);
    assert_vec3(frame_direction(&turn, up), vec3(0, 0, 1));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_position),
        cmocka_unit_test(a_lying_pipe_has_a_quarter_flat_and_a_quarter_overhead),
        cmocka_unit_test(every_side_is_weighed),
        cmocka_unit_test(the_best_way_comes_first),
        cmocka_unit_test(a_slanted_job_rests_on_its_own_plate),
    };
    return cmocka_run_group_tests_name("weld positions", tests, NULL, NULL);
}
