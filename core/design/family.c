#include "core/design/family.h"

#include "core/design/connection.h"
#include "core/design/constraint.h"
#include "core/design/part.h"
#include "core/job/edit.h"

bool family_has(const Ids *family, int element)
{
    EACH (const int, member, family)
        if (*member == element)
            return true;
    return false;
}

static bool is_collar(const Job *job, int element)
{
    const Shelf *connections = job_shelf(job, &connection_schema);
    EACH_RECORD (const Connection, connection, connections)
        if (connection->type == CONNECTION_STOP && connection->element == element)
            return true;
    return false;
}

/* Whether a constraint makes its two elements one piece. Walls that only lie face to face may
 * slide. */
static bool unites(const Job *job, const Constraint *constraint)
{
    const Operand *own = constraint->operands, *other = own + 1;
    if (constraint->relation != RELATION_ON && constraint->relation != RELATION_CONCENTRIC)
        return false;
    const Element *first = job_record(job, &element_schema, own->element),
                  *second = job_record(job, &element_schema, other->element);
    if (first->type == ELEMENT_HOLE)
        return own->spot == SPOT_CENTER && element_is_flat(second);
    if (first->type == ELEMENT_WALL)
        return second->type == ELEMENT_WALL && own->spot >= SPOT_EDGE_A && own->spot < SPOT_FRONT;
    return first->type == ELEMENT_DISK && second->type == ELEMENT_SHAFT &&
           is_collar(job, own->element);
}

Ids family_of(const Job *job, int element)
{
    const Shelf *constraints = job_shelf(job, &constraint_schema);
    Ids family = {0};
    PUSH(job->arena, &family, element);
    for (size_t next = 0; next < family.count; next++) {
        EACH_RECORD (const Constraint, constraint, constraints) {
            int own = constraint->operands[0].element, other = constraint->operands[1].element,
                member = family.items[next];
            const Element *kin = job_record(job, &element_schema,
                                            own == member     ? other
                                            : other == member ? own
                                                              : 0);
            if (kin && !kin->part && unites(job, constraint) &&
                !family_has(&family, kin->record.id))
                PUSH(job->arena, &family, kin->record.id);
        }
    }
    return family;
}

bool family_put(Job *job, const Ids *family, const char *name, int line, Error *error)
{
    const Record *part = job_keyed(job, &design_part_schema, string_lower(job->arena, name));
    if (!part)
        part = edit_add(job, &design_part_schema, &(Words){&(Word){"name", name}, 1}, line, error);
    if (!part)
        return false;
    Word word = word_for_id(job->arena, "part", part->id);
    EACH (const int, id, family)
        if (!edit_change(job, &element_schema, *id, &(Words){&word, 1}, line, error))
            return false;
    return true;
}
