/* Importing plates from the menus: a file is picked, its parts are shown, and then its form. */
#ifndef FITUP_SCREEN_IMPORT_SCREEN_H
#define FITUP_SCREEN_IMPORT_SCREEN_H

#include "tui/screen/app.h"

/* In an open job. Gives the id of the first new plate, or 0. */
int import_screen_run(App *app);

#endif
