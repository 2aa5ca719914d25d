/* Steps a mechanism through its motion. It changes nothing. */
#ifndef FITUP_SCREEN_MOTION_SCREEN_H
#define FITUP_SCREEN_MOTION_SCREEN_H

#include "tui/screen/screen.h"

/* Driven at this pairing of the open design. */
void motion_visit(App *app, int pairing);

#endif
