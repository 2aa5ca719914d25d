/* Taking work back from the menus, which ask first wherever it may be another operator's. */
#ifndef FITUP_SCREEN_GOING_BACK_H
#define FITUP_SCREEN_GOING_BACK_H

#include "tui/screen/app.h"

/* The command is an undo or a redo. True if it was done. */
bool go_back_a_step(App *app, const Command *command);
void go_back_to_backup(App *app);

#endif
