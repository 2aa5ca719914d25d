/* The keys of a mold's pages of holes and of faults. All are static. */
#ifndef FITUP_SCREEN_CHECK_PAGES_H
#define FITUP_SCREEN_CHECK_PAGES_H

#include "tui/screen/page.h"

extern const Binding hole_keys[], finding_keys[];

/* What the chosen hole is, and where it is measured from. It lives in `scratch`. */
const char *hole_hint(const Screen *screen, Arena *scratch);

#endif
