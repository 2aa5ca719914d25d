/* An open job: its numbered pages, and the menu of all else. */
#ifndef FITUP_SCREEN_JOB_SCREEN_H
#define FITUP_SCREEN_JOB_SCREEN_H

#include "tui/screen/app.h"

/* Until the user goes back home. It opens at the row of `start`, if that has a numbered page. */
void job_screen_run(App *app, int job, Focus start);

#endif
