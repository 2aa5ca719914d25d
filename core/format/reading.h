/* What every reader of flat parts is asked, and what it answers.
 * A reading lives in the arena that it names; options are only borrowed. */
#ifndef FITUP_FORMAT_READING_H
#define FITUP_FORMAT_READING_H

#include "core/base/error.h"
#include "core/format/flat.h"

/* No coordinate of a file may be further from zero, in mm. */
#define FARTHEST_POINT 1e8
/* The most that a user can have closed, in mm. */
#define WIDEST_GAP 10

/* Zeroed, they leave everything to the file. */
typedef struct {
    double unit;          /* mm to the file's unit, whatever it states */
    Strings layers;       /* the only ones to read, each as NAME or NAME:USE */
    const char *encoding; /* an iconv name */
    double gap;           /* loose ends nearer than this, in mm, are joined */
} ReadOptions;

typedef enum {
    LAYER_CUT,
    LAYER_BEND_UP,
    LAYER_BEND_DOWN,
    LAYER_IGNORED
} LayerUse;

/* "cut", "bend-up", "bend-down" or "ignored". */
const char *layer_use_word(LayerUse use);

typedef struct {
    const char *name;
    LayerUse use;
    size_t lines, arcs; /* a circle is two arcs, and a curve several */
    size_t dashed;      /* how many of those */
    size_t others;      /* text, dimensions and the like */
    Box2 bounds;        /* of its lines and arcs */
} FlatLayer;

typedef struct {
    Arena *arena;
    const char *format; /* "dxf", "dstv" or "csv" */
    FlatParts parts;
    Strings notes;          /* whole sentences, for the user */
    LIST(FlatLayer) layers; /* those of a DXF that hold anything */
} Reading;

void reading_note(Reading *reading, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
