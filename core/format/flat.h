/* Flat parts as shops exchange them, whatever the file. All is in mm and degrees, and lives in the
 * arena of whoever read or made it. */
#ifndef FITUP_FORMAT_FLAT_H
#define FITUP_FORMAT_FLAT_H

#include "core/base/text.h"
#include "core/geom/profile.h"

/* The middle of a bend, on the blank. */
typedef struct {
    Vec2 from, to;
    bool down;            /* away from whoever looks at the drawing */
    double angle, radius; /* NAN where the file does not say */
} BendLine;

typedef struct {
    Profile profile;
    LIST(BendLine) bends;
    const char *mark, *grade; /* NULL where the file does not say */
    double thickness;         /* NAN where it does not */
    int quantity;
    int line; /* of a plate list; otherwise 0 */
} FlatPart;

typedef LIST(FlatPart) FlatParts;

#endif
