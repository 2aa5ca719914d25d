/* A drawing as it comes to the shop, on one DXF sheet or in a file for each view, read into views.
 * It lives in the arena that it names. */
#ifndef FITUP_DRAWING_PRINT_H
#define FITUP_DRAWING_PRINT_H

#include "core/drawing/cluster.h"
#include "core/drawing/linestyle.h"

typedef struct {
    const char *name; /* for messages; it may also say which view the file holds */
    Bytes bytes;
} PrintFile;

typedef LIST(PrintFile) PrintFiles;

typedef enum {
    ASIDE_AUTO,
    ASIDE_YES,
    ASIDE_NO
} Aside;
extern const Choice aside_choices[];

/* The user's corrections. Zeroed, they leave all to the drawing. */
typedef struct {
    ReadOptions reading; /* its unit and encoding */
    double scale;        /* the part's size over the drawing's */
    double tolerance;
    Strings named[LINE_USES];
    Strings views; /* each "top:2", by a figure's number, or "top" for that of its place here */
    ProjectionAngle angle;
    Aside frame, strays;
} PrintOptions;

typedef struct {
    Arena *arena;
    LineStyles styles;
    Clusters figures; /* numbered from 1; of several files, one for each */
    bool sheet;       /* they are all on one */
    Readings readings;
    Strings notes;
} Print;

/* On failure it may still have its styles and figures, for the user to choose from. */
bool print_read(Print *print, const PrintFiles *files, const PrintOptions *options,
                const Progress *progress, Error *error);

/* What a figure is in one of the readings, which may be NULL: an aspect, "frame" or "set aside". */
const char *print_role(const Cluster *figure, const DrawnViews *views);

#endif
