/* Jobs as STEP solids: each is read back, and its volume compared with arithmetic. */
#include "tests/flows/flow.h"
#include "tests/support/kernel.h"
#include "tests/support/random.h"

#include <string.h>

#define MOLD "job new j kind=mold\n"
#define BLOCK MOLD "part add j A length=100 width=80 thickness=30 material=S50C\n"
#define CUT BLOCK "feature add j "
#define WELDMENT "job new j kind=weldment\n"
#define PLATE WELDMENT "plate add j p length=200 width=100 thickness=4\n"
#define BEND "bend add j p radius=6 "
#define TUBE WELDMENT "plate add j p shape=tube diameter=100 length=200 thickness=5\n"

#define BLOCK_VOLUME (100.0 * 80 * 30)
#define TUBE_VOLUME (M_PI * 95 * 5 * 200)
#define DISC(diameter) (M_PI * (diameter) * (diameter) / 4)

typedef struct {
    const char *script;
    double volume;
    const char *surface; /* that it must have */
    bool splined;        /* it may have surfaces that are no simple shape */
} Case;

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static const char *export_of(const char *script)
{
    static int made;
    run_script(script);
    run_ok("export j step -o j.step");
    run_ok("job rename j made-%d", ++made);
    return sandbox_read("j.step");
}

static void try_cases(const Case *cases, size_t count)
{
    need_kernel();
    for (const Case *tried = cases; tried < cases + count; tried++) {
        const char *file = export_of(tried->script);
        double volume = step_volume("j.step");
        assert_that(fabs(volume - tried->volume) < (tried->splined ? 1e-4 : 1e-7) * tried->volume,
                    "%s\nhas %f, not %f", tried->script, volume, tried->volume);
        assert_that(strstr(file, tried->surface), "%s\nhas no %s", tried->script, tried->surface);
        assert_that(tried->splined || !strstr(file, "B_SPLINE_SURFACE"), "%s\nhas a spline",
                    tried->script);
    }
}

/* The cubes are two islands on what is left of a block. */
static void two_cubes_and_a_hole_are_one_solid(void **state)
{
    (void)state;
    need_kernel();
    const char *file =
        export_of(MOLD "part add j A length=30 width=20 thickness=20 material=S50C\n"
                       "feature add j face cleared part=A depth=15\n"
                       "feature add j boss left parent=cleared length=20 width=20 height=15 x=-5\n"
                       "feature add j boss right parent=cleared length=20 width=20 height=15 x=5\n"
                       "feature add j through-hole part=A diameter=6\n");
    assert_near(step_volume("j.step"), 11434.513, 0.001);
    assert_int_equal(count_of(file, "MANIFOLD_SOLID_BREP"), 1);
    assert_int_equal(count_of(file, "ADVANCED_FACE"), 7);
    assert_int_equal(count_of(file, "CYLINDRICAL_SURFACE"), 1);
    assert_holds(file, "SI_UNIT(.MILLI.,.METRE.)");
}

static double frustum(double near_area, double middle_area, double far_area, double height)
{
    return (near_area + 4 * middle_area + far_area) * height / 6;
}

static void features_have_their_true_surfaces(void **state)
{
    (void)state;
    double in = 10 * tan(radians(5)), spandrel = 1 - M_PI / 4;
    double lean = tan(radians(1)), meet = 2 / (1 - lean);
    /* How far the middle of what a floor radius of 1 leaves lies from the wall. */
    double offset = (10 - 3 * M_PI) / (12 - 3 * M_PI);
    const Case cases[] = {
        {CUT "hole part=A diameter=10 depth=12 point=90 side=left",
         BLOCK_VOLUME - DISC(10) * (12 + 5.0 / 3), "CONICAL"},
        {CUT "through-hole part=A diameter=10 tilt=20",
         BLOCK_VOLUME - DISC(10) * 30 / cos(radians(20)), "CYLINDRICAL"},
        {CUT "pocket part=A length=40 width=30 depth=10 radius=0 draft=5 x=25 mirror=x",
         BLOCK_VOLUME - 2 * frustum(1200, (40 - in) * (30 - in), (40 - 2 * in) * (30 - 2 * in), 10),
         "PLANE"},
        {CUT "round-pocket part=A diameter=30 depth=10 draft=5 side=bottom",
         BLOCK_VOLUME - frustum(DISC(30), DISC(30 - in), DISC(30 - 2 * in), 10), "CONICAL"},
        {CUT "round-pocket part=A diameter=30 depth=10 floor-radius=4",
         BLOCK_VOLUME - DISC(30) * 10 + 16 * spandrel * 2 * M_PI * (15 - 4 * offset), "TOROIDAL"},
        {CUT "round-pocket part=A diameter=20 depth=10 floor-radius=10",
         BLOCK_VOLUME - 2000 * M_PI / 3, "SPHERICAL"},
        {CUT "round-groove part=A length=40 width=6 y=20 mirror=y turn=30",
         BLOCK_VOLUME - DISC(6) * 34 - 36 * M_PI, "SPHERICAL"},
        /* Holes of one size that cross share 2/3 of its cube; one of these stops halfway. */
        {CUT
         "hole part=A diameter=8 depth=15\nfeature add j hole part=A diameter=8 depth=54 side=left",
         BLOCK_VOLUME - DISC(8) * (15 + 54) + 8.0 * 8 * 8 / 3, "CYLINDRICAL"},
        /* Little is left, and fitup's own figure for it hangs on the facets of the cone. */
        {MOLD "part add j A stock=round diameter=100 thickness=30 material=S50C\n"
              "feature add j round-pocket part=A diameter=88 depth=25\n"
              "feature add j taper part=A diameter=96 angle=90 depth=4\n"
              "feature add j round-pocket part=A diameter=92 depth=29 draft=1",
         DISC(100) * 30 - frustum(DISC(96), DISC(96 - meet), DISC(96 - 2 * meet), meet) -
             frustum(DISC(96 - 2 * meet), DISC(92 - (meet + 29) * lean), DISC(92 - 58 * lean),
                     29 - meet),
         "CONICAL"},
        {CUT "slot part=A width=10 depth=5\nfeature add j slot part=A width=10 depth=5 turn=90",
         BLOCK_VOLUME - 50 * (100 + 80 - 10), "PLANE"},
    };
    try_cases(cases, COUNT_OF(cases));
}

static const char *random_cut(Random *random)
{
    static const char *const sides[] = {"top", "top", "top", "bottom", "left", "front"};
    int across = random_int(random, 14, 36), depth = random_int(random, 8, 14),
        angle = random_int(random, 5, 40);
    const char *const shapes[] = {
        text_of("taper diameter=%d angle=%d depth=%d", across, angle, depth),
        text_of("round-pocket diameter=%d depth=%d draft=%d/4", across, 2 * depth, angle),
        text_of("round-pocket diameter=%d depth=20 floor-radius=%d", across, across / 2 - 1),
        text_of("pocket length=38 width=%d depth=%d radius=6 draft=4 floor-radius=3", across,
                depth),
        text_of("countersink diameter=6 bore=%d angle=90 depth=28", across),
        text_of("hole diameter=%d depth=%d point=118", across, depth),
        text_of("slot width=%d depth=%d turn=%d", across / 3, 2 * depth, angle)};
    const char *shape = RANDOM_PICK(random, shapes), *side = RANDOM_PICK(random, sides);
    Vec3 at = random_point(random, 4);
    return text_of("feature add j %s side=%s x=%.2f y=%.2f\n", shape, side, at.x, at.y);
}

static void assert_own_volume(const char *script)
{
    run_script(script);
    Csv parts = run_csv("table j parts");
    export_of("");
    double own = csv_number(&parts, 0, "volume"), exact = step_volume("j.step");
    assert_that(fabs(own - exact) < exact / 1000, "%s\nhas %f, not %f", script, exact, own);
}

static void crossing_cuts_leave_the_volume_that_the_kernel_finds(void **state)
{
    /* Little is left of these, and their walls run close together. */
    static const char *const thin[][3] = {
        {"stock=round diameter=100", "round-pocket diameter=96 depth=48 floor-radius=48",
         "face depth=20"},
        {"stock=round diameter=100", "round-pocket diameter=96 depth=48",
         "taper diameter=97 angle=2 depth=48"},
        {"length=100 width=100", "taper diameter=90 angle=60 depth=48", "slot width=60 depth=48"},
        {"length=100 width=100", "pocket length=98 width=98 depth=48 draft=20 radius=0",
         "pocket length=90 width=96 depth=49 radius=0"}};
    Random random = {6};
    (void)state;
    need_kernel();
    for (size_t i = 0; i < COUNT_OF(thin); i++)
        assert_own_volume(
            text_of(MOLD "part add j A %s thickness=50\nfeature add j %s\nfeature add j %s",
                    thin[i][0], thin[i][1], thin[i][2]));
    for (int i = 0; i < 12; i++) {
        const char *first = random_cut(&random), *second = random_cut(&random);
        assert_own_volume(
            text_of(MOLD "part add j A length=48 width=46 thickness=46\n%s%s", first, second));
    }
}

/* What a right angle of inside radius 6 in 4 mm adds to each square mm of its strip of blank. */
static double gain(double k)
{
    return 4 * ((6 + 2) / (6 + 4 * k) - 1);
}

static void bent_plates_have_the_volume_of_their_curves(void **state)
{
    (void)state;
    double strip = M_PI / 2 * (6 + 4 * 0.3);
    const Case cases[] = {
        {PLATE "hole add j p x=50 y=50 diameter=20", (20000 - DISC(20)) * 4, "CYLINDRICAL"},
        {PLATE BEND "edge=B distance=50 k=0.5 angle=180", 80000, "CYLINDRICAL"},
        {PLATE BEND "edge=B distance=50 k=0.3\n" BEND "edge=D distance=50 k=0.3 direction=down\n"
                    "hole add j p x=20 y=30 diameter=10\nplate set j p mirrored=yes",
         (20000 - DISC(10)) * 4 + 2 * 100 * strip * gain(0.3), "CYLINDRICAL"},
        {PLATE BEND
         "edge=B distance=50 k=0.3\nhole add j p shape=rectangle x=150 y=50 length=40 width=20",
         (20000 - 800) * 4 + 80 * strip * gain(0.3), "CYLINDRICAL"},
        {PLATE BEND "edge=B distance=50 k=0.3\nhole add j p x=150 y=30 diameter=8",
         (20000 - DISC(8)) * 4 + (100 * strip - DISC(8)) * gain(0.3), "CYLINDRICAL", true},
        {PLATE BEND "by=points x1=80 y1=0 x2=155 y2=100 k=0.3", 80000 + 125 * strip * gain(0.3),
         "CYLINDRICAL", true},
    };
    try_cases(cases, COUNT_OF(cases));
}

static void rolls_keep_their_holes_and_cuts(void **state)
{
    (void)state;
    /* The cone's wall falls 3 in 4, and its square edges take 3 mm of its length. */
    const Case cases[] = {
        {TUBE, TUBE_VOLUME, "CYLINDRICAL"},
        {TUBE "hole add j p shape=rectangle x=100 y=100 length=60 width=30", TUBE_VOLUME - 1800 * 5,
         "CYLINDRICAL"},
        {TUBE "hole add j p x=100 y=100 diameter=40", TUBE_VOLUME - DISC(40) * 5, "CYLINDRICAL",
         true},
        {WELDMENT "plate add j p shape=cone diameter=300 top-diameter=180 length=83 thickness=5",
         M_PI * (240 - 4) * 100 * 5, "CONICAL"},
        {WELDMENT "plate add j p shape=cone diameter=300 top-diameter=180 length=83 thickness=5\n"
                  "hole add j p x=60 y=60 diameter=20",
         (M_PI * (240 - 4) * 100 - DISC(20)) * 5, "CONICAL", true},
    };
    try_cases(cases, COUNT_OF(cases));
}

static void a_branch_is_cut_to_its_saddle(void **state)
{
    enum {
        STEPS = 720
    };
    (void)state;
    /* The bore of the branch meets the pipe first, and the cut is square to the wall. */
    double length = 0;
    for (int i = 0; i < STEPS; i++)
        length += (80 + 50 - sqrt(50 * 50 - pow(26 * sin(2 * M_PI * i / STEPS), 2))) / STEPS;
    const Case saddle = {TUBE "plate add j b shape=tube diameter=60 length=80 thickness=4\n"
                              "joint add j c-tee-2 onto=p plate=b",
                         TUBE_VOLUME + M_PI * 56 * 4 * length, "B_SPLINE_SURFACE", true};
    try_cases(&saddle, 1);
}

static void the_examples_have_a_solid_for_each_piece(void **state)
{
    static const struct {
        const char *job, *table;
    } examples[] = {{"center-frame", "plates"},
                    {"four-plates", "plates"},
                    {"pipe-stand", "plates"},
                    {"two-plate-mold", "parts"}};
    (void)state;
    need_kernel();
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        assert_int_equal(count_of(run_ok("export %s step", examples[i].job), "MANIFOLD_SOLID_BREP"),
                         run_csv("table %s %s", examples[i].job, examples[i].table).rows.count);
}

static void one_part_lies_about_its_own_origin(void **state)
{
    (void)state;
    need_kernel();
    run_script(BLOCK "part add j B length=10 width=20 thickness=5 material=S50C on=A x=7");
    assert_holds(run_ok("export j step"), "(12.,10.,35.)");
    run_ok("export j step part=B -o ./");
    assert_holds(sandbox_read("j-B.step"), "(5.,10.,5.)");
    assert_near(step_volume("j-B.step"), 1000, 1e-6);
}

static void names_stay_text(void **state)
{
    (void)state;
    need_kernel();
    const char *file = export_of(
        WELDMENT "plate add j \"\303\244'@0'); \360\237\224\251\" length=10 width=10 thickness=2");
    assert_holds(file, "MANIFOLD_SOLID_BREP('1 "
                       "\\X2\\00E4\\X0\\\\X2\\0027\\X0\\@0\\X2\\0027\\X0\\)\\X2\\003B\\X0\\ "
                       "\\X4\\0001F529\\X0\\'");
    assert_near(step_volume("j.step"), 200, 1e-6);
}

static void what_has_no_exact_solid_is_refused_by_name(void **state)
{
    static const struct {
        const char *script, *message;
    } cases[] = {
        {CUT "pocket part=A length=10 width=90 depth=through radius=0",
         "part \"A\" cannot be written as STEP: it falls into 2 pieces"},
        {CUT "outline-pocket part=A depth=5 draft=2 points=\"0,0; 30,0; via 15,12\"",
         "ends in a sharp corner"},
        {WELDMENT "plate add j p shape=outline thickness=4 points=\"0,0; 100,0; 100,50; 50,50; "
                  "50,100; 0,100\"\n" BEND "by=points x1=0 y1=50 x2=50 y2=50",
         "plate \"1 p\" cannot be written as STEP: a bend ends at 50,50 with no relief"},
        {MOLD, "has no parts"},
        {WELDMENT, "no plates"},
    };
    (void)state;
    need_kernel();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        run_script(cases[i].script);
        run_refused(1, cases[i].message, "export j step -o j.step");
        assert_false(sandbox_has("j.step"));
        run_ok("job rename j tried-%zu", i);
    }
}

static void the_kernel_is_not_taken_at_its_word(void **state)
{
    static const struct {
        const char *reply, *message;
    } cases[] = {
        {"solid 1 1 239000\n" WHOLE_FILE "end",
         "\"A\" cannot be written as STEP: its solid has 239000 mm3, where fitup works out 240000"},
        {"solid 1 0 240000\n" WHOLE_FILE "end", "its solid is not valid"},
        {"solid 1 1 nan\n" WHOLE_FILE "end", "made no sense"},
        {"solid 1 1 240000\nISO-10303-21;\nend", "cut short"},
        {"solid 1 1 240000\nISO-10303-21;'@7'END-ISO-10303-21;\nend", "made no sense"},
    };
    (void)state;
    run_script(BLOCK);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        use_kernel(text_of("cat <<'.'\n%s\n.", cases[i].reply));
        run_refused(1, cases[i].message, "export j step -o j.step");
        assert_false(sandbox_has("j.step"));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(two_cubes_and_a_hole_are_one_solid),
        sandbox_test(features_have_their_true_surfaces),
        sandbox_test(crossing_cuts_leave_the_volume_that_the_kernel_finds),
        sandbox_test(bent_plates_have_the_volume_of_their_curves),
        sandbox_test(rolls_keep_their_holes_and_cuts),
        sandbox_test(a_branch_is_cut_to_its_saddle),
        demo_test(the_examples_have_a_solid_for_each_piece),
        sandbox_test(one_part_lies_about_its_own_origin),
        sandbox_test(names_stay_text),
        sandbox_test(what_has_no_exact_solid_is_refused_by_name),
        sandbox_test(the_kernel_is_not_taken_at_its_word),
    };
    return cmocka_run_group_tests_name("step export", tests, NULL, NULL);
}
