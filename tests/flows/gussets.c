/* Gussets that are placed from a joint alone. */
#include "tests/flows/flow.h"

/* The base lies from 0,0,0 to 200,150,10. */
static void join(const char *job, const char *how)
{
    run_script(text_of("job new %s kind=weldment\n"
                       "param add %s line=50\n"
                       "plate add %s base length=200 width=150 thickness=10\n"
                       "plate add %s back length=200 width=120 thickness=8\n"
                       "joint add %s %s onto=base plate=back\n"
                       "groove add %s base,back fillet single\n",
                       job, job, job, job, job, how, job));
}

/* The box round the gussets' welds, how many they are, and how long together. */
static const char *gusset_welds(const char *job)
{
    return sql("shop.db",
               text_of("SELECT printf('x %%g-%%g y %%g-%%g z %%g-%%g: %%d, %%g', "
                       "min(min(x1, x2)), max(max(x1, x2)), min(min(y1, y2)), max(max(y1, y2)), "
                       "min(min(z1, z2)), max(max(z1, z2)), count(*), sum(length)) "
                       "FROM weld_lines WHERE job = '%s' AND plate_b > 2",
                       job));
}

/* Two gussets of 6 mm, at a quarter and three quarters. Each has two welds of 60 - 10 and two of
 * 40 - 10. */
static void they_fill_the_angle_of_any_square_joint(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"corner-1", "x 47-153 y 8-68 z 10-50"},
        {"corner-1 match=far", "x 47-153 y 0-60 z 10-50"},
        {"corner-1 onto-edge=C", "x 47-153 y 82-142 z 10-50"},
        {"corner-2", "x 47-153 y 0-60 z 10-50"},
        {"tee center-line=50", "x 47-153 y 54-114 z 10-50"},
        {"tee center-line=50 direction=opposite gap=1", "x 47-153 y 54-114 z 10-50"},
        {"tee center-line=100 face=bottom", "x 47-153 y 36-96 z -40-0"},
        {"tee center-line=50 edge=B shear=40", "x 67-133 y 54-114 z 10-50"},
        {"tee center-line=50 onto-edge=D", "x 54-114 y 34.5-115.5 z 10-50"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *job = text_of("j%zu", i);
        join(job, cases[i][0]);
        run_ok("joint brace %s base,back count=2 reach=60 height=40 thickness=6 clip=10", job);
        assert_text(gusset_welds(job), text_of("%s: 8, 320\n", cases[i][1]));
    }
}

/* The base reaches 96 and 46 mm out from the back, and two thirds of those are 64 and 30. */
static void open_sizes_fit_the_room_on_each_side(void **state)
{
    (void)state;
    join("t", "tee center-line=line");
    run_ok("joint brace t base,back side=both");
    assert_text(gusset_welds("t"), "x 96-104 y 16-118 z 10-74: 8, 312\n");
    run_ok("check t");
    run_ok("param set t line=60");
    assert_text(gusset_welds("t"), "x 96-104 y 26-128 z 10-74: 8, 312\n");
    run_ok("dump t -o t.fitup");
    assert_text(run_ok("--db copy.db run t.fitup"), "");
    assert_text(run_ok("--db copy.db table t welds"), run_ok("table t welds"));
}

static void what_does_not_fit_is_refused(void **state)
{
    (void)state;
    join("c", "corner-1");
    run_refused(1, "no room for a gusset on that side", "joint brace c 1,2 side=both");
    run_refused(1, "reach: there is room for 142 mm", "joint brace c 1,2 reach=143");
    run_refused(1, "height: there is room for 120 mm", "joint brace c 1,2 height=121");
    run_refused(1, "clip: it must be less", "joint brace c 1,2 height=30 clip=30");
    run_refused(1, "joint's 200 mm", "joint brace c 1,2 count=25");
    join("l", "tee lean=20");
    run_refused(1, "stand square", "joint brace l 1,2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(they_fill_the_angle_of_any_square_joint),
        sandbox_test(open_sizes_fit_the_room_on_each_side),
        sandbox_test(what_does_not_fit_is_refused),
    };
    return cmocka_run_group_tests_name("gussets", tests, NULL, NULL);
}
