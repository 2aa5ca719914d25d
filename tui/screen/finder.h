/* The list of jobs, whose search also looks inside them. The caller opens it as a Listing, with
 * finder_open, and closes that. */
#ifndef FITUP_SCREEN_FINDER_H
#define FITUP_SCREEN_FINDER_H

#include "tui/screen/listing.h"

typedef struct {
    Listing listing;
    Findables catalogue; /* read when it is first searched */
    Findables hits;      /* one for each row, or none while the rows are just jobs */
} Finder;

void finder_open(Finder *finder, Screen screen);
/* What the chosen row has found within its job; zeroed for the job itself. */
Focus finder_focus(const Screen *screen);

#endif
