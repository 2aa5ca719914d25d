/* Programs on the screen before they are written: each path over its section. */
#ifndef FITUP_SCREEN_TAPE_SCREEN_H
#define FITUP_SCREEN_TAPE_SCREEN_H

#include "tui/command/export.h"
#include "tui/screen/screen.h"

/* Whether they are to be written. */
bool tapes_show(App *app, const Exported *made);

#endif
