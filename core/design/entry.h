/* What the ready-made steps of fitting.h are made of: records that are added to the job, and live
 * in its arena. */
#ifndef FITUP_DESIGN_ENTRY_H
#define FITUP_DESIGN_ENTRY_H

#include "core/design/fitting.h"
#include "core/design/layout.h"

/* In mm. */
#define NEAR 0.001

enum {
    EDGES = 4
};

/* What a new element is entered with. Empty sizes take their defaults. */
typedef struct {
    ElementType type;
    const char *name; /* if NULL, the next after `like` */
    const char *like;
    int part;
    Frame frame;
    const char *length, *width, *diameter, *front, *back;
} NewElement;

/* It is put where it is to be, so that its constraints have no side to choose. 0 on failure. */
int enter_element(Fitting *work, NewElement entered, Error *error);
void enter_constraint(const Fitting *work, Operand own, Relation relation, Operand other);
void enter_dimension(const Fitting *work, Operand own, Relation relation, Operand other,
                     Formula value);
void enter_connection(const Fitting *work, ConnectionType type, int element, int other);
/* Makes one new part of those of the elements that are in none, with their families. */
bool enter_part_for(const Fitting *work, const Ids *elements, const char *like, Error *error);
/* The same for the shaft that is built on, so that its motion can be told. */
bool enter_shaft_part(const Fitting *work, Error *error);

/* Fails unless it `fits`, and says what is `needed`. */
bool entry_check_type(const Element *element, bool fits, const char *needed, Error *error);
bool entry_check_shaft(const Element *element, Error *error);

static inline Operand edge_of(int wall, int edge)
{
    return (Operand){wall, (Spot)(SPOT_EDGE_A + edge % EDGES)};
}

/* Where that edge ends. */
static inline Operand corner_of(int wall, int edge)
{
    return (Operand){wall, (Spot)(SPOT_CORNER_AB + edge % EDGES)};
}

#endif
