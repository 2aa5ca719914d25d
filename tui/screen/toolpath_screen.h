/* The forms of the toolpath commands. */
#ifndef FITUP_SCREEN_TOOLPATH_SCREEN_H
#define FITUP_SCREEN_TOOLPATH_SCREEN_H

#include "tui/screen/screen.h"

/* A menu item's act: asks for the words of the toolpath command that it names, shows the path and
 * writes it. */
void toolpath_visit(Screen *screen, const char *name);

#define SECTION_GCODE_ITEM                                                          \
    {                                                                               \
        "G-code of a section", "Mills round a section's contours, or clears them.", \
            toolpath_visit, "toolpath section"                                      \
    }

#endif
