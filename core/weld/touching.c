#include "core/weld/touching.h"

#include "core/job/edit.h"
#include "core/weld/welds.h"

static JointType type_of(const Contact *contact)
{
    if (contact->kind != CONTACT_STANDING)
        return contact->kind == CONTACT_BUTT ? JOINT_BUTT : JOINT_LAP;
    SeamForm form = SEAM_INSIDE;
    EACH (const Seam, seam, &contact->seams)
        form = MAX(form, seam->form);
    return form == SEAM_OPEN    ? JOINT_OPEN_CORNER
           : form == SEAM_FLUSH ? JOINT_CLOSED_CORNER
                                : JOINT_TEE;
}

/* Each pair once. Within a use of a sub-assembly, joints are the original's to make. */
static bool may_be_joined(const Member *member, const Member *other)
{
    bool has_seam = !member_is_flat(member) && member->design->shape != SHAPE_TUBE;
    bool in_one_use = member->original && member->plate->subassembly == other->plate->subassembly;
    return (other > member || (other == member && has_seam)) && !in_one_use &&
           !members_link(member, other);
}

static JointType type_between(const Contact *contact, const Member *onto, const Member *plate)
{
    bool onto_rolled = onto->blank.sheet.form == SHEET_ROLLED,
         plate_rolled = plate->blank.sheet.form == SHEET_ROLLED;
    if (onto == plate || contact->kind == CONTACT_LAP || (!onto_rolled && !plate_rolled))
        return type_of(contact);
    return contact->kind == CONTACT_BUTT ? JOINT_TUBE_BUTT
           : plate_rolled                ? JOINT_TUBE_END
                                         : JOINT_ON_TUBE;
}

/* The plate that stands on the other is the new one. */
static Touching describe(const Contact *contact, const Member *first, const Member *second)
{
    bool second_stands = contact->kind != CONTACT_STANDING;
    double lengths[2] = {0};
    EACH (const Seam, seam, &contact->seams) {
        second_stands |= seam->own_edge;
        lengths[seam->on_top] += seam_length(seam);
    }
    const Member *onto = second_stands ? first : second, *plate = second_stands ? second : first;
    return (Touching){type_between(contact, onto, plate), member_id(onto), member_id(plate),
                      greater(lengths[0], lengths[1]), contact->gap};
}

Touchings touching_find(Arena *arena, const Job *job)
{
    const Assembly *assembly = assembly_of(job);
    const BoxTree *tree = assembly_boxtree(arena, assembly);
    Touchings found = {0};
    Indexes near = {0};
    EACH (const Member, member, &assembly->members) {
        boxtree_near(arena, tree, box3_grown(member_bounds(member), assembly->tolerance), &near);
        EACH (const size_t, index, &near) {
            const Member *other = &assembly->members.items[*index];
            if (!may_be_joined(member, other))
                continue;
            Contact contact =
                members_contact(arena, member, other, CONTACT_STANDING, assembly->tolerance);
            if (contact.seams.count)
                PUSH(arena, &found, describe(&contact, member, other));
        }
    }
    return found;
}

Table *touching_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"plate_a", COLUMN_NUMBER, .heading = "a"},
                                     {"plate_b", COLUMN_NUMBER, .heading = "b"},
                                     {"type"},
                                     {"onto"},
                                     {"plate"},
                                     {"length", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"gap", COLUMN_NUMBER, UNIT_LENGTH, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Touchings found = touching_find(arena, job);
    EACH (const Touching, touching, &found) {
        int a = MIN(touching->onto, touching->plate), b = MAX(touching->onto, touching->plate);
        Cell cells[] = {NUMBER_CELL(a),
                        NUMBER_CELL(b),
                        TEXT_CELL(joint_types[touching->type].word),
                        TEXT_CELL(assembly_member(job, touching->onto)->plate->name),
                        TEXT_CELL(assembly_member(job, touching->plate)->plate->name),
                        NUMBER_CELL(touching->length),
                        NUMBER_CELL(touching->gap)};
        table_add(table, (Row){(int)table->rows.count + 1, {a, b}, cells});
    }
    return table;
}

bool touching_accept(Job *job, const Touching *touching, int line, Error *error)
{
    Joint joint = {.type = touching->type,
                   .onto = touching->onto,
                   .plate = touching->plate,
                   .fit = FIT_TOUCH,
                   .onto_edge = NO_EDGE,
                   .edge = NO_EDGE,
                   .gap = {"0"}};
    return edit_add_like(job, &joint_schema, &joint, line, error) != NULL;
}
