/* Programs on the screen before they are written: each path over its section. */
#ifndef FITUP_SCREEN_TAPE_SCREEN_H
#define FITUP_SCREEN_TAPE_SCREEN_H

#include "tui/command/export.h"
#include "tui/screen/screen.h"

typedef enum {
    TAPES_DROPPED,
    TAPES_WANTED,
    TAPES_TO_CHANGE
} TapesAnswer;

TapesAnswer tapes_show(App *app, const Exported *made);

/* A menu item's act: asks for the words of the toolpath command that it names, shows the path and
 * writes it. */
void toolpath_visit(Screen *screen, const char *name);

#define SECTION_GCODE_ITEM                                                          \
    {                                                                               \
        "G-code of a section", "Mills round a section's contours, or clears them.", \
            toolpath_visit, "toolpath section"                                      \
    }

#endif
