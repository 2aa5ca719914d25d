/* The pages of a weldment, and what their keys do. All are static. */
#ifndef FITUP_SCREEN_WELD_PAGES_H
#define FITUP_SCREEN_WELD_PAGES_H

#include "tui/screen/page.h"

/* A NULL table ends them. */
extern const Page weld_pages[];

#endif
