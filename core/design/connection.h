/* Connections between elements, and the motions that are wanted between parts, as the user enters
 * them. Records live in their job. */
#ifndef FITUP_DESIGN_CONNECTION_H
#define FITUP_DESIGN_CONNECTION_H

#include "core/design/element.h"

/* The first four are of a shaft in its hole. */
typedef enum {
    CONNECTION_BEARING,
    CONNECTION_HINGE,
    CONNECTION_KEY,
    CONNECTION_PRESS,
    CONNECTION_STOP,
    CONNECTION_REST,
    CONNECTION_BALL,
    CONNECTION_FIXED
} ConnectionType;

typedef struct {
    Record record;
    ConnectionType type;
    int element, other;
} Connection;

/* The last two are found, and never wanted. */
typedef enum {
    MOTION_REVOLUTE,
    MOTION_FIXED,
    MOTION_SLIDER,
    MOTION_CYLINDRICAL,
    MOTION_PLANAR,
    MOTION_SPHERICAL,
    MOTION_FREE,
    MOTION_SCREW,
    MOTION_OTHER
} MotionType;

typedef struct {
    Record record;
    int part, other;
    MotionType wanted;
} WantedMotion;

extern const Schema connection_schema, motion_schema;
extern const Choice connection_types[], connection_fits[]; /* all; the first four */

const char *motion_word(MotionType type);

static inline bool connection_is_axial(const Connection *connection)
{
    return connection->type <= CONNECTION_PRESS;
}

/* Each refuses things that cannot be so connected. */
bool connection_check(const Job *job, const Connection *connection, Error *error);
bool motion_check(const WantedMotion *motion, Error *error);

/* For each element, by its place on the shelf: the place of the first of the shafts and holes with
 * which it shares a diameter. It lives in the arena. */
size_t *connection_kin(Arena *arena, const Job *job);

#endif
