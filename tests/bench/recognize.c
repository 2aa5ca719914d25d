/* Measures the figures of help/speed.md for recognition. Exits with 1 if one misses its target. */
#include "core/recognize/finding.h"
#include "tests/bench/measure.h"
#include "tests/support/sandbox.h"
#include "tui/command/kernel.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

enum {
    RUNS = 21,
    PITCH = 15,
    /* For four times the holes. Linear growth would give 4, and square growth 16. */
    MOST_GROWTH = 6
};

static double cpu_ms(int whose)
{
    struct rusage usage;
    getrusage(whose, &usage);
    return milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime);
}

typedef struct {
    double reading_ms, recognizing_ms;
    size_t features;
} Effort;

/* A graph moves its solid, so each run has its own. */
static Effort recognize_once(const char *reply)
{
    Arena *arena = arena_new();
    Effort effort = {0};
    Breps breps;
    Error error;
    assert_that(breps_read(arena, reply, &breps, &error), "%s", error.message);
    double began = cpu_ms(RUSAGE_SELF);
    EACH (Brep, brep, &breps)
        effort.features += recognize(arena, graph_make(arena, brep)).findings.count;
    effort.recognizing_ms = cpu_ms(RUSAGE_SELF) - began;
    arena_free(arena);
    return effort;
}

static Effort effort_for(const char *path)
{
    Arena *arena = arena_new();
    Error error;
    Effort effort = {0};
    double began = cpu_ms(RUSAGE_CHILDREN), runs[RUNS];
    const char *reply = kernel_read(arena, path, false, NULL, &(Breps){0}, &error);
    assert_that(reply, "%s", error.message);
    for (int run = 0; run < RUNS; run++) {
        effort = recognize_once(reply);
        runs[run] = effort.recognizing_ms;
    }
    arena_free(arena);
    return (Effort){cpu_ms(RUSAGE_CHILDREN) - began, median(runs, RUNS), effort.features};
}

static bool report_effort(const char *what, Effort effort)
{
    return report(string_printf(test_arena(), "%s, CPU ms", what), effort.recognizing_ms, 1,
                  round(effort.reading_ms));
}

static bool measure_plates(const char *hole)
{
    static const struct {
        int columns, rows;
    } grids[] = {{25, 5}, {25, 20}, {50, 40}};
    Arena *arena = test_arena();
    Effort before = {0};
    bool met = true;
    for (size_t i = 0; i < COUNT_OF(grids); i++) {
        int columns = grids[i].columns, rows = grids[i].rows;
        const char *script =
            string_printf(arena,
                          "job new j kind=mold\npart add j p length=%d width=%d thickness=20\n"
                          "feature add j %s diameter=6 pattern=grid count=%d rows=%d step-x=%d "
                          "step-y=%d x=%g y=%g\n",
                          PITCH * columns, PITCH * rows, hole, columns, rows, PITCH, PITCH,
                          PITCH * (1 - columns) / 2.0, PITCH * (1 - rows) / 2.0);
        assert_exit(run_with_input(script, "run -"), 0, "");
        run_ok("export j step -o plate.step");
        assert_exit(run_with_input("job delete j\n", "run -"), 0, "");
        Effort effort = effort_for("plate.step");
        assert_that(effort.features == (size_t)columns * (size_t)rows, "%zu holes were found",
                    effort.features);
        met &= report_effort(string_printf(arena, "%zu x %s", effort.features, hole), effort);
        if (i)
            met &= report("  times that of a quarter as many",
                          effort.recognizing_ms / before.recognizing_ms, 1, MOST_GROWTH);
        before = effort;
    }
    return met;
}

static bool measure_real_files(void)
{
    glob_t files;
    bool met = true;
    if (glob(source_path("../shared/data/step/real/*.st*p"), 0, NULL, &files) != 0) {
        puts("Skipped: there is no ../shared/data/step beside the source.");
        return true;
    }
    for (size_t i = 0; i < files.gl_pathc; i++)
        met &= report_effort(strrchr(files.gl_pathv[i], '/') + 1, effort_for(files.gl_pathv[i]));
    globfree(&files);
    return met;
}

int main(void)
{
    if (string_equal(getenv("FITUP_OCCT"), "no"))
        return puts("Skipped: this build has no geometry kernel.") < 0;
    sandbox_setup(NULL);
    /* It is beside fitup, and not beside this program. */
    setenv("FITUP_KERNEL", string_printf(test_arena(), "%s-kernel", getenv("FITUP")), true);
    puts("Recognition may take as long as the kernel needs to read the file.");
    bool met = measure_real_files();
    met &= measure_plates("hole depth=10");
    met &= measure_plates("through-hole");
    sandbox_teardown(NULL);
    return !met;
}
