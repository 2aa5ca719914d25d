/* What a number field accepts: 12.5, 12,5, 1/2", 1 1/2in, 3cm, and arithmetic on named
 * parameters. Lengths come out in mm and angles in degrees. Nothing is allocated. */
#ifndef FITUP_BASE_EXPRESSION_H
#define FITUP_BASE_EXPRESSION_H

#include "core/base/error.h"
#include "core/base/units.h"

enum {
    NAME_BYTES = 64
};

/* Where names get their values. `find` fills the error for a name that it does not know. */
typedef struct {
    bool (*find)(void *context, const char *name, double *value, Error *error);
    void *context;
} Scope;

/* Whether an expression says what unit its numbers are in. */
typedef enum {
    UNITS_BARE,   /* nothing but plain numbers: 2 * 3 */
    UNITS_STATED, /* 2 * span, 3cm + span */
    UNITS_MIXED,  /* a plain number is added to something that has a unit: span + 2 */
} UnitsUsed;

typedef struct {
    double value;
    UnitsUsed units;
} Quantity;

/* `scope` may be NULL. A suffix that does not measure `unit` is refused; UNIT_NONE takes any. */
bool expression_evaluate(const char *text, Unit unit, const Scope *scope, Quantity *result,
                         Error *error);

/* Whether a parameter may be called this. */
bool expression_check_name(const char *name, Error *error);

#endif
