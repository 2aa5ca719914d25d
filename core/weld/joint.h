/* Joints, as the user enters them. help/joints.md defines each option. Records live in their job.
 */
#ifndef FITUP_WELD_JOINT_H
#define FITUP_WELD_JOINT_H

#include "core/weld/plate.h"

typedef enum {
    JOINT_TEE,
    JOINT_BUTT,
    JOINT_LAP,
    JOINT_CLOSED_CORNER,
    JOINT_OPEN_CORNER,
    JOINT_ON_TUBE,
    JOINT_TUBE_END,
    JOINT_TUBE_BUTT
} JointType;
typedef enum {
    FIT_MEASURED,
    FIT_TOUCH
} Fit;
typedef enum {
    FACE_TOP,
    FACE_BOTTOM
} Face;
typedef enum {
    FROM_START,
    FROM_CENTER,
    FROM_END
} Align;
typedef enum {
    MATCH_NEAR,
    MATCH_MIDDLE,
    MATCH_FAR
} Match;
typedef enum {
    DIRECTION_SAME,
    DIRECTION_OPPOSITE
} Direction;
typedef enum {
    MIRROR_NONE,
    MIRROR_ACROSS,
    MIRROR_ALONG
} Mirror;

typedef enum {
    RUN_ALONG,
    RUN_ROUND
} Run;

typedef struct {
    Record record;
    JointType type;
    int onto, plate;
    Fit fit;
    Face face;
    int onto_edge, edge;
    Formula onto_leg, leg;
    Run run;
    Formula center_line, around, lap, shear, gap, angle, lean, spin;
    Align align;
    Match match;
    Direction direction;
    Mirror mirror;
    Tolerance tolerance;
} Joint;

extern const Schema joint_schema;
extern const Choice joint_types[], faces[];
/* "(1,2)" */
const char *joint_pair(Arena *arena, const Joint *joint);
/* For its schema, which knows a joint by its two plates. */
const char *joint_key(Arena *arena, const void *record);
const char *joint_key_from(Arena *arena, const Job *job, const char *typed);
const char *joint_label(Arena *arena, const Job *job, const void *record);

bool joint_is_corner(const Joint *joint);
bool joint_is_butt(const Joint *joint);
bool joint_is_tubular(const Joint *joint);

#endif
