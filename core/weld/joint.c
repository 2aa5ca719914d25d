#include "core/weld/joint.h"

#include <string.h>

const Choice joint_types[] = {
    [JOINT_TEE] = {"tee", "Tee", "The new plate stands on a face, along a center line."},
    [JOINT_BUTT] = {"butt", "Butt", "The plates lie in one plane, edge to edge."},
    [JOINT_LAP] = {"lap", "Lap", "The new plate lies flat on a face."},
    [JOINT_CLOSED_CORNER] = {"corner-1", "Corner I, closed",
                             "A square corner in which one plate covers the other's edge."},
    [JOINT_OPEN_CORNER] = {"corner-2", "Corner II, open",
                           "A square corner that leaves the edges open for the weld."},
    [JOINT_ON_TUBE] = {"c-tee-1", "C-Tee I, on a tube",
                       "A plate's edge on a tube's wall, along a center line."},
    [JOINT_TUBE_END] =
        {"c-tee-2", "C-Tee II, tube end",
         "A tube's end on a plate or on another tube, at a center point. It is cut to fit."},
    [JOINT_TUBE_BUTT] = {"c-butt", "C-Butt", "Two tubes, end to end."},
    {0}};

const Choice faces[] = {[FACE_TOP] = {"top"}, [FACE_BOTTOM] = {"bottom"}, {0}};

bool joint_is_butt(const Joint *joint)
{
    return joint->type == JOINT_BUTT || joint->type == JOINT_TUBE_BUTT;
}

bool joint_is_tubular(const Joint *joint)
{
    return joint->type >= JOINT_ON_TUBE;
}

bool joint_is_corner(const Joint *joint)
{
    return joint->type == JOINT_CLOSED_CORNER || joint->type == JOINT_OPEN_CORNER;
}

static const char *pair_key(Arena *arena, int a, int b)
{
    return string_printf(arena, "%d,%d", MIN(a, b), MAX(a, b));
}

const char *joint_key(Arena *arena, const void *record)
{
    const Joint *joint = record;
    return pair_key(arena, joint->onto, joint->plate);
}

/* Two plates with a comma between them. Their names may hold commas too, so each is tried. */
const char *joint_key_from(Arena *arena, const Job *job, const char *typed)
{
    size_t length = strlen(typed);
    if (length > 2 && typed[0] == '(' && typed[length - 1] == ')')
        typed = string_slice(arena, typed + 1, length - 2);
    for (const char *comma = strchr(typed, ','); comma; comma = strchr(comma + 1, ',')) {
        Error ignored;
        const Record *a = job_find(
            arena, job, &plate_schema,
            string_trim(arena, string_slice(arena, typed, (size_t)(comma - typed))), &ignored);
        const Record *b =
            a ? job_find(arena, job, &plate_schema, string_trim(arena, comma + 1), &ignored) : NULL;
        if (b)
            return pair_key(arena, a->id, b->id);
    }
    return NULL;
}

const char *joint_pair(Arena *arena, const Joint *joint)
{
    return string_printf(arena, "(%s)", joint_key(arena, joint));
}

const char *joint_label(Arena *arena, const Job *job, const void *record)
{
    const Joint *joint = record;
    const Plate *plate = job_record(job, &plate_schema, joint->plate),
                *onto = job_record(job, &plate_schema, joint->onto);
    if (plate == onto)
        return string_printf(arena, "%s seam of %s", joint_pair(arena, joint), plate->name);
    return string_printf(arena, "%s %s on %s", joint_pair(arena, joint), plate->name, onto->name);
}
