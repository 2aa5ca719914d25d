/* The menu of all that has no key of its own, in groups: other tables, and every command with a
 * title. At home it offers what concerns the shop. The caller opens it, and closes its listing. */
#ifndef FITUP_SCREEN_MORE_H
#define FITUP_SCREEN_MORE_H

#include "tui/screen/listing.h"

typedef struct MenuItem MenuItem;

typedef struct {
    Listing listing;
    LIST(MenuItem) items;
    int plate; /* if it has closed so that this plate is shown */
} More;

void more_open(More *more, App *app, const Binding *shared);

#endif
