/* A scene as a dimensioned sheet in SVG: three views in third angle at a round scale, an isometric
 * one, labels, a title block and a legend. It is added to the Text that was passed.
 *
 * The sheet is divided here; each view is drawn by projection, lettered by leader, and framed by
 * titleblock. */
#ifndef FITUP_FORMAT_BLUEPRINT_H
#define FITUP_FORMAT_BLUEPRINT_H

#include "core/base/table.h"
#include "core/view/scene.h"

typedef enum {
    SHEET_A3,
    SHEET_A4,
    SHEET_INSET /* within a web page, and printed at its true size across A4 or Letter */
} SheetSize;

typedef struct {
    /* Its traces are drawn heavily, and its callouts stand on leaders. */
    const Scene *scene;
    SheetSize size;
    Display display;
    Strings title;       /* the lines of the title block; the first is its heading */
    const Table *legend; /* or NULL. Its detail columns are left out. */
} Blueprint;

/* Labels and rows for which there is no room are left out, and the sheet says so. */
void blueprint_write(Text *out, const Blueprint *blueprint);

#endif
