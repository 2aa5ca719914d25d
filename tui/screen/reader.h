/* The manual on the screen. */
#ifndef FITUP_SCREEN_READER_H
#define FITUP_SCREEN_READER_H

#include "tui/screen/screen.h"

/* The keys of a screen, and then its page. */
void reader_help(Screen *about);
/* The contents, from which any page can be opened. */
void reader_contents(Screen *from);

#endif
