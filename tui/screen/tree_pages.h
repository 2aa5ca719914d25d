/* The keys of the pages on which a mold's parts and features are entered. All are static. */
#ifndef FITUP_SCREEN_TREE_PAGES_H
#define FITUP_SCREEN_TREE_PAGES_H

#include "core/machining/feature.h"
#include "tui/screen/page.h"

extern const Binding part_keys[], branch_keys[], feature_keys[];

/* A line about the tree's chosen row. It lives in `scratch`. */
const char *branch_caption(const Screen *screen, Arena *scratch);

#endif
