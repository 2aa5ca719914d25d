/* A DXF's model space as lines and arcs in mm, each with its layer and linetype. Blocks are laid
 * out, and curves are fitted with arcs. The drawing lives in the arena that was passed. */
#ifndef FITUP_FORMAT_DXF_DRAWING_H
#define FITUP_FORMAT_DXF_DRAWING_H

#include "core/format/dxf_header.h"
#include "core/format/reading.h"

enum {
    DXF_MOST_NAMES = 65536 /* of layers, and of linetypes */
};

typedef struct {
    const char *name;
    bool dashed; /* by its pattern; where the file gives none, by its name */
    bool chain;  /* its pattern has long and short dashes, as a center line's does */
} DxfLinetype;

typedef struct {
    const char *name;
    size_t linetype;
    bool off, frozen;
    size_t others; /* entities that are no lines: text, dimensions, hatches... */
} DxfLayer;

typedef struct {
    /* Of half a turn at most. Its `edge` rises through the drawing, and is shared by the arcs of
     * one circle or curve. */
    Segment segment;
    size_t layer, linetype; /* indexes, with BYLAYER, BYBLOCK and layer 0 in blocks resolved */
    int place;              /* of its entity in the file */
    bool fitted;            /* to a spline or an ellipse, and so only near to it */
    bool chord; /* of a spline of the first degree that has enough to stand for a curve */
} DxfStroke;

typedef struct {
    LIST(DxfStroke) strokes;
    LIST(DxfLayer) layers;
    LIST(DxfLinetype) linetypes;
    DxfUnit unit;           /* that the file states */
    const char *place_word; /* "line", or "byte" */
    size_t tilted;          /* entities that are not level, and are drawn as seen from above */
    bool levelled;          /* all lay in one other plane, and is drawn as seen square on */
    size_t guessed;         /* splines that had only their fit points */
    Strings unread;         /* types of entity that may hold a shape, such as REGION */
    bool on_paper;          /* a layout holds lines, which are not read */
} DxfDrawing;

/* Of the options it takes the unit and the encoding. */
bool dxf_read_drawing(Arena *arena, Bytes bytes, const ReadOptions *options, DxfDrawing *drawing,
                      Error *error);

#endif
