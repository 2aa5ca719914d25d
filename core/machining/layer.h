/* Makes features of a layer of waste that has upright walls. One that goes round a boss is taken
 * apart into the steps round it. */
#ifndef FITUP_MACHINING_LAYER_H
#define FITUP_MACHINING_LAYER_H

#include "core/machining/trial.h"

typedef struct {
    Frame view; /* right-handed, with z toward the tool */
    Profile outline;
    double top, floor;
    bool through;
} Layer;

/* Keeps those that cut nothing of the part. Unless it is `bulky`, each must also make a face. */
void layer_cut(Bench *bench, const Layer *layer, bool bulky);

#endif
