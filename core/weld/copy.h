/* Copying, mirroring and repeating plates, with their holes, corners and bends.
 * New records go into the job. Each function gives the last plate that it made, or NULL. */
#ifndef FITUP_WELD_COPY_H
#define FITUP_WELD_COPY_H

#include "core/weld/joint.h"

typedef struct {
    Job *job;
    int plate;
    const char *name; /* of the new plate; NULL numbers it after the old */
    int line;
} Copying;

/* The copy is joined to nothing. */
const Plate *copy_plate(Copying copying, Error *error);

/* The opposite hand. Unless `where` is MIRROR_NONE it is joined and welded like the plate, at the
 * mirror image of its place. */
const Plate *copy_mirrored(Copying copying, Mirror where, Error *error);

typedef enum {
    REPEAT_ACROSS,
    REPEAT_ALONG,
    REPEAT_ROUND
} RepeatWay;

/* `count` more, each `pitch` further on, joined and welded like the plate. */
const Plate *copy_repeated(Copying copying, int count, const char *pitch, RepeatWay way,
                           Error *error);

#endif
