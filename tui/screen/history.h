/* Who changed what, and which blanks, welds and operations that changed. */
#ifndef FITUP_SCREEN_HISTORY_H
#define FITUP_SCREEN_HISTORY_H

#include "tui/screen/app.h"

/* Of the open job, or at home of the shop. */
void history_visit(App *app);

#endif
