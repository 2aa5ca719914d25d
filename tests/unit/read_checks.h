/* What the readers' tests ask of every reading. All lives in the test arena. */
#ifndef FITUP_TESTS_READ_CHECKS_H
#define FITUP_TESTS_READ_CHECKS_H

#include "core/format/flat_read.h"
#include "core/geom/region.h"
#include "tests/support/drawn.h"

static inline Reading read_with(Bytes file, ReadOptions options)
{
    Reading reading;
    Error error;
    assert_that(flat_read(test_arena(), file, &options, &reading, &error), "%s\n%.2000s",
                error.message, file.bytes);
    EACH (const FlatPart, part, &reading.parts)
        assert_int_equal(region_find_flaw(&part->profile).kind, FLAW_NONE);
    return reading;
}

static inline Reading read_ok(Bytes file)
{
    return read_with(file, (ReadOptions){0});
}

static inline const char *refusal_of(Bytes file)
{
    Reading reading;
    Error error;
    assert_that(!flat_read(test_arena(), file, &(ReadOptions){0}, &reading, &error),
                "not refused:\n%.*s", (int)MIN(file.length, 2000), file.bytes);
    assert_int_equal(reading.parts.count, 0);
    return string_copy(test_arena(), error.message);
}

static inline const char *notes_of(Reading reading)
{
    return string_join(test_arena(), &reading.notes, "\n");
}

static inline double area_of(Reading reading)
{
    double area = 0;
    EACH (const FlatPart, part, &reading.parts)
        area += profile_area(&part->profile);
    return area;
}

static inline size_t holes_of(Reading reading)
{
    size_t holes = 0;
    EACH (const FlatPart, part, &reading.parts)
        holes += part->profile.count - 1;
    return holes;
}

/* Of the first part; 0 is its outline. */
static inline const Contour *contour_of(Reading reading, size_t index)
{
    assert_that(reading.parts.count && index < reading.parts.items->profile.count, "no contour %zu",
                index);
    return &reading.parts.items->profile.items[index];
}

#endif
