/* The open job's card, to read on the screen. */
#ifndef FITUP_SCREEN_SHEET_SCREEN_H
#define FITUP_SCREEN_SHEET_SCREEN_H

#include "tui/screen/screen.h"

/* A menu item's act. */
void sheet_visit(Screen *screen, const char *title);

#endif
