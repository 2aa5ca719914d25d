/* Small files of flat parts, written out in a test. Results live in the test arena. */
#ifndef FITUP_TESTS_DRAWN_H
#define FITUP_TESTS_DRAWN_H

#include "core/base/decode.h"
#include "core/base/text.h"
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

#endif
