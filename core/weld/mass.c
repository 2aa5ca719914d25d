#include "core/weld/mass.h"

#include "core/geom/centroid.h"
#include "core/weld/assembly.h"

double weldment_mass(const Job *job)
{
    double mass = 0;
    EACH (const Member, member, &assembly_of(job)->members)
        mass += member_mass(job, member);
    return mass;
}

static Vec3 piece_centroid(const Piece *piece)
{
    return frame_point(&piece->frame,
                       piece->mesh ? mesh_centroid(piece->mesh)
                                   : lift(profile_centroid(piece->profile), piece->height / 2));
}

Table *mass_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {
        {"plates", COLUMN_NUMBER},         {"mass", COLUMN_NUMBER, UNIT_MASS},
        {"x", COLUMN_NUMBER, UNIT_LENGTH}, {"y", COLUMN_NUMBER, UNIT_LENGTH},
        {"z", COLUMN_NUMBER, UNIT_LENGTH}, {"laid_aside", COLUMN_NUMBER, .heading = "laid aside"}};
    const Assembly *assembly = assembly_of(job);
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    double mass = weldment_mass(job);
    Vec3 center = {0};
    size_t laid_aside = 0;
    EACH (const Member, member, &assembly->members) {
        center = step3(center, piece_centroid(member_solid(job, member)),
                       member_mass(job, member) / mass);
        laid_aside += member->laid_aside;
    }
    Cell cells[] = {NUMBER_CELL(assembly->members.count),
                    NUMBER_CELL(mass),
                    NUMBER_CELL(center.x),
                    NUMBER_CELL(center.y),
                    NUMBER_CELL(center.z),
                    NUMBER_CELL(laid_aside)};
    if (assembly->members.count)
        table_add(table, (Row){1, .cells = cells});
    return table;
}
