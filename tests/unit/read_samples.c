/* Files from other programs, against the figures in the SOURCES.md beside them. They are kept
 * outside the project, in ../shared/data; without them these tests are skipped. */
#include "tests/support/sandbox.h"
#include "tests/unit/read_checks.h"
#include "tui/command/files.h"

#include <stdlib.h>

static const char *refusal_due(const char *name)
{
    static const char *const refusals[][2] = {
        {"broken-loop.dxf", "an outline is open"},
        {"paperspace-only.dxf", "paper space"},
        {"router-pockets.dxf", "cross or touch"},
        {"0008-SE0004.nc1", "a beam"},
        /* Its listed area is that of 15 of its 165 entities, the others being ones that ezdxf 0.18
         * cannot copy out of a block. Among those are 15 elliptic arcs that close nothing. */
        {"insert-blocks.dxf", "an outline is open"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        if (string_equal(name, refusals[i][0]))
            return refusals[i][1];
    return NULL;
}

static bool load(const char *folder, const char *name, Bytes *bytes)
{
    Error error;
    const char *path = string_printf(test_arena(), "../shared/data/%s/%s", folder, name);
    return file_read(test_arena(), source_path(path), bytes, &error);
}

/* A row ends in the area, parts and holes of a DXF, or in the thickness, area and holes. */
static void check_row(const char *folder, const Strings *cells, bool is_dxf)
{
    const char *name = string_trim(test_arena(), cells->items[1]);
    const char *const *figures = cells->items + cells->count - 4;
    Bytes file;
    assert_that(load(folder, name, &file), "%s is missing", name);
    if (refusal_due(name)) {
        assert_holds(refusal_of(file), refusal_due(name));
        return;
    }
    Reading reading = read_with(file, (ReadOptions){.unit = 1});
    double area = strtod(figures[!is_dxf], NULL);
    assert_that(fabs(area_of(reading) - area) <= area / 1000, "%s: %g", name, area_of(reading));
    assert_that((double)holes_of(reading) == strtod(figures[2], NULL), "%s: holes", name);
    assert_near(is_dxf ? (double)reading.parts.count : reading.parts.items->thickness,
                strtod(figures[is_dxf], NULL), 0);
}

/* Checks the rows of the first table. */
static void check_samples(const char *kind, const char *folder)
{
    Bytes sources;
    if (!load(kind, "SOURCES.md", &sources)) {
        print_message("There is no ../shared/data/%s beside the source.\n", kind);
        skip();
    }
    Strings lines = string_split(test_arena(), sources.bytes, '\n');
    size_t rows = 0;
    for (size_t i = 0; i < lines.count && (!rows || *lines.items[i] == '|'); i++) {
        Strings cells = string_split(test_arena(), lines.items[i], '|');
        if (*lines.items[i] == '|' && ++rows > 2)
            check_row(folder, &cells, string_equal(kind, "dxf"));
    }
    assert_true(rows > 2);
}

static void dxf_samples_give_their_figures(void **state)
{
    (void)state;
    check_samples("dxf", "dxf/flat");
}

static void dstv_samples_give_their_figures(void **state)
{
    (void)state;
    check_samples("dstv", "dstv");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dxf_samples_give_their_figures),
        cmocka_unit_test(dstv_samples_give_their_figures),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
