#include "core/design/telling.h"

#include "core/design/coupling.h"
#include "core/design/mechanism.h"
#include "core/design/part.h"
#include "core/job/shop.h"

const char *tell_freedom(Arena *arena, const Job *job, int element)
{
    const Posed *posed = layout_posed(job, element);
    Freedom freedom = {0};
    EACH (const PerUnknown, play, posed->plays)
        freedom_add(&freedom, twist_of(posed->mover, play, posed->mover->frame.origin));
    Ways ways = freedom_ways(&freedom, false);
    return freedom.count ? ways_words(arena, &ways) : NULL;
}

static const char *size_key(const Element *element, int which)
{
    return which == 0 ? "length" : element->type == ELEMENT_WALL ? "width" : "diameter";
}

/* What a size has come to, where that is not what was entered. */
static const char *stretched_size(Arena *arena, const Job *job, const Posed *posed, int which)
{
    const Formula *entered = element_size(posed->element, which);
    double size = posed->mover->sizes[which];
    return entered && fabs(entered->value - size) > HOLDS
               ? string_copy(arena,
                             figure_with_unit(size, UNIT_LENGTH, shop_settings(job)->display).text)
               : NULL;
}

const char *tell_stretch(Arena *arena, const Job *job, int element)
{
    const Posed *posed = layout_posed(job, element);
    Strings sizes = {0};
    for (int i = 0; i < SIZES; i++) {
        const char *size = stretched_size(arena, job, posed, i);
        if (size)
            PUSH(arena, &sizes, string_printf(arena, "%s %s", size_key(posed->element, i), size));
    }
    return sizes.count ? string_printf(arena, "constraints make its %s",
                                       string_join(arena, &sizes, " and its "))
                       : NULL;
}

static double slope_along(const Equations *equations, int mover, int axis)
{
    double slope = 0;
    EACH (const Equation, equation, equations)
        for (const Term *term = equation->terms; term < equation->terms + equation->count; term++)
            if (term->mover == mover)
                slope = greater(slope, fabs(term->slopes.of[SLIDE + axis]));
    return slope;
}

const char *tell_keeper(Arena *arena, const Job *job, int element, int axis)
{
    const Shelf *constraints = job_shelf(job, &constraint_schema);
    int mover = (int)shelf_place(job_shelf(job, &element_schema), element);
    EACH_RECORD (const Constraint, constraint, constraints) {
        if (constraint->operands->element != element)
            continue;
        Equations equations = layout_equations(arena, job, constraint);
        if (slope_along(&equations, mover, axis) > M_SQRT1_2)
            return string_printf(arena, "constraint %s",
                                 job_label(arena, job, &constraint_schema, constraint));
    }
    return NULL;
}

const char *tell_repetition(Arena *arena, const Job *job, int constraint)
{
    const Shelf *shelf = job_shelf(job, &constraint_schema);
    const Tie *tie = layout_tie(job, constraint);
    if (tie->dropped < tie->equations)
        return NULL;
    Ids earlier;
    if (!solver_repeated(layout_of(job)->system, (int)shelf_place(shelf, constraint), &earlier))
        return "follows from a long row of others";
    Strings labels = {0};
    EACH (const int, index, &earlier)
        PUSH(arena, &labels,
             job_label(arena, job, &constraint_schema, shelf_at(shelf, (size_t)*index)));
    return labels.count ? string_printf(arena, "repeats %s", string_join(arena, &labels, " and "))
                        : "holds anyway";
}

const char *tell_wrong_motion(Arena *arena, const Job *job, int pairing)
{
    const Pairing *of = mechanism_pairing(job, pairing);
    if (!of || !pairing_is_wrong(of))
        return NULL;
    const DesignPart *other = job_record(job, &design_part_schema, of->other);
    return string_printf(arena, "wanted %s; the %s %s", motion_word(of->wanted->wanted),
                         other->name, ways_against(arena, &of->ways, of->wanted->wanted));
}

const char *element_remark(const Job *job, const void *record)
{
    return tell_stretch(job->arena, job, ((const Record *)record)->id);
}

const char *element_caution(Arena *arena, const Job *job, const void *record, const char *key)
{
    const Element *element = record;
    const Posed *posed = layout_posed(job, element->record.id);
    for (int i = 0; i < SIZES; i++)
        if (string_equal(key, size_key(element, i)) && stretched_size(arena, job, posed, i))
            return string_printf(arena, "constraints make it %s",
                                 stretched_size(arena, job, posed, i));
    if (string_equal(key, "diameter") && posed->radius > 0 && !element->diameter.text)
        return string_printf(
            arena, "shares %s by its connection",
            figure_with_unit(2 * posed->radius, UNIT_LENGTH, shop_settings(job)->display).text);
    return NULL;
}

static const char *tell_outcome(Arena *arena, const Job *job, const Constraint *constraint)
{
    const Element *element = layout_posed(job, constraint->operands->element)->element;
    const char *repetition = tell_repetition(arena, job, constraint->record.id),
               *freedom = tell_freedom(arena, job, element->record.id);
    if (repetition)
        return string_printf(arena, "it is redundant: it %s", repetition);
    if (element->type == ELEMENT_DATUM)
        return NULL;
    return freedom ? string_printf(arena, "%s can still %s", element->name, freedom)
                   : string_printf(arena, "%s is fully placed", element->name);
}

const char *constraint_remark(const Job *job, const void *record)
{
    return tell_outcome(job->arena, job, record);
}

/* Under the last field that it has. */
const char *constraint_caution(Arena *arena, const Job *job, const void *record, const char *key)
{
    const Field *last = NULL;
    EACH (const Field, field, &constraint_schema.fields)
        last = field_applies(field, job, record) ? field : last;
    const char *outcome =
        last && string_equal(key, last->key) ? tell_outcome(arena, job, record) : NULL;
    return outcome ? string_printf(arena, "%s; then %s", constraint_sentence(arena, job, record),
                                   outcome)
                   : NULL;
}

/* The id of another connection that says the same; or 0. */
static int twin_of(const Job *job, const Connection *connection)
{
    const Shelf *connections = job_shelf(job, &connection_schema);
    EACH_RECORD (const Connection, twin, connections)
        if (twin->record.id != connection->record.id && twin->type == connection->type &&
            MIN(twin->element, twin->other) == MIN(connection->element, connection->other) &&
            MAX(twin->element, twin->other) == MAX(connection->element, connection->other))
            return twin->record.id;
    return 0;
}

const char *connection_remark(const Job *job, const void *record)
{
    const char *flaw = coupling_of(job, record).flaw;
    int twin = twin_of(job, record);
    if (twin)
        return string_printf(job->arena, "it repeats connection %d", twin);
    return flaw ? string_printf(job->arena, "it holds nothing yet, as %s", flaw) : NULL;
}

const char *motion_remark(const Job *job, const void *record)
{
    return tell_wrong_motion(job->arena, job, ((const Record *)record)->id);
}
