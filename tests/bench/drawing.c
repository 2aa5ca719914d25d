/* Measures the figures of help/speed.md for drawings. Exits with 1 if one misses its target. */
#include "tests/bench/measure.h"
#include "tests/support/sheet.h"

#include <glob.h>
#include <string.h>

enum {
    RUNS = 5,
    MOST_MS = 2000
};

static bool measure(const char *what, const char *path)
{
    double runs[RUNS];
    for (int run = 0; run < RUNS; run++)
        runs[run] = cost_of_process(
                        command_line(NULL, string_printf(test_arena(), "reconstruct \"%s\"", path)))
                        .cpu_ms;
    return report(string_printf(test_arena(), "%s, CPU ms", what), median(runs, RUNS), 0, MOST_MS);
}

static bool measure_public_files(void)
{
    glob_t files;
    bool met = true;
    if (glob(source_path("../shared/data/three-view/*.dxf"), 0, NULL, &files) != 0) {
        puts("Skipped: there is no ../shared/data/three-view beside the source.");
        return true;
    }
    for (size_t i = 0; i < files.gl_pathc; i++)
        met &= measure(strrchr(files.gl_pathv[i], '/') + 1, files.gl_pathv[i]);
    globfree(&files);
    return met;
}

int main(void)
{
    sandbox_setup(NULL);
    bool met = measure_public_files();
    for (int size = 1; size <= 2; size++) {
        sheet_write("holes.dxf", sheet_of_holes(6 * size, 5 * size, false));
        met &= measure(string_printf(test_arena(), "a plate with %d holes", 30 * size * size),
                       "holes.dxf");
    }
    sandbox_teardown(NULL);
    return !met;
}
