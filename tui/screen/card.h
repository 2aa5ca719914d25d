/* One row of a page on a screen of its own: all that it says, and its pictures at full size. */
#ifndef FITUP_SCREEN_CARD_H
#define FITUP_SCREEN_CARD_H

#include "tui/screen/screen.h"

/* A Binding's act, for a PageScreen. Up and Down move the page's own cursor. */
void card_show(Screen *page);

#endif
