/* What a connection comes to, with its elements where they are. All are plain values. */
#ifndef FITUP_DESIGN_COUPLING_H
#define FITUP_DESIGN_COUPLING_H

#include "core/design/connection.h"
#include "core/design/layout.h"

typedef struct {
    const char *flaw; /* why it holds nothing, in the job's arena; or NULL */
    Frame frame;      /* where it acts. A stop opens as its first element moves along z */
    Expansion *expand;
    bool is_one_sided; /* so `expand` leaves its gap out */
} Coupling;

/* Of a solved job. */
Coupling coupling_of(const Job *job, const Connection *connection);

#endif
