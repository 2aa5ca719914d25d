/* Bad input is refused with its field and its cause, and changes nothing. */
#include "tests/flows/flow.h"

#define PLATE "plate add four-plates extra "

static const struct {
    const char *line, *field, *cause;
} cases[] = {
    {PLATE "shape=outline thickness=5 points=0,0;100,100;100,0;0,100", "points:", "crosses"},
    {PLATE "shape=outline thickness=5 points=0,0;100;0,100", "points:", "not a point"},
    {"hole add four-plates floor x=900 y=10 diameter=10", "x:", "outside its plate"},
    {PLATE "length=10 width=10 thickness=0", "thickness:", "more than 0"},
    {PLATE "length=10 width=-1 thickness=1", "width:", "more than 0"},
    {PLATE "length=1/0 width=10 thickness=1", "length:", "zero"},
    {PLATE "length=1,000 width=10 thickness=1", "length:", "1,000"},
    {PLATE "length=2000m width=10 thickness=1", "length:", "at most"},
    {PLATE "length=hieght width=10 thickness=1",
     "length:", "no parameter \"hieght\". Did you mean \"height\"?"},
    {PLATE "length=10 width=10 thickness=1 material=gold", "material:", "no material \"gold\""},
    {PLATE "shape=star thickness=1", "shape:", "not one of rectangle"},
    {"plate set four-plates floor thickness=", "thickness:", "empty"},
    {"plate set four-plates roof thickness=5", "plate", "no plate \"roof\""},
    {"plate copy four-plates floor FLOOR", "floor", "there already"},
    {"joint add four-plates tee onto=roof plate=floor", "onto:", "no plate \"roof\""},
    {"groove set four-plates 1,2 type=v", "type:", "cannot be made on a Tee"},
    {"groove set four-plates 1,2 passes=1.5", "passes:", "whole number"},
    {"param set four-plates width=5", "width", "no parameter"},
    {"param set four-plates t=t+1", "parameter t:", "circular"},
    {"param set four-plates length=depth depth=length", "length needs depth", "circular"},
    {"param set four-plates t=0", "thickness:", "more than 0"},
    {"table for-plates welds", "no job \"for-plates\"", "Did you mean \"four-plates\"?"},
};

static void a_command_names_the_field(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_holds(run_refused(1, cases[i].cause, "%s", cases[i].line), cases[i].field);
}

static void a_script_names_the_line(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        sandbox_write("bad.fitup", text_of("# sound lines before and after\n"
                                           "param add four-plates before=1\n"
                                           "%s\n"
                                           "param add four-plates after=1\n",
                                           cases[i].line));
        assert_holds(run_refused(1, cases[i].cause, "run bad.fitup"), "bad.fitup, line 3:");
    }
}

static void a_plate_cannot_shrink_away_from_its_hole(void **state)
{
    (void)state;
    run_ok("hole add four-plates floor x=250 y=100 diameter=10");
    run_refused(1, "outside its plate", "param set four-plates length=200");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(a_command_names_the_field),
        demo_test(a_script_names_the_line),
        demo_test(a_plate_cannot_shrink_away_from_its_hole),
    };
    return cmocka_run_group_tests_name("bad_input", tests, NULL, NULL);
}
