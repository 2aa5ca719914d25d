/* Bends, as the user enters them, and what each takes of the blank. Records live in their job. */
#ifndef FITUP_WELD_BEND_H
#define FITUP_WELD_BEND_H

#include "core/weld/plate.h"

typedef enum {
    BY_EDGE,
    BY_POINTS,
    BY_LEG
} BendBy;
typedef enum {
    BEND_UP,
    BEND_DOWN
} BendWay;
typedef enum {
    CONVENTION_K,
    CONVENTION_DIN
} Convention;

typedef struct {
    Record record;
    int plate;
    BendBy by;
    int edge;
    Formula distance, x1, y1, x2, y2, leg;
    BendWay way;
    Formula angle, radius, k;
    Convention convention;
} Bend;

extern const Schema bend_schema;
extern const Choice bend_ways[], conventions[];

/* A bend with its figures worked out. */
typedef struct {
    const Bend *bend;
    double radius;
    double k;            /* the neutral axis, as a share of the thickness from the inside */
    double allowance;    /* its width on the blank */
    double setback;      /* from where it begins to the outside size of a leg */
    double least_radius; /* NAN where the shop has no figure */
    Vec2 from, to;       /* its center line on the blank, once that is made */
} Bending;

typedef LIST(Bending) Bendings;

bool bend_work_out(const Job *job, const Plate *plate, const Bend *bend, Bending *bending,
                   Error *error);

static inline double bend_deduction(const Bending *bending)
{
    return 2 * bending->setback - bending->allowance;
}

#endif
