#include "core/design/hold.h"

#include "core/design/layout.h"
#include "core/job/edit.h"

/* A slope under this takes no freedom away. */
#define LEAST_SLOPE 1e-4

enum {
    DECIMALS = 6
};

/* What can be said of an element and a datum, the plainest first. */
static const struct {
    Spot spot;
    Relation relation;
} sayings[] = {{SPOT_FACE, RELATION_PARALLEL},        {SPOT_AXIS, RELATION_PERPENDICULAR},
               {SPOT_EDGE_A, RELATION_PERPENDICULAR}, {SPOT_FACE, RELATION_PERPENDICULAR},
               {SPOT_AXIS, RELATION_PARALLEL},        {SPOT_EDGE_A, RELATION_PARALLEL},
               {SPOT_FACE, RELATION_ANGLE},           {SPOT_AXIS, RELATION_ANGLE},
               {SPOT_EDGE_A, RELATION_ANGLE},         {SPOT_CENTER, RELATION_DISTANCE}};

/* Takes out of the plays one that would break the equation, and mends the rest with it. */
static bool takes_a_play(const Equation *equation, Plays *plays)
{
    const Term *term = equation->terms;
    PerUnknown *steepest = NULL;
    double slope = LEAST_SLOPE;
    EACH (PerUnknown, play, plays) {
        if (equation->count && fabs(term_change(term, play)) > fabs(slope)) {
            steepest = play;
            slope = term_change(term, play);
        }
    }
    if (!steepest)
        return false;
    PerUnknown taken = *steepest;
    *steepest = plays->items[--plays->count];
    EACH (PerUnknown, play, plays) {
        double times = term_change(term, play) / slope;
        for (int i = 0; i < UNKNOWNS; i++)
            play->of[i] -= times * taken.of[i];
    }
    return true;
}

/* A place that was typed as arithmetic goes on following its parameters. */
static const char *value_text(Arena *arena, const Constraint *constraint, const Element *element,
                              const Element *datum)
{
    const Formula *typed = &element->at[datum->axis];
    double value = constraint->value.value;
    Frame plane = element_frame(datum);
    bool is_its_place = constraint->relation == RELATION_DISTANCE && !plain_number(typed) &&
                        component(plane.z, datum->axis) == 1 &&
                        component(plane.origin, datum->axis) == 0;
    if (!is_its_place)
        return string_copy(arena, figure(value, DECIMALS).text);
    return typed->value < 0 ? string_printf(arena, "-(%s)", typed->text) : typed->text;
}

/* Gives it the value that it has as things lie. False if it is not so, or adds nothing. */
static bool fits_as_it_lies(const Job *job, Constraint *constraint, Plays *plays)
{
    const ConstraintKind *kind = constraint_kind(job, constraint, NULL);
    if (!kind)
        return false;
    if (relation_grammar(constraint->relation)->unit != UNIT_NONE) {
        double measure = layout_measure(job, constraint);
        constraint->value.value = fabs(measure);
        constraint->value.text = value_text(
            job->arena, constraint, layout_posed(job, constraint->operands[0].element)->element,
            layout_posed(job, constraint->operands[1].element)->element);
        if (kind->has_sides)
            constraint->side = measure < -HOLDS ? FLANK_BACK : FLANK_FRONT;
    }
    Equations equations = layout_equations(job->arena, job, constraint);
    bool adds = false;
    EACH (const Equation, equation, &equations)
        if (fabs(equation->miss) > 10 * HOLDS)
            return false;
    EACH (const Equation, equation, &equations)
        adds |= takes_a_play(equation, plays);
    return adds;
}

Ids hold_element(Job *job, int element, int line)
{
    Plays plays = *layout_posed(job, element)->plays;
    LIST(Constraint) found = {0};
    Ids added = {0};
    UNSHARE(job->arena, &plays);
    for (size_t i = 0; i < COUNT_OF(sayings); i++) {
        EACH (const Posed, datum, &layout_of(job)->posed) {
            Constraint constraint = {
                .operands = {{element, sayings[i].spot}, {datum->element->record.id, SPOT_FACE}},
                sayings[i].relation};
            if (datum->element->type == ELEMENT_DATUM && fits_as_it_lies(job, &constraint, &plays))
                PUSH(job->arena, &found, constraint);
        }
    }
    EACH (const Constraint, constraint, &found) {
        const Record *record =
            edit_add_like(job, &constraint_schema, constraint, line, &(Error){0});
        PUSH(job->arena, &added, record->id);
    }
    return added;
}
