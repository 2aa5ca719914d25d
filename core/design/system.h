/* Movers with their ties, split into clusters that can be solved each by itself, and the room to do
 * that in. All lives in the system's arena. */
#ifndef FITUP_DESIGN_SYSTEM_H
#define FITUP_DESIGN_SYSTEM_H

#include "core/design/echelon.h"
#include "core/design/tie.h"
#include "core/job/job.h"

/* In mm: what the solver aims at, and what it lets pass in an equation that it has dropped. */
#define EXACT 2e-9
#define HOLDS 1e-6
#define LEAST_SIZE 1e-3
/* In equations: a few seconds' work. */
#define PATIENCE 12000000L

/* What an unknown is to be if the ties allow: a usual size, or a place that was typed. */
typedef struct {
    int mover, unknown;
    double goal;
} Wish;

typedef LIST(Wish) Wishes;
typedef LIST(Mover) Movers;

/* Ties and wishes stand in order of priority, and movers in order of rank. */
typedef struct {
    Ids movers, ties;
    Wishes wishes;
} Cluster;

typedef LIST(Cluster) Clusters;

/* What is known of one of the equations in hand. */
typedef struct {
    int tie; /* or -1 for a wish */
    bool taken;
    double goal;
} Standing;

typedef struct {
    Arena *arena;
    Movers movers;
    LIST(Tie) ties;
    Wishes wishes;

    /* From system_prepare on. */
    Ids *ties_at; /* for each mover */
    int *ranks;
    Echelon *echelon;
    Equations equations;
    LIST(Standing) standings;
    PerUnknown *steps; /* for each mover */
    Mover *before;     /* likewise: where it was before the step that is being tried */
    int crushed;       /* the last mover that a step would have shrunk to nothing, or -1 */
    long patience;     /* how many more equations may be worked out; this bounds every search */
} System;

/* Once all movers and ties are in. A mover is ranked after those that it is tied to. */
void system_prepare(System *system);
/* Each mover that can move is in one cluster, and so is each tie. */
Clusters system_split(const System *system);
/* Of just these ties. */
Cluster system_cluster(Arena *arena, const System *system, Ids ties);
/* A tie's movers that can move, in the order of its sites. Gives their number. */
int system_movers_of(const System *system, int tie, int movers[MOST_SITES]);

/* Works out the cluster's equations as its movers now lie. */
void system_evaluate(System *system, const Cluster *cluster);
/* Takes those, by priority, that add something to the ones before, and asks that they hold. */
void system_select(System *system, const Cluster *cluster);
/* The index of the equation of a tie that misses by most; -1 if all hold. */
int system_worst(const System *system);

/* Of the cluster's movers, one after the other. */
Movers system_save(Arena *arena, const System *system, const Cluster *cluster);
void system_restore(System *system, const Cluster *cluster, const Movers *saved);

/* Keeps the movers in `before`, or brings them back from there. */
void system_mark(System *system, const Cluster *cluster);
void system_go_back(System *system, const Cluster *cluster);
/* In radians, of the steps. */
double system_widest_turn(const System *system, const Cluster *cluster);
/* Takes a share of the steps. False if that has crushed a mover, or thrown it out of all bounds. */
bool system_step(System *system, const Cluster *cluster, double share);

#endif
