/* Welding positions, for a job as it is set down. Each stretch of a weld counts as the main
 * position that it is nearest to. Tables live in the arena that was passed. */
#ifndef FITUP_WELD_POSITION_H
#define FITUP_WELD_POSITION_H

#include "core/weld/assembly.h"

/* From the easiest to the hardest. Upright seams are welded upward. */
typedef enum {
    POSITION_PA,
    POSITION_PB,
    POSITION_PC,
    POSITION_PF,
    POSITION_PD,
    POSITION_PE,
    POSITION_COUNT
} Position;

extern const Choice positions[];

typedef struct {
    double lengths[POSITION_COUNT];
} PositionLengths;

/* Which way is up for a link's welds. On site the job stands as it is drawn. */
Vec3 weld_upward(const Job *job, const Link *link);
void positions_add(PositionLengths *sum, const Seam *seam, Vec3 up);
Position position_hardest(const Seam *seam, Vec3 up);

/* The ways to set the job down, the one that leaves most of the shop's weld flat first. */
Table *set_down_table(Arena *arena, const Job *job);
/* The id of the row for the way that it lies now. */
int set_down_row(Arena *arena, const Job *job);
/* What turns the job as a row of that table says, by the row's id; with 0, as it lies. */
Frame set_down_turn(Arena *arena, const Job *job, int row);

#endif
