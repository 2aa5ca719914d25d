/* The keys and hints of the Order and Torch access pages. */
#ifndef FITUP_SCREEN_ORDER_PAGES_H
#define FITUP_SCREEN_ORDER_PAGES_H

#include "tui/screen/screen.h"

extern const Binding order_keys[], access_keys[];

const char *order_hint(const Screen *screen, Arena *scratch);
const char *access_hint(const Screen *screen, Arena *scratch);

#endif
