/* The parts of a set, and the set's own settings, as the user enters them.
 * A part's stock stands on its own XY plane, round the Z axis. Records live in their job. */
#ifndef FITUP_MACHINING_PART_H
#define FITUP_MACHINING_PART_H

#include "core/job/job.h"

typedef enum {
    STOCK_BLOCK,
    STOCK_ROUND
} StockShape;

typedef struct {
    Record record;
    const char *name;
    int kind; /* in part_kinds */
    StockShape stock;
    Formula length, width, diameter, thickness;
    int material;
    Formula hardness; /* HRC; empty if it is not hardened */
    Formula quantity, allowance;
    int on; /* the part that it lies on, or 0 */
    Formula x, y, z;
    const char *note;
    const char *solid; /* of one that was imported: see original.h */
} Part;

typedef struct {
    Record record;
    Formula lot, wall, tolerance;
    const char *note;
} Machining;

extern const Schema part_schema, machining_schema;
extern const Choice part_kinds[], stock_shapes[];

#endif
