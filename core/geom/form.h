/* The exact shape of a simple piece, from which come its volume, its piece for drawing, and its
 * solid in a STEP file. A form borrows its profile; meshes live in the arena that was passed. */
#ifndef FITUP_GEOM_FORM_H
#define FITUP_GEOM_FORM_H

#include "core/geom/solid.h"

typedef enum {
    FORM_PRISM,   /* the profile, extruded from z = 0 to `height` */
    FORM_DRAFTED, /* the same of one contour, which draws in toward the far end */
    FORM_TURNED,  /* one contour, whose x is a radius and y a height, turned round z */
} FormKind;

typedef struct {
    FormKind kind;
    Profile profile;
    Frame frame; /* of either hand */
    double height;
    double draft;    /* in radians */
    double rounding; /* the radius between the walls and the far end */
    double sweep;    /* of a turned one, in radians from x toward y; 0 for a whole turn */
} Form;

typedef LIST(Form) Forms;

double form_volume(const Form *form);
/* How far the edge of the far end lies in from the profile. */
double form_inset(const Form *form);
/* False if a wall would vanish on the way. The result is a polygon. */
bool contour_inset(Arena *arena, const Contour *contour, double by, Contour *inset);

/* Whether they differ in their frames at most. */
bool forms_are_alike(const Form *a, const Form *b);

/* How far the facets of their pieces may lie from their true walls. */
double forms_slack(const Forms *forms);

typedef enum {
    FACETS_WITHIN, /* their corners lie on the true walls */
    FACETS_EVEN,   /* as much outside the walls as inside, so that any part has its true volume */
    FACETS_FINE,   /* the same, a quarter as wide */
} Faceting;

Piece form_faceted(Arena *arena, const Form *form, Faceting faceting);
/* With FACETS_WITHIN, as pictures and checks have it. */
Piece form_piece(Arena *arena, const Form *form);
/* A piece that is given in a frame's coordinates, in those of the frame's parent. */
Piece piece_placed(const Piece *piece, const Frame *frame);

#endif
