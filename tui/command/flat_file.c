#include "tui/command/flat_file.h"

#include "core/format/csv.h"
#include "tui/command/files.h"

const Choice file_units[] = {{"auto"}, {"mm"}, {"cm"}, {"m"}, {"inch"}, {"in"}, {"ft"}, {0}};

static ReadOptions options_from(Arena *arena, const FlatFile *file)
{
    ReadOptions options = {csv_unit_size(file_units[file->units].word), .encoding = file->encoding,
                           .gap = file->gap.text ? file->gap.value : 0};
    Strings names = file->layers ? string_split(arena, file->layers, ',') : (Strings){0};
    EACH (const char *, name, &names)
        PUSH(arena, &options.layers, string_trim(arena, *name));
    return options;
}

bool flat_file_read(Arena *arena, const FlatFile *file, Reading *reading, Error *error)
{
    ReadOptions options = options_from(arena, file);
    Bytes bytes;
    *reading = (Reading){.arena = arena};
    if (!file_read(arena, file->path, &bytes, error))
        return false;
    if (flat_read(arena, bytes, &options, reading, error))
        return true;
    error_prefix(error, "%s", file->path);
    return false;
}

Table *flat_parts_table(const Reading *reading)
{
    static const Column columns[] = {
        {"part", COLUMN_NUMBER},
        {"mark"},
        {"length", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"width", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
        {"thickness", COLUMN_NUMBER, UNIT_LENGTH, "thick"},
        {"area", COLUMN_NUMBER, UNIT_AREA, .detail = true},
        {"holes", COLUMN_NUMBER},
        {"bends", COLUMN_NUMBER},
        {"grade", .detail = true},
        {"quantity", COLUMN_NUMBER, .heading = "qty"},
    };
    Table *table = table_new(reading->arena, columns, COUNT_OF(columns));
    EACH (const FlatPart, part, &reading->parts) {
        int number = (int)table->rows.count + 1;
        Vec2 size = box2_size(part->profile.items->bounds);
        Cell cells[] = {NUMBER_CELL(number),
                        TEXT_CELL(part->mark),
                        NUMBER_CELL(size.x),
                        NUMBER_CELL(size.y),
                        NUMBER_CELL(part->thickness),
                        NUMBER_CELL(profile_area(&part->profile)),
                        NUMBER_CELL(part->profile.count - 1),
                        NUMBER_CELL(part->bends.count),
                        TEXT_CELL(part->grade),
                        NUMBER_CELL(part->quantity)};
        table_add(table, (Row){number, .cells = cells});
    }
    return table;
}

Table *flat_bends_table(const Reading *reading)
{
    static const Column columns[] = {
        {"part", COLUMN_NUMBER},
        {"x1", COLUMN_NUMBER, UNIT_LENGTH},
        {"y1", COLUMN_NUMBER, UNIT_LENGTH},
        {"x2", COLUMN_NUMBER, UNIT_LENGTH},
        {"y2", COLUMN_NUMBER, UNIT_LENGTH},
        {"direction"},
        {"angle", COLUMN_NUMBER, UNIT_ANGLE},
        {"radius", COLUMN_NUMBER, UNIT_LENGTH},
    };
    Table *table = table_new(reading->arena, columns, COUNT_OF(columns));
    for (size_t i = 0; i < reading->parts.count; i++) {
        EACH (const BendLine, bend, &reading->parts.items[i].bends) {
            Cell cells[] = {NUMBER_CELL(i + 1),        NUMBER_CELL(bend->from.x),
                            NUMBER_CELL(bend->from.y), NUMBER_CELL(bend->to.x),
                            NUMBER_CELL(bend->to.y),   TEXT_CELL(bend->down ? "down" : "up"),
                            NUMBER_CELL(bend->angle),  NUMBER_CELL(bend->radius)};
            table_add(table, (Row){(int)table->rows.count + 1, .cells = cells});
        }
    }
    return table;
}

Table *flat_layers_table(const Reading *reading)
{
    static const Column columns[] = {
        {"layer"},
        {"use"},
        {"lines", COLUMN_NUMBER},
        {"arcs", COLUMN_NUMBER},
        {"dashed", COLUMN_NUMBER},
        {"others", COLUMN_NUMBER},
        {"length", COLUMN_NUMBER, UNIT_LENGTH},
        {"width", COLUMN_NUMBER, UNIT_LENGTH},
    };
    Table *table = table_new(reading->arena, columns, COUNT_OF(columns));
    EACH (const FlatLayer, layer, &reading->layers) {
        Vec2 size = layer->lines + layer->arcs ? box2_size(layer->bounds) : vec2(NAN, NAN);
        Cell cells[] = {TEXT_CELL(layer->name),     TEXT_CELL(layer_use_word(layer->use)),
                        NUMBER_CELL(layer->lines),  NUMBER_CELL(layer->arcs),
                        NUMBER_CELL(layer->dashed), NUMBER_CELL(layer->others),
                        NUMBER_CELL(size.x),        NUMBER_CELL(size.y)};
        table_add(table, (Row){(int)table->rows.count + 1, .cells = cells});
    }
    return table;
}
