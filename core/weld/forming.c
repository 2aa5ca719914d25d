#include "core/weld/forming.h"

#include "core/weld/links.h"

#define LENGTH(key, ...)                             \
    {                                                \
        key, COLUMN_NUMBER, UNIT_LENGTH, __VA_ARGS__ \
    }

Table *bend_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER},
                                     {"plate", COLUMN_NUMBER},
                                     {"direction", .heading = "way"},
                                     {"angle", COLUMN_NUMBER, UNIT_ANGLE},
                                     LENGTH("radius", NULL),
                                     {"k", COLUMN_NUMBER, .detail = true},
                                     {"convention", .heading = "as", .detail = true},
                                     LENGTH("allowance", .detail = true),
                                     LENGTH("deduction", .detail = true),
                                     LENGTH("x1", .detail = true),
                                     LENGTH("y1", .detail = true),
                                     LENGTH("x2", .detail = true),
                                     LENGTH("y2", .detail = true),
                                     LENGTH("least_radius", "least", true),
                                     {"k_from", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Member, member, &assembly_of(job)->members) {
        EACH (const Bending, bending, &member->blank.bendings) {
            const Bend *bend = bending->bend;
            Cell cells[] = {NUMBER_CELL(bend->record.id),
                            NUMBER_CELL(member_id(member)),
                            TEXT_CELL(bend_ways[bend->way].word),
                            NUMBER_CELL(bend->angle.value),
                            NUMBER_CELL(bending->radius),
                            NUMBER_CELL(bend->k.text ? bend->k.value : bending->k),
                            TEXT_CELL(conventions[bend->convention].word),
                            NUMBER_CELL(bending->allowance),
                            NUMBER_CELL(bend_deduction(bending)),
                            NUMBER_CELL(bending->from.x),
                            NUMBER_CELL(bending->from.y),
                            NUMBER_CELL(bending->to.x),
                            NUMBER_CELL(bending->to.y),
                            NUMBER_CELL(bending->least_radius),
                            TEXT_CELL(bend->k.text ? "given" : "table")};
            table_add(table, (Row){bend->record.id, {member_id(member)}, cells});
        }
    }
    return table;
}

static void add_ordinates(Table *table, const Link *link)
{
    enum {
        STEP = 15
    };
    Fitting fitting = link_fitting(link);
    Frame seat = tube_seat(&fitting);
    Saddle saddle = saddle_of(&fitting, &seat);
    const Roll *roll = &saddle.branch;
    for (int angle = 0; angle < 360 && !saddle_is_square(&saddle); angle += STEP) {
        double up = saddle_up(&saddle, radians(link_is_mirrored(link) ? -angle : angle));
        double outside = length2(
            flat(roll_wall(roll, 0, saddle.at_top ? 0 : roll->slant, roll->thickness).origin));
        Cell cells[] = {NUMBER_CELL(member_id(link->plate)),
                        TEXT_CELL(string_copy(table->arena, letter_text(link->joint->edge).text)),
                        NUMBER_CELL(angle), NUMBER_CELL(outside * radians(angle)),
                        NUMBER_CELL(saddle.at_top ? up : roll->slant - up)};
        table_add(table, (Row){(int)table->rows.count + 1, {member_id(link->plate)}, cells});
    }
}

Table *saddle_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"plate", COLUMN_NUMBER},
                                     {"end"},
                                     {"angle", COLUMN_NUMBER, UNIT_ANGLE},
                                     LENGTH("round", NULL),
                                     LENGTH("length", NULL)};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Link, link, &assembly_of(job)->links)
        if (link->joint->type == JOINT_TUBE_END && link->joint->fit == FIT_MEASURED)
            add_ordinates(table, link);
    return table;
}
