/* Turns flat parts from a file into a job's plates, holes and bends.
 * New records and notes live in the job's arena. */
#ifndef FITUP_WELD_IMPORT_H
#define FITUP_WELD_IMPORT_H

#include "core/base/map.h"
#include "core/format/flat.h"
#include "core/weld/plate.h"

/* The texts are number fields, as they were typed. */
typedef struct {
    Job *job, *shop;
    const char *name;      /* for parts that have no mark */
    const char *thickness; /* NULL takes the file's */
    int material;          /* 0 takes the file's grade, or the shop's first material */
    bool all_steel;        /* the file's kind says so, whatever its grades are called */
    bool with_bends;
    const char *bend_angle, *bend_radius; /* where the file has none; the radius may be NULL */
    int line;                             /* of the script that asks */
    Strings notes;
    Map numbers;             /* the last that was put after each name */
    int plates, first_plate; /* how many were made, and the id of the first */
} Import;

/* A grade that the shop lacks is added to it, if its name tells what it weighs. */
bool import_parts(Import *import, const FlatParts *parts, Error *error);

#endif
