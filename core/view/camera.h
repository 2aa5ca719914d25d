/* From where a scene is seen. All are plain values. */
#ifndef FITUP_VIEW_CAMERA_H
#define FITUP_VIEW_CAMERA_H

#include "core/geom/frame.h"

/* Z is up. Front looks from -Y, side from +X, and iso from +X, -Y and above. */
typedef enum {
    FROM_ISO,
    FROM_TOP,
    FROM_FRONT,
    FROM_SIDE,
    FROM_BACK,
    FROM_LEFT,
    FROM_BOTTOM,
    FROM_THREE
} Viewpoint;

typedef enum {
    SECTION_NONE,
    SECTION_X,
    SECTION_Y,
    SECTION_Z
} SectionAxis;

/* Zeroed, it shows the whole scene from the isometric viewpoint. */
typedef struct {
    Viewpoint from;
    double turn, tilt;   /* degrees on from the viewpoint: round Z, and upward */
    double zoom;         /* in doublings of the size that just fits */
    Vec2 pan;            /* of the window's center, in shares of the unzoomed window */
    SectionAxis section; /* what lies on the viewer's side of the plane is taken away */
    double section_at;
    double rho;    /* from the eye to the middle of the scene, for perspective; or 0 */
    bool measured; /* the area of its section is told */
    bool dashed;   /* hidden lines are drawn too */
} Camera;

/* The viewer's own axes: x to the right, y up and z toward the eye.
 * Three views together have those of the front view. */
Frame camera_axes(const Camera *camera);
/* Turns it to look from round Z, counted from X, and from so far down from Z. In degrees; NAN
 * leaves one as it is. */
void camera_aim(Camera *camera, double theta, double phi);
/* Whether the viewer looks straight along X, Y or Z. */
bool axes_are_square(const Frame *axes);
const char *viewpoint_name(Viewpoint from);

#endif
