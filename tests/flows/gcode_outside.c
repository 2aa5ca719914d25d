/* Programs as LinuxCNC's own interpreter reads them, and as a check that is not fitup's judges
 * them. */
#include "tests/flows/flow.h"

#include "tests/unit/outside.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

static const char *const posts[] = {"linuxcnc", "grbl", "fanuc"};

/* The interpreter is unpacked into the user's cache, which a sandbox would hide. */
static void keep_the_cache(void)
{
    const char *home = getenv("HOME");
    if (home)
        setenv("XDG_CACHE_HOME", text_of("%s/.cache", home), false);
}

static const char *tool_path(const char *name)
{
    return source_path(text_of("../shared/tools/%s", name));
}

static void need_interpreter(void)
{
    sandbox_write("empty.ngc", "M2\n");
    outside_require(text_of("'%s' empty.ngc", tool_path("rs274")), "../shared/tools/rs274");
}

/* check-gcode does not look into blocks, so it gets a copy in which they are exploded. */
static void explode(const char *drawing)
{
    sandbox_write("explode.py", "import sys, ezdxf\n"
                                "drawing = ezdxf.readfile(sys.argv[1])\n"
                                "while inserts := list(drawing.modelspace().query('INSERT')):\n"
                                "    for insert in inserts:\n"
                                "        insert.explode()\n"
                                "drawing.saveas('exploded.dxf')\n");
    outside_run(text_of("/usr/bin/python3 explode.py '%s'", drawing));
}

static void every_millimetre_drawing_passes_check_gcode(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        double tool;
        const char *options;
        bool has_blocks;
    } parts[] = {{"baseplate", 3, ""},
                 {"bend-chamber-left", 2, "entry=lead-in"},
                 {"bend-corner-bracket", 3, "direction=conventional"},
                 {"bend-main-sheet", 6, "entry=plunge"},
                 {"binary-r12", 1, ""},
                 {"box-no-header", 3.175, "entry=lead-in direction=conventional"},
                 {"duplicate-lines", 1, ""},
                 {"grille-dos850", 6, ""},
                 {"inkscape-splines", 8, "entry=lead-in"},
                 {"insert-polyline", 4, "", true},
                 {"lm2-cp1250", 6, ""},
                 {"panel-negative-z", 3, "", true},
                 {"r12-polyline-bulges", 5, ""},
                 {"spline-chamber-left", 3, "entry=plunge"},
                 {"splines-four-parts", 6, ""}};
    need_interpreter();
    outside_require("/usr/bin/python3 -c 'import ezdxf, shapely'", "python3-shapely");
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const char *drawing = source_path(text_of("../shared/data/dxf/flat/%s.dxf", parts[i].name));
        run_ok("toolpath '%s' tool=%g depth=2 %s post=%s -o %s.nc", drawing, parts[i].tool,
               parts[i].options, posts[i % COUNT_OF(posts)], parts[i].name);
        if (parts[i].has_blocks)
            explode(drawing);
        outside_run(text_of("'%s' '%s' %s.nc %g 2", tool_path("check-gcode"),
                            parts[i].has_blocks ? "exploded.dxf" : drawing, parts[i].name,
                            parts[i].tool));
    }
}

/* A design has only its section. */
static const char *order_for(const char *job, const char *kind)
{
    if (string_equal(kind, "design"))
        return text_of("toolpath section %s tool=3 depth=2 -o %s.nc", job, job);
    return text_of("export %s gcode %s -o %s/", job,
                   string_equal(kind, "weldment") ? "tool=6 tabs=2 drill=12" : "", job);
}

static void accept_all(const char *pattern)
{
    glob_t files;
    assert_int_equal(glob(pattern, 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        assert_holds(outside_run(text_of("'%s' %s", tool_path("rs274"), files.gl_pathv[i])),
                     "PROGRAM_END");
        remove(files.gl_pathv[i]);
    }
    globfree(&files);
}

/* A mold is long work, and is written for one control. */
static void linuxcnc_accepts_every_example(void **state)
{
    (void)state;
    need_interpreter();
    Csv jobs = run_csv("job list");
    for (size_t post = 0; post < COUNT_OF(posts); post++) {
        for (size_t i = 0; i < jobs.rows.count; i++) {
            const char *kind = csv_text(&jobs, i, "kind");
            if (post && string_equal(kind, "mold"))
                continue;
            Outcome outcome =
                run("%s post=%s", order_for(csv_text(&jobs, i, "name"), kind), posts[post]);
            assert_exit(outcome, 0, "Cuts ");
            assert_lacks(outcome.err, "would go into");
        }
        accept_all("*/*.n*c");
        accept_all("*.nc");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(every_millimetre_drawing_passes_check_gcode),
        demo_test(linuxcnc_accepts_every_example),
    };
    keep_the_cache();
    return cmocka_run_group_tests_name("G-code from outside", tests, NULL, NULL);
}
