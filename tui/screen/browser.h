/* Picks a file from a list, folder by folder. */
#ifndef FITUP_SCREEN_BROWSER_H
#define FITUP_SCREEN_BROWSER_H

#include "tui/screen/app.h"

/* Starts in the working folder, and lists the files that have one of the endings, such as ".dxf",
 * in any letter case. The path lives in the arena; NULL if none was picked. */
const char *browser_pick(App *app, Arena *arena, const char *title, const Strings *endings);

#endif
