/* Offers the operator the forms that were half filled when their line dropped. */
#ifndef FITUP_SCREEN_RESUME_H
#define FITUP_SCREEN_RESUME_H

#include "tui/screen/app.h"

/* Gives the id of the job that the last one was saved to, or 0. No job is open afterwards. */
int resume_forms(App *app);

#endif
