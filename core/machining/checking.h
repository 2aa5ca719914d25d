/* What the files of a mold's check share. Not for use outside them. */
#ifndef FITUP_MACHINING_CHECKING_H
#define FITUP_MACHINING_CHECKING_H

#include "core/base/map.h"
#include "core/machining/survey.h"

typedef struct {
    const char *kind;
    const Node *a, *b;                /* atomic features, each NULL if there is none */
    double gap, tolerance;            /* each NAN if there is none */
    const Workpiece *part_a, *part_b; /* where there is no feature to tell */
    bool only_warns;
    const char *message;
    int places;
} Finding;

typedef struct {
    Arena *arena;
    const Job *job;
    const Machining *settings;
    Surveys parts;
    LIST(Finding) findings;
    Map known;
} Checking;

/* Findings of one kind about the same features become one, which tells of the worst place. The
 * message has no full stop. */
void check_report(Checking *check, Finding finding, const char *format, ...) PRINTF_LIKE(3, 4);

/* For messages. An atomic feature that a functional one started with goes by that one's name. */
const char *check_name(const Checking *check, const Node *node);
/* "12 gate in K02". */
const char *check_full_name(const Checking *check, const Node *node);
const char *check_length(const Checking *check, double length);
/* A point of the set, in the coordinates of a part. */
const char *check_point(const Checking *check, const Survey *part, Vec3 point);

/* Faces, the stock, and blind features that break through. */
void check_seats(Checking *check, Survey *part);
/* In place of that, for an imported part. */
void check_solid(Checking *check, const Workpiece *workpiece);
void check_cooling(Checking *check, Survey *part);
void check_line_up(Checking *check);
void check_clashes(Checking *check);

/* Whether a hole is meant to pass through this hollow, on its way in or out. */
bool is_porch(Survey *part, const Cut *hollow, const Cut *hole);

#endif
