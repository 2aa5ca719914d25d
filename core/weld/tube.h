/* Where the joints of tubes, shells and cones put their new plates, and the seams of their ends.
 * Seams live in the arena that was passed; the rest are plain values. */
#ifndef FITUP_WELD_TUBE_H
#define FITUP_WELD_TUBE_H

#include "core/weld/contact.h"
#include "core/weld/grip.h"
#include "core/weld/joint.h"

/* A measured joint with its two plates. A roll's grip is not looked at. */
typedef struct {
    const Joint *joint;
    const Blank *onto, *plate;
    Grip onto_grip, plate_grip;
} Fitting;

/* Refuses plates whose shapes do not suit the joint, with the reason. */
bool tube_check(const Fitting *fitting, Error *error);
/* The new plate's frame, in the coordinates of the plate beneath. */
Frame tube_seat(const Fitting *fitting);

/* The surface that the end of a C-Tee II is cut to, as its new plate sees it. */
typedef struct {
    Roll branch;
    bool at_top;      /* it is end C that is cut */
    Frame to_surface; /* from the branch to the plate beneath, or to its leg's blank */
    const Sheet *onto;
    Face face;
    double gap;
} Saddle;

/* `seat` is where the branch stands. */
Saddle saddle_of(const Fitting *fitting, const Frame *seat);
bool saddle_is_square(const Saddle *saddle);
/* For an EndCut: so far up that both faces of the wall are clear. */
double saddle_up(const void *shape, double round);

/* The seams of a C-Tee II or a C-Butt, from where its plates really are. */
Contact tube_contact(Arena *arena, const Fitting *fitting, const Frame *onto, const Frame *plate,
                     double reach);

#endif
