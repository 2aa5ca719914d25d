/* STEP files as they come, sound or not, and a kernel that fails in every way. */
#include "tests/flows/flow.h"
#include "tests/support/kernel.h"

#include "core/geom/vector.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define MOLD "job new m kind=mold\n"
#define BLOCK MOLD "part add m b length=100 width=60 thickness=30\n"

static const char *export_of(const char *script)
{
    need_kernel();
    run_script(script);
    const char *file = run_ok("export m step");
    run_script("job delete m\n");
    return file;
}

/* At its first place. */
static const char *replaced(const char *text, const char *old, const char *new)
{
    const char *at = strstr(text, old);
    assert_that(at, "there is no %s", old);
    return text_of("%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

static void assert_unread(const char *path, const char *message)
{
    run_refused(1, message, "recognize %s", path);
    run_refused(1, message, "import new step %s", path);
}

static void assert_text_unread(const char *file, const char *message)
{
    sandbox_write("bad.step", file);
    assert_unread("bad.step", text_of("bad.step: %s", message));
}

static void what_is_no_whole_file_needs_no_kernel_to_tell(void **state)
{
    (void)state;
    run_script(BLOCK);
    use_kernel("exit 1");
    assert_text_unread("", "it is empty");
    assert_text_unread("0\nSECTION\n2\nENTITIES\n", "it is no STEP file");
    assert_text_unread(text_of("%.150s", WHOLE_FILE), "it is cut off");
    assert_unread("none.step", "cannot read none.step: No such file");
    assert_int_equal(mkdir("folder.step", S_IRWXU), 0);
    assert_unread("folder.step", "cannot read folder.step: Is a directory");
}

static void a_file_must_be_sound_and_hold_a_solid(void **state)
{
    (void)state;
    const char *file = export_of(BLOCK), *solid = "MANIFOLD_SOLID_BREP('b',#16)";
    assert_text_unread(WHOLE_FILE, "it has no solid");
    assert_text_unread("ISO-10303-21;\nhello\nEND-ISO-10303-21;\n", "it is damaged: its text");
    assert_text_unread(
        replaced(file, solid, "GEOMETRIC_CURVE_SET('',(#9000));#9000=CIRCLE('',#11,5.)"),
        "it has lines, but no solid");
    assert_text_unread(replaced(replaced(file, solid, "SHELL_BASED_SURFACE_MODEL('',(#16))"),
                                "CLOSED_SHELL('',(#17,", "OPEN_SHELL('',("),
                       "it has surfaces, but no solid");
    assert_text_unread(
        replaced(file, "#17 = ADVANCED_FACE(''", "/* #8000 */ #9000 = ADVANCED_FACE('#8001'"),
        "it is damaged, and lacks #17");
}

static void a_failing_kernel_costs_only_a_message(void **state)
{
    static const struct {
        const char *script, *message;
    } kernels[] = {
        {"kill -SEGV $$", "the geometry kernel crashed"},
        {"kill -KILL $$", "killed, perhaps for want of memory"},
        {"exit 3", "failed, with exit status 3"},
        {"exit 127", "are its libraries installed?"},
        {"true", "cut short"},
        {"echo good morning", "made no sense"},
        {"printf 'solid 1\\nend\\n'", "made no sense"},
        {"echo solid 1 face 1 plane 1 0 0 0 0 0 0 0 1 0 0 0 0 0 1 end", "made no sense"},
        {"printf '\\nrefused \\n'", "made no sense"},
        {"printf '\\nrefused it is Sunday\\n'", "it is Sunday"},
        {"exec sleep 9999", "stopped after 1 s"},
        {"exec sleep 9999 >&-", "stopped after 1 s"},
    };
    (void)state;
    run_script(BLOCK);
    sandbox_write("kept.step", WHOLE_FILE);
    for (size_t i = 0; i < COUNT_OF(kernels); i++) {
        use_kernel(kernels[i].script);
        if (strstr(kernels[i].script, "sleep"))
            setenv("FITUP_KERNEL_SECONDS", "1", true);
        run_refused(1, kernels[i].message, "export m step -o kept.step");
        assert_unread("kept.step", kernels[i].message);
    }
    assert_text(sandbox_read("kept.step"), WHOLE_FILE);
}

static void a_missing_kernel_is_named(void **state)
{
    (void)state;
    run_script(BLOCK);
    sandbox_write("a.step", WHOLE_FILE);
    setenv("FITUP_KERNEL", "./none", true);
    run_refused(1, "built or installed without (./none)", "export m step");
    assert_unread("a.step", "built or installed without (./none)");
    setenv("FITUP_KERNEL", "./a.step", true);
    assert_unread("a.step", "cannot be started: Permission denied");
}

/* A block of 254 x 127 x 50.8 mm with a hole, in numbers of a unit that has so many mm. */
static const char *sample_in(double unit)
{
    return export_of(text_of(MOLD "param add m u=25.4/%g\n"
                                  "part add m b length=10*u width=5*u thickness=2*u\n"
                                  "feature add m hole diameter=u depth=1.5*u x=2*u\n",
                             unit));
}

static void assert_sample(const char *job, const char *file)
{
    assert_exit(run_with_input(file, "import %s step - name=b", job), 0, "Unexplained faces: 0 of");
    Csv parts = run_csv("table %s parts", job), features = run_csv("table %s features", job);
    assert_near(csv_number(&parts, 0, "length") * csv_number(&parts, 0, "width") *
                    csv_number(&parts, 0, "thickness"),
                254 * 127 * 50.8, 1);
    assert_near(csv_number(&parts, 0, "volume"), pow(25.4, 3) * (100 - 1.5 * M_PI_4), 1);
    assert_text(column_of(features, "type"), "hole");
    assert_near(csv_number(&features, 0, "diameter"), 25.4, 1e-6);
    assert_near(csv_number(&features, 0, "depth"), 38.1, 1e-6);
}

static void every_unit_gives_the_same_mm(void **state)
{
    static const char mm[] = "( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) )";
    (void)state;
    assert_sample("mm", sample_in(1));
    assert_sample("metre", replaced(sample_in(1000), ".MILLI.", "$"));
    assert_sample(
        "inch",
        replaced(
            sample_in(25.4), mm,
            text_of("( CONVERSION_BASED_UNIT('INCH',#9000) LENGTH_UNIT() NAMED_UNIT(#9001) );\n"
                    "#9000 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#9002);\n"
                    "#9001 = DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n#9002 = %s",
                    mm)));
}

/* Its points and directions in space are all the triples in it. */
static const char *turned(const char *file, double angle)
{
    Text out = {.arena = test_arena()};
    while (*file) {
        char *end = NULL;
        double xyz[3];
        size_t count = 0;
        for (const char *at = file; count < 3 && *at == (count ? ',' : '('); at = end)
            xyz[count++] = strtod(at + 1, &end);
        if (count < 3 || *end != ')' || !memchr(file, '.', (size_t)(end - file))) {
            text_add_bytes(&out, file++, 1);
            continue;
        }
        Vec2 plan = turn2(vec2(xyz[0], xyz[1]), angle),
             side = turn2(vec2(plan.y, xyz[2]), 2 * angle);
        text_printf(&out, "(%.12f,%.12f,%.12f", plan.x, side.x, side.y);
        file = end;
    }
    return text_string(&out);
}

static void a_part_may_lie_at_any_angle(void **state)
{
    (void)state;
    const char *file = sample_in(1);
    assert_holds(turned(file, M_PI / 6), "0.866025403784");
    assert_sample("a", turned(file, radians(17)));
    assert_sample("b", turned(file, radians(-58.3)));
}

static void each_solid_is_a_part_and_what_is_none_is_told_of(void **state)
{
    (void)state;
    const char *file = export_of(BLOCK "part add m c length=10 width=20 thickness=5 on=b\n"
                                       "part add m d length=30 width=20 thickness=5 on=c\n");
    assert_exit(run_with_input(file, "import all step - name=p"), 0, "Imported 3 parts");
    assert_text(run_column("volume", "table all parts"), "180000|1000|3000");
    sandbox_write("open.step", replaced(file, "CLOSED_SHELL('',(#17,", "CLOSED_SHELL('',("));
    assert_exit(run("recognize open.step"), 0, "Left out: 5 faces of no closed solid.");
    assert_exit(run("import two step open.step"), 0, "Left out: 5 faces of no closed solid.");
    assert_text(run_column("volume", "table two parts"), "1000|3000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(what_is_no_whole_file_needs_no_kernel_to_tell),
        sandbox_test(a_file_must_be_sound_and_hold_a_solid),
        sandbox_test(a_failing_kernel_costs_only_a_message),
        sandbox_test(a_missing_kernel_is_named),
        sandbox_test(every_unit_gives_the_same_mm),
        sandbox_test(a_part_may_lie_at_any_angle),
        sandbox_test(each_solid_is_a_part_and_what_is_none_is_told_of),
    };
    return cmocka_run_group_tests_name("step input", tests, NULL, NULL);
}
