/* Lines of sight, by which a solid is projected back and held against the drawing: one through each
 * stretch of every drawn line, and one through each candidate edge where nothing is drawn.
 * They live in the study's arena. */
#ifndef FITUP_DRAWING_SIGHTING_H
#define FITUP_DRAWING_SIGHTING_H

#include "core/drawing/tile.h"

/* A candidate edge or face that the line of sight meets. */
typedef struct {
    double depth;
    bool is_edge;
    size_t index;
} Encounter;

typedef struct {
    size_t view;
    Segment stretch; /* on paper, that it stands for */
    Shown shown;
    bool crowded;               /* other lines are too near to tell what hides what */
    LIST(Encounter) encounters; /* from the viewer on */
} Sighting;

typedef LIST(Sighting) Sightings;

bool sightings_take(Study *study, const Tiling *tiling, Sightings *sightings);

#endif
