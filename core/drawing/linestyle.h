/* Which of a DXF's lines are visible edges, which are hidden ones, and which are not of the part.
 * Results live in the arena that was passed. */
#ifndef FITUP_DRAWING_LINESTYLE_H
#define FITUP_DRAWING_LINESTYLE_H

#include "core/drawing/views.h"
#include "core/format/dxf_drawing.h"

typedef enum {
    LINE_VISIBLE,
    LINE_HIDDEN,
    LINE_IGNORED,
    LINE_USES
} LineUse;
extern const Choice line_uses[];

/* The lines of one linetype on one layer. */
typedef struct {
    const char *name; /* LAYER/LINETYPE */
    const char *layer, *linetype;
    LineUse use;
    const char *why;
    size_t count;
} LineStyle;

#define AS_TOLD "as told"

typedef LIST(LineStyle) LineStyles;

/* Gives the lines of the part, and counts all in `styles`, which may hold those of other files.
 * The user has `named` some for each use: layers, linetypes, or styles by their names. */
DrawnLines linestyles_sort(Arena *arena, const DxfDrawing *drawing, const Strings named[LINE_USES],
                           LineStyles *styles);
/* Refuses a name that none of them answers to. */
bool linestyles_check(Arena *arena, const LineStyles *styles, const Strings named[LINE_USES],
                      Error *error);
/* The names of those that were told to have this use, with commas between; or NULL. */
const char *linestyles_told(Arena *arena, const LineStyles *styles, LineUse use);

#endif
