/* One row of a page on a screen of its own: all that it says, and its pictures at full size. */
#ifndef FITUP_SCREEN_CARD_H
#define FITUP_SCREEN_CARD_H

#include "tui/screen/listing.h"

/* A Binding's act, for a PageScreen. Up and Down move the page's own cursor. */
void card_show(Screen *page);

#define CARD_KEY(name, key, label)                                                       \
    {                                                                                    \
        name, key, 0, label, "Shows this row with its pictures at full size", card_show, \
            listing_has_row                                                              \
    }

/* The keys and the hint of a page whose rows are what a check has found. */
extern const Binding fault_keys[];
const char *fault_message(const Screen *screen, Arena *scratch);

#endif
