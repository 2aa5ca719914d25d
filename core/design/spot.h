/* The vertices, edges and faces of an element that a constraint can be about. All is static, or a
 * plain value. */
#ifndef FITUP_DESIGN_SPOT_H
#define FITUP_DESIGN_SPOT_H

#include "core/design/element.h"
#include "core/design/equation.h"

/* Those that are meant when none is named come first. */
typedef enum {
    SPOT_FACE,
    SPOT_AXIS,
    SPOT_CENTER,
    SPOT_EDGE_A,
    SPOT_CORNER_AB = SPOT_EDGE_A + 4,
    SPOT_FRONT = SPOT_CORNER_AB + 4,
    SPOT_BACK,
    SPOT_MIDLINE_AC,
    SPOT_MIDLINE_BD,
    SPOT_RIM,
    SPOT_SURFACE,
    SPOT_START,
    SPOT_END,
    SPOT_START_FACE,
    SPOT_END_FACE,
    SPOT_START_RIM,
    SPOT_END_RIM,
    SPOTS
} Spot;

/* What a spot is, as far as constraints care. It may be several. */
enum {
    IS_POINT = 1 << 0,
    IS_LINE = 1 << 1,
    IS_CIRCLE = 1 << 2,
    IS_FACE = 1 << 3,
    IS_CYLINDER = 1 << 4,
    IS_CENTER = 1 << 5,
    IS_EDGE = 1 << 6, /* of a wall */
    HAS_LENGTH = 1 << 7,
    HAS_RADIUS = 1 << 8, /* that can change */
};

extern const Choice spots[];

/* 0 if the element has no such spot. */
unsigned spot_nature(const Element *element, Spot spot);
/* `radius` is that of a shaft or a hole. */
Site spot_site(const Element *element, Spot spot, int mover, double radius);
/* "edge A of base"; a sheet goes by its element's name alone. It lives in the arena. */
const char *spot_words(Arena *arena, const Element *element, Spot spot);

#endif
