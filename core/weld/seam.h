/* A line along which two plates meet, with the way out of the joint at each of its points.
 * Its stations live in the arena that was passed. */
#ifndef FITUP_WELD_SEAM_H
#define FITUP_WELD_SEAM_H

#include "core/base/memory.h"
#include "core/geom/frame.h"

/* From one station to the next, the most that a seam strays from the chord, in mm, and that its
 * torch turns. */
#define STATION_CHORD 0.05
#define STATION_TURN radians(5)

typedef struct {
    Vec3 at;
    Vec3 torch;   /* the unit bisector of the two faces, pointing out of the joint */
    double along; /* from the seam's start */
    int edge;     /* the letter of the plate's edge that leads on from here, or NO_EDGE */
} Station;

typedef enum {
    SEAM_INSIDE, /* in the angle between a plate and a face */
    SEAM_FLUSH,  /* between two surfaces that lie level */
    SEAM_OPEN,   /* in the angle between two edges */
} SeamForm;

typedef struct {
    LIST(Station) stations; /* a straight seam has two, and one more at each change of letter */
    SeamForm form;
    bool on_top; /* at the top face of the plate that stands, or in a butt, of the plate beneath */
    bool own_edge; /* along an edge of the new plate, as opposed to the plate beneath */
    double gap;
} Seam;

typedef LIST(Seam) Seams;

double seam_length(const Seam *seam);
bool seam_is_straight(const Seam *seam);
bool seam_is_closed(const Seam *seam);
double seams_length(const Seams *seams);
/* The unit direction in which it runs; at a station, the mean of the two chords. */
Vec3 seam_heading(const Seam *seam, double along);
Station seam_station(const Seam *seam, double along);
/* The stretch between two distances from its start. A straight one has just two stations. */
Seam seam_part(Arena *arena, const Seam *seam, double from, double to);

/* The stretches that lie on one lettered edge of the new plate. */
Seams seams_on_edge(Arena *arena, const Seams *seams, int edge);

/* Joins seams that carry straight on from one another into one. */
void seams_chain(Arena *arena, Seams *seams);
/* Orders seams, and the ends of straight ones, by x, y and z in `frame`, so that neither changes
 * when the whole job is moved. */
void seams_order(Arena *arena, Seams *seams, const Frame *frame);

#endif
