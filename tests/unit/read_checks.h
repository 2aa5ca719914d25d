/* Small files for the readers' tests, and what is asked of every reading.
 * All lives in the test arena. */
#ifndef FITUP_TESTS_READ_CHECKS_H
#define FITUP_TESTS_READ_CHECKS_H

#include "core/format/flat_read.h"
#include "core/geom/region.h"
#include "tests/support/check.h"

#include <string.h>

/* A DXF is written here with a space for each line end. */
#define SECTION(name, records) "0 SECTION 2 " name " " records "0 ENDSEC "
#define ENTITIES(records) SECTION("ENTITIES", records) "0 EOF "
#define BLOCK(name, records) "0 BLOCK 2 " name " " records "0 ENDBLK "
#define LINE(x1, y1, x2, y2) "0 LINE 10 " #x1 " 20 " #y1 " 11 " #x2 " 21 " #y2 " "
#define CIRCLE(x, y, r) "0 CIRCLE 10 " #x " 20 " #y " 40 " #r " "
#define ARC(x, y, r, from, to) "0 ARC 10 " #x " 20 " #y " 40 " #r " 50 " #from " 51 " #to " "
#define AT(x, y) "10 " #x " 20 " #y " "
#define BOX(x1, y1, x2, y2) "0 LWPOLYLINE 70 1 " AT(x1, y1) AT(x2, y1) AT(x2, y2) AT(x1, y2)
#define PLATE BOX(0, 0, 100, 60)

static inline Bytes text_bytes(const char *text)
{
    return (Bytes){text, strlen(text)};
}

static inline Bytes dxf(const char *words)
{
    Strings lines = string_split(test_arena(), words, ' ');
    return text_bytes(string_join(test_arena(), &lines, "\n"));
}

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
