/* Lines and words on a sheet of paper, as SVG. Points are in mm from its top left corner.
 * All is added to the Text that was passed. */
#ifndef FITUP_FORMAT_SVG_H
#define FITUP_FORMAT_SVG_H

#include "core/base/text.h"
#include "core/geom/vector.h"

typedef enum {
    PEN_THIN,
    PEN_EDGE,
    PEN_WELD,
    PEN_HIDDEN_WELD,
    PEN_AXIS,
    PEN_SHADE, /* these two fill what they go round */
    PEN_SOLID
} Pen;

typedef enum {
    ANCHOR_START,
    ANCHOR_MIDDLE,
    ANCHOR_END
} Anchor;

typedef struct {
    Vec2 at; /* halfway up the letters */
    double size;
    Anchor anchor;
    bool upright; /* read from the right */
    bool bold;
} Type;

/* Lines that join are written as one. Start it as `{out, pen}`, and end it with svg_end_path. */
typedef struct {
    Text *out;
    Pen pen;
    bool begun;
    Vec2 reached;
} SvgPath;

void svg_begin(Text *out, Vec2 size, const char *title);
/* The same within a web page. */
void svg_begin_inset(Text *out, Vec2 size, const char *title);
void svg_end(Text *out);

/* Any bytes, made harmless between the tags of SVG or HTML. */
void svg_escape(Text *out, const char *text);

void svg_add_line(SvgPath *path, Vec2 from, Vec2 to);
void svg_end_path(SvgPath *path);

void svg_line(Text *out, Pen pen, Vec2 from, Vec2 to);
void svg_polygon(Text *out, Pen pen, const Vec2 *corners, size_t count);
void svg_box(Text *out, Pen pen, Box2 box);
void svg_ellipse(Text *out, Pen pen, Vec2 center, Vec2 radii);
/* A head alone, with its tip at `tip`. */
void svg_arrow(Text *out, Vec2 tip, Vec2 heading);

/* Any bytes will do. The letters are of one width, so that svg_text_width holds everywhere. */
void svg_text(Text *out, Type type, const char *text);
double svg_text_width(const char *text, double size);

#endif
