/* The elements of a design, as the user enters them: datum planes, and features that begin as a
 * line or a sheet and get their detail later. Records live in their job. */
#ifndef FITUP_DESIGN_ELEMENT_H
#define FITUP_DESIGN_ELEMENT_H

#include "core/job/job.h"

typedef enum {
    ELEMENT_WALL,
    ELEMENT_DISK,
    ELEMENT_TUBE,
    ELEMENT_SHAFT,
    ELEMENT_HOLE,
    ELEMENT_DATUM
} ElementType;

typedef enum {
    ACTION_ADDS,
    ACTION_CUTS
} Action;

typedef struct {
    Record record;
    ElementType type;
    const char *name;
    int part, axis;
    Formula length, width, diameter; /* a shaft's or a hole's diameter is detail */
    Formula front, back, outside, inside;
    Action action;
    Formula at[3], turns[3];
    /* As it was last solved, which is where the next solving starts from. */
    Formula now_at[3], now_sizes[2];
} Element;

extern const Schema element_schema;
extern const Choice element_types[];

static inline bool element_is_flat(const Element *element)
{
    return element->type == ELEMENT_WALL || element->type == ELEMENT_DISK;
}
static inline bool element_is_line(const Element *element)
{
    return element->type == ELEMENT_SHAFT || element->type == ELEMENT_HOLE;
}
static inline bool element_cuts(const Element *element)
{
    return element->type == ELEMENT_HOLE || element->action == ACTION_CUTS;
}

/* Of a wall, on both sides together. */
static inline double element_thickness(const Element *element)
{
    return element->front.value + element->back.value + element->outside.value +
           element->inside.value;
}

/* "hole" of "hole-2", in the arena; or the name itself, if it has no number. */
const char *element_stem(Arena *arena, const char *name);
/* "hole-3" after "hole-2", or the next that is free. It lives in the arena. */
const char *element_next_name(Arena *arena, const Job *job, const char *like);
/* Size 0 is a length, and 1 a width or a diameter. NULL if its skeleton has none such. */
const Formula *element_size(const Element *element, int which);
/* As it is entered: at its center, with z along its axis. */
Frame element_frame(const Element *element);
/* Its text if that is a bare number, which no parameter can change; else NULL. */
const char *plain_number(const Formula *formula);
/* Enters a new element at this place, in texts that live in the arena. */
void element_put(Arena *arena, Element *element, const Frame *frame);
/* Notes where it has been solved to, in texts that live in the arena. Nothing is changed for less
 * than rounding error. */
void element_remember(Arena *arena, Element *element, const Frame *frame, const double sizes[2]);

#endif
