/* Finds the screens of the menus, by trying every key that each offers, and every row of each menu.
 * It knows none of them beforehand, so a new screen is found too. All lives in the test arena. */
#ifndef FITUP_TESTS_STOPS_H
#define FITUP_TESTS_STOPS_H

#include "tests/screens/pilot.h"

typedef LIST(Key) Route;

typedef struct {
    const char *name;    /* which no other stop has */
    const char *trail;   /* the titles on the way to it */
    const char *title;   /* "" if it has none */
    const JobKind *kind; /* of the open job, or NULL */
    Route route;         /* from home */
} Stop;

typedef LIST(Stop) Stops;

/* In a shop that has what the sandbox has now. */
Stops stops_find(void);
/* Whether that search took this row of a menu. */
bool stops_have_chosen(const char *choice);
/* Starts the pilot in a fresh copy of that sandbox, and takes it there. */
void stop_visit(const Stop *stop, const char *term, const char *locale);

#endif
