/* The ready-made step that builds a bracket round a shaft, out of the others. */
#include "core/design/fitting.h"

#include "core/design/entry.h"
#include "core/design/hold.h"
#include "core/design/layout.h"
#include "core/design/part.h"
#include "core/job/edit.h"
#include "core/job/param.h"

/* Of a shaft's length. */
#define USUAL_SPAN 0.75

/* It lies level under the shaft, or behind one that stands upright. 0 on failure. */
static int add_base(Fitting *work, const Bracket *bracket, const Posed *shaft, double span,
                    Error *error)
{
    Job *job = work->job;
    Vec3 along = shaft->mover->frame.z,
         across = unit3(cross3(fabs(along.z) < 1 - NEAR ? vec3(0, 0, 1) : vec3(0, -1, 0), along));
    Frame frame = frame_from_axes(
        step3(shaft->mover->frame.origin, cross3(along, across), -bracket->below.value), along,
        across);
    Word name = {"name", job_free_name(job->arena, job, &design_part_schema, "bracket")};
    const Record *part = edit_add(job, &design_part_schema, &(Words){&name, 1}, work->line, error);
    const char *length =
        bracket->span.text ? bracket->span.text : string_copy(job->arena, figure(span, 6).text);
    int base =
        part ? enter_element(work,
                             (NewElement){ELEMENT_WALL, NULL, "base-0", part->id, frame, length,
                                          bracket->width.text, .back = bracket->thickness.text},
                             error)
             : 0;
    if (!base)
        return 0;
    Operand center = {work->on, SPOT_CENTER};
    enter_constraint(work, edge_of(base, 0), RELATION_PARALLEL, (Operand){work->on, SPOT_AXIS});
    enter_constraint(work, (Operand){base, SPOT_AXIS}, RELATION_THROUGH, center);
    enter_dimension(work, (Operand){base, SPOT_FACE}, RELATION_DISTANCE, center, bracket->below);
    return base;
}

/* The wall's height gives way, so that its top stays as far over the shaft. */
static bool add_cheek(Fitting *work, const Bracket *bracket, int base, int edge, Error *error)
{
    Job *job = work->job;
    double height = bracket->below.value + bracket->above.value;
    Upstand upstand = {
        edge + 1, {string_copy(job->arena, figure(height, 6).text), height}, bracket->thickness};
    Fitting on_base = {job, base, work->line};
    if (!job_solve(job, error) || !fitting_stand(&on_base, &upstand, error))
        return false;
    int wall = LAST(&on_base.made);
    PUSH(job->arena, &work->made, wall);
    if (!job_solve(job, error) || !fitting_bore(work, &(Boring){wall, bracket->fit}, error))
        return false;
    enter_dimension(work, (Operand){LAST(&work->made), SPOT_CENTER}, RELATION_INSIDE,
                    edge_of(wall, 2), bracket->above);
    return true;
}

static bool check_bracket(const Bracket *bracket, const Posed *shaft, double span, Error *error)
{
    const char *tight = bracket->below.value <= shaft->radius       ? "below"
                        : bracket->above.value <= shaft->radius     ? "above"
                        : bracket->width.value <= 2 * shaft->radius ? "width"
                                                                    : NULL;
    if (tight)
        return FAIL_AT(error, tight, "%s: that leaves no wall round the shaft", tight);
    if (span <= 2 * bracket->thickness.value)
        return FAIL_AT(error, "span", "span: that leaves no room between the walls");
    return span - 2 * bracket->thickness.value <= shaft->mover->sizes[0] ||
           FAIL_AT(error, "span", "span: %s is too short to reach both walls",
                   shaft->element->name);
}

bool fitting_bracket(Fitting *work, const Bracket *bracket, Error *error)
{
    const Posed *shaft = layout_posed(work->job, work->on);
    double span = formula_or(bracket->span, USUAL_SPAN * shaft->mover->sizes[0]);
    if (!entry_check_shaft(shaft->element, error) || !check_bracket(bracket, shaft, span, error))
        return false;
    int base = add_base(work, bracket, shaft, span, error);
    if (!base || !job_solve(work->job, error))
        return false;
    hold_element(work->job, base, work->line);
    return add_cheek(work, bracket, base, 3, error) && add_cheek(work, bracket, base, 1, error) &&
           enter_shaft_part(work, error);
}
