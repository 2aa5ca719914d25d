/* The help pictures of features: each in section, and where that is not enough also from above,
 * made from its solid and dimensioned. All lives in the sketch's arena. */
#ifndef FITUP_MACHINING_FIGURE_H
#define FITUP_MACHINING_FIGURE_H

#include "core/machining/set.h"

/* The size whose key is `field`, which may be NULL, stands in brackets. False, with nothing drawn,
 * if the sizes make no solid. */
bool specimen_sketch(Sketch *sketch, const Nodes *specimen, const char *field, Display display);
/* There is none at a field that places a feature, since its part shows that better. */
bool mold_figure(Sketch *sketch, const Job *job, Focus focus);

#endif
