/* Tables about the faces of imported parts. Each lives in the arena that was passed. */
#ifndef FITUP_MACHINING_FACE_TABLES_H
#define FITUP_MACHINING_FACE_TABLES_H

#include "core/machining/original.h"

/* How far an imported part's features account for it. */
typedef struct {
    size_t faces, unexplained; /* those on the stock aside */
    double removed;            /* the stock less the solid */
    double cut;                /* what the features take from the stock */
} Account;

Account part_account(const Job *job, const Workpiece *workpiece);
/* In percent; NAN where there is nothing to remove. */
double account_share(Account account);

Table *explained_table(Arena *arena, const Job *job);
Table *unexplained_table(Arena *arena, const Job *job);
Table *face_graph_table(Arena *arena, const Job *job);
Table *face_matrix_table(Arena *arena, const Job *job);
/* For the plan, which does not make them. */
const char *unexplained_remark(Arena *arena, const Job *job);

/* The face that a row of one of the last three tables is about, or NULL. */
const FaceNode *face_in_focus(const Job *job, Focus focus);

#endif
