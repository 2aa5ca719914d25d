/* The pages of a weldment, and what their keys do. All are static. */
#ifndef FITUP_SCREEN_WELD_PAGES_H
#define FITUP_SCREEN_WELD_PAGES_H

#include "tui/screen/page.h"

/* NULL for a table that has no page. */
const Page *weld_page(const char *table);

#endif
