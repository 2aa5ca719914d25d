/* A lot as the cutter gets it. It lives in the arena that was passed, and borrows from the job. */
#ifndef FITUP_WELD_LOT_H
#define FITUP_WELD_LOT_H

#include "core/format/flat.h"
#include "core/weld/cutlist.h"

/* The blank of its first plate, seen from the top face; of a tube, the wrap-round template. */
FlatPart lot_pattern(Arena *arena, const Job *job, const Lot *lot);

#endif
