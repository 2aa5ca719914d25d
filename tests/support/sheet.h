/* Drawings for tests, as DXF text in the test arena. */
#ifndef FITUP_TESTS_SHEET_H
#define FITUP_TESTS_SHEET_H

#include "core/base/text.h"
#include "core/geom/vector.h"
#include "tests/support/sandbox.h"

#include <stdlib.h>

static inline void sheet_line(Text *out, const char *layer, double x1, double y1, double x2,
                              double y2)
{
    text_printf(out, "0\nLINE\n8\n%s\n10\n%.9f\n20\n%.9f\n11\n%.9f\n21\n%.9f\n", layer, x1, y1, x2,
                y2);
}

/* Figures with semicolons between, each a letter and numbers: "p" the points of a run of lines,
 * "r" a rectangle's corner and size, "c" a center and radius, and "a" those and two angles. "@NAME"
 * puts what follows on that layer. */
static inline void sheet_write(const char *name, const char *figures)
{
    Text out = {.arena = test_arena()};
    Strings items = string_split(out.arena, figures, ';');
    const char *layer = "0";
    text_add(&out,
             "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n");
    EACH (const char *, item, &items) {
        const char *figure = string_trim(out.arena, *item);
        double n[64] = {0};
        size_t count = 0;
        for (const char *at = figure + (*figure != '\0');
             *figure != '@' && *at && count < COUNT_OF(n);) {
            char *end;
            n[count++] = strtod(at, &end);
            at = end;
        }
        if (*figure == '@')
            layer = figure + 1;
        for (size_t i = 2; *figure == 'p' && i < count; i += 2)
            sheet_line(&out, layer, n[i - 2], n[i - 1], n[i], n[i + 1]);
        for (int i = 0; *figure == 'r' && i < 2; i++) {
            sheet_line(&out, layer, n[0], n[1] + i * n[3], n[0] + n[2], n[1] + i * n[3]);
            sheet_line(&out, layer, n[0] + i * n[2], n[1], n[0] + i * n[2], n[1] + n[3]);
        }
        if (*figure == 'c' || *figure == 'a')
            text_printf(&out, "0\n%s\n8\n%s\n10\n%.9f\n20\n%.9f\n40\n%.9f\n",
                        *figure == 'c' ? "CIRCLE" : "ARC", layer, n[0], n[1], n[2]);
        if (*figure == 'a')
            text_printf(&out, "50\n%g\n51\n%g\n", n[3], n[4]);
    }
    text_add(&out, "0\nENDSEC\n0\nEOF\n");
    sandbox_write(name, text_string(&out));
}

/* A block of 60 x 40 x 30, less a step of 40 x 20 along its depth, with a hole of 10 through that.
 * In third angle. */
#define STEP_FRONT "p 0 0 60 0 60 10 20 10 20 30 0 30 0 0;"
#define STEP_TOP "r 0 50 60 40; p 20 50 20 90; c 40 65 5;"
#define STEP_RIGHT "r 80 0 40 30; p 80 10 120 10;"
#define STEP_HIDDEN "p 35 0 35 10; p 45 0 45 10; p 90 0 90 10; p 100 0 100 10;"
#define STEP_SHEET STEP_FRONT STEP_TOP STEP_RIGHT "@HIDDEN;" STEP_HIDDEN "@0;"
#define STEP_VOLUME (60 * 40 * 30 - 40 * 20 * 40 - M_PI * 25 * 10)

/* A plate 20 thick with holes of 6 at a pitch of 20: through, or 12 deep with a point of 2. */
static inline const char *sheet_of_holes(int columns, int rows, bool drilled)
{
    Text out = {.arena = test_arena()};
    int length = 20 * columns + 20, width = 20 * rows + 20, floor = drilled ? 8 : 0;
    text_printf(&out, "r 0 0 %d 20; r 0 50 %d %d; r %d 0 %d 20;", length, length, width,
                length + 30, width);
    for (int i = 0; i < columns * rows; i++)
        text_printf(&out, "c %d %d 3;", 20 + i % columns * 20, 70 + i / columns * 20);
    text_add(&out, "@HIDDEN;");
    for (int i = 0; i < columns + rows; i++) {
        int x = 20 + 20 * i + (i < columns ? 0 : 50);
        text_printf(&out, "p %d 20 %d %d; p %d 20 %d %d;", x - 3, x - 3, floor, x + 3, x + 3,
                    floor);
        if (drilled)
            text_printf(&out, "p %d 8 %d 8 %d 6 %d 8;", x - 3, x + 3, x, x - 3);
    }
    return text_string(&out);
}

#endif
