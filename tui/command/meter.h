/* Paces the display of long work, for the console and the menus alike: nothing is shown of work
 * that is over in a moment, and little of the rest. Whoever shows it owns the Meter. */
#ifndef FITUP_COMMAND_METER_H
#define FITUP_COMMAND_METER_H

#include "core/base/progress.h"

typedef struct {
    void *owner;
    /* Given a line such as "[######    ] Testing the torch", and only when that has changed. */
    void (*show)(void *owner, const char *line);
    bool (*is_stopped)(void *owner);
    void (*begin)(void *owner); /* optional: when the work first tells of itself */

    Progress progress;
    double due; /* in seconds; 0 until the work has begun */
    char line[80];
} Meter;

/* For one piece of work. */
const Progress *meter_start(Meter *meter);

#endif
