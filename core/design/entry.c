#include "core/design/entry.h"

#include "core/design/family.h"
#include "core/design/part.h"
#include "core/job/edit.h"

int enter_element(Fitting *work, NewElement entered, Error *error)
{
    Job *job = work->job;
    const Word all[] = {
        {"type", element_types[entered.type].word},
        {"name", entered.name ? entered.name : element_next_name(job->arena, job, entered.like)},
        {"length", entered.length},
        {"width", entered.width},
        {"diameter", entered.diameter},
        {"front", entered.front},
        {"back", entered.back}};
    Words words = {0};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (all[i].value)
            PUSH(job->arena, &words, all[i]);
    Element *element = edit_add(job, &element_schema, &words, work->line, error);
    if (!element)
        return 0;
    element->part = entered.part;
    element_put(job->arena, element, &entered.frame);
    PUSH(job->arena, &work->made, element->record.id);
    return element->record.id;
}

void enter_dimension(const Fitting *work, Operand own, Relation relation, Operand other,
                     Formula value)
{
    Constraint constraint = {.operands = {own, other}, relation, value};
    edit_add_like(work->job, &constraint_schema, &constraint, work->line, &(Error){0});
}

void enter_constraint(const Fitting *work, Operand own, Relation relation, Operand other)
{
    enter_dimension(work, own, relation, other, (Formula){0});
}

void enter_connection(const Fitting *work, ConnectionType type, int element, int other)
{
    Connection connection = {.type = type, element, other};
    edit_add_like(work->job, &connection_schema, &connection, work->line, &(Error){0});
}

bool enter_part_for(const Fitting *work, const Ids *elements, const char *like, Error *error)
{
    Job *job = work->job;
    const char *name = job_free_name(job->arena, job, &design_part_schema, like);
    EACH (const int, id, elements) {
        const Element *element = job_record(job, &element_schema, *id);
        Ids family = family_of(job, *id);
        if (!element->part && !family_put(job, &family, name, work->line, error))
            return false;
    }
    return true;
}

bool enter_shaft_part(const Fitting *work, Error *error)
{
    const Element *shaft = job_record(work->job, &element_schema, work->on);
    return enter_part_for(work, &(Ids){(int[]){work->on}, 1},
                          element_stem(work->job->arena, shaft->name), error);
}

bool entry_check_type(const Element *element, bool fits, const char *needed, Error *error)
{
    return fits || FAIL(error, "this needs %s, and %s is a %s", needed, element->name,
                        element_types[element->type].word);
}

bool entry_check_shaft(const Element *element, Error *error)
{
    return entry_check_type(element, element->type == ELEMENT_SHAFT, "a shaft", error) &&
           (!element_cuts(element) ||
            FAIL(error, "%s is cut out of its part, and so is a hole", element->name));
}
