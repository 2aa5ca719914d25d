/* Which grooves can be made, and their usual sizes, from the tables in help/grooves.md. */
#include "tests/unit/weld_cases.h"

#define PAIR BASE "|" WEB "| joint onto=base plate=web "

static void sizes(Text *out, const Job *job)
{
    GrooveShape shape = assembly_link(job, 1, 2)->shape;
    text_printf(out, "size %g", shape.size);
    if (!isnan(shape.angle))
        text_printf(out, " angle %g root %g", shape.angle, shape.root_face);
    if (!isnan(shape.radius))
        text_printf(out, " radius %g", shape.radius);
}

static void what_can_be_made_where(void **state)
{
    (void)state;
    static const char *const grooves[] = {"fillet", "i", "v", "bevel", "u", "j"};
    static const struct {
        const char *joint, *possible;
    } rows[] = {{"tee", "yynyyy"},
                {"butt", "nyyyyy"},
                {"lap lap=20", "ynnyny"},
                {"corner-1", "yyyyyy"},
                {"corner-2", "ynynnn"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (size_t k = 0; k < COUNT_OF(grooves); k++) {
            Error error;
            const char *script = string_printf(test_arena(), PAIR "%s | groove 1,2 %s single",
                                               rows[i].joint, grooves[k]);
            const Job *job = script_try(script, &error);
            assert_that((job != NULL) == (rows[i].possible[k] == 'y'), "%s", script);
            if (!job)
                assert_holds(error.message, "cannot be made on");
        }
    }
}

static void usual_sizes(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"butt | groove 1,2 i single", "size 6"},
        {"butt | groove 1,2 v single", "size 6 angle 60 root 2"},
        {"butt | groove 1,2 v double", "size 3 angle 50 root 3"},
        {"butt | groove 1,2 u single", "size 6 angle 10 root 2 radius 6"},
        {"tee | groove 1,2 bevel single", "size 6 angle 50 root 2"},
        {"tee | groove 1,2 j single", "size 6 angle 15 root 2 radius 6"},
        {"tee | groove 1,2 j single size=4 angle=20 root-face=1 radius=3",
         "size 4 angle 20 root 1 radius 3"},
        {"corner-1 match=far | groove 1,2 bevel single", "size 10 angle 50 root 2"},
        {"lap lap=20 | groove 1,2 bevel single on=onto-edge", "size 10 angle 50 root 2"},
    };
    assert_cases(PAIR, cases, sizes);
}

#define FIRST "plate a length=99 width=99 thickness="
#define SECOND "| plate b length=99 width=99 thickness="
#define WELDED "| joint tee onto=1 plate=2 | groove 1,2 "

static void sizes_follow_the_thickness(void **state)
{
    (void)state;
    static const Case cases[] = {
        {FIRST "6 " SECOND "6 " WELDED "fillet double", "size 3"},
        {FIRST "12 " SECOND "6 " WELDED "fillet double", "size 5"},
        {FIRST "10 " SECOND "20 " WELDED "fillet double", "size 6"},
        {FIRST "21 " SECOND "10 " WELDED "fillet double", "size 8"},
        {FIRST "20 " SECOND "4 " WELDED "fillet double", "size 4"},
        {FIRST "20 " SECOND "3 " WELDED "bevel single", "size 3 angle 50 root 1.5"},
    };
    assert_cases("", cases, sizes);
}

static void refusals(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"corner-1 | groove 1,2 fillet double", REFUSED "level outside"},
        {"corner-1 | groove 1,2 fillet single on=outside", REFUSED "level outside"},
        {"tee | groove 1,2 fillet single on=inside", REFUSED "inside"},
        {"lap lap=20 | groove 1,2 fillet single on=top", REFUSED "top"},
        {"butt | groove 1,2 v single root-face=6",
         REFUSED "nothing to prepare on an edge 6 mm thick"},
        {"butt | groove 1,2 bevel single angle=80", REFUSED "at most 75 deg"},
        {"butt | groove 1,2 v double size=4", REFUSED "room for at most 3 mm"},
        {"lap lap=20 | groove 1,2 fillet single size=7", REFUSED "room for at most 6 mm"},
    };
    assert_cases(PAIR, cases, sizes);
}

static void a_u_on_a_tee_is_remarked_on(void **state)
{
    (void)state;
    const Job *job = script_job(PAIR "tee | groove 1,2 u single");
    assert_holds(groove_schema.remark(job, assembly_link(job, 1, 2)->groove), "unusual");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_can_be_made_where),      cmocka_unit_test(usual_sizes),
        cmocka_unit_test(sizes_follow_the_thickness),  cmocka_unit_test(refusals),
        cmocka_unit_test(a_u_on_a_tee_is_remarked_on),
    };
    return cmocka_run_group_tests_name("weld grooves", tests, NULL, NULL);
}
