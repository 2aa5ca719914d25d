/* How long work tells how far it has come, and learns that it is to stop. Whoever starts the work
 * owns the Progress; NULL stands for nobody watching. */
#ifndef FITUP_BASE_PROGRESS_H
#define FITUP_BASE_PROGRESS_H

#include "core/base/error.h"

typedef struct {
    /* Called very often, with a share from 0 to 1. False stops the work. */
    bool (*tell)(void *watcher, const char *doing, double share);
    void *watcher;
} Progress;

#define CANCELLED "it was cancelled; nothing was changed"

static inline bool progress_goes_on(const Progress *progress, const char *doing, double share,
                                    Error *error)
{
    return !progress || progress->tell(progress->watcher, doing, share) || FAIL(error, CANCELLED);
}

#endif
