/* Importing plates from the menus: a file is picked, its parts are shown, and then its form. */
#ifndef FITUP_SCREEN_IMPORT_SCREEN_H
#define FITUP_SCREEN_IMPORT_SCREEN_H

#include "tui/screen/screen.h"

/* A Binding's act, in an open job. */
void import_screen_run(Screen *from);

#endif
