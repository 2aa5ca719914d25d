/* Finds the features that make a part's solid: first of what is recognized in it, and then of the
 * edges and the waste that those leave. */
#ifndef FITUP_MACHINING_EXPLAIN_H
#define FITUP_MACHINING_EXPLAIN_H

#include "core/machining/trial.h"

/* Keeps them on the bench, each with the parent that opens the way to it. */
void bench_explain(Bench *bench);

#endif
