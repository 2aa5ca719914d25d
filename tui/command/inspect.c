#include "tui/command/command.h"

#include "core/format/csv.h"
#include "core/format/flat_read.h"
#include "tui/command/system.h"

typedef enum {
    SHOW_PARTS,
    SHOW_BENDS,
    SHOW_LAYERS
} Shown;

typedef struct {
    const char *file, *layers, *encoding;
    int units; /* indexes file_units */
    Shown show;
    Formula gap;
} InspectArguments;

static const Choice file_units[] = {{"auto"}, {"mm"}, {"cm"}, {"m"}, {"inch"}, {"in"}, {"ft"}, {0}};

static const Choice shown[] = {
    [SHOW_PARTS] = {"parts"}, [SHOW_BENDS] = {"bends"}, [SHOW_LAYERS] = {"layers"}, {0}};

static const Field inspect_fields[] = {
    {FIELD(InspectArguments, file, "file", "File", FIELD_FILE), .flags = REQUIRED | POSITIONAL,
     .help = "A DXF, a DSTV file or a plate list; - is standard input."},
    {FIELD(InspectArguments, units, "units", "Units", FIELD_CHOICE), .choices = file_units,
     .help = "The unit that the file is in, whatever it states."},
    {FIELD(InspectArguments, layers, "layers", "Layers", FIELD_TEXT), .if_empty = "by their names",
     .help = "The only layers of a DXF to read, with commas between them."},
    {FIELD(InspectArguments, show, "show", "Show", FIELD_CHOICE), .choices = shown,
     .help = "What to list."},
    {FIELD(InspectArguments, gap, "gap", "Gap", FIELD_NUMBER), .flags = ADVANCED,
     .unit = UNIT_LENGTH, .range = {0.0001, 10}, .if_empty = "0.05 mm",
     .help = "Loose ends that are nearer than this are joined."},
    {FIELD(InspectArguments, encoding, "encoding", "Encoding", FIELD_TEXT), .flags = ADVANCED,
     .if_empty = "from the file", .help = "Its code page, such as CP1250, if it is not Unicode."},
};

static ReadOptions options_from(Arena *arena, const InspectArguments *arguments)
{
    ReadOptions options = {csv_unit_size(file_units[arguments->units].word),
                           .encoding = arguments->encoding,
                           .gap = arguments->gap.text ? arguments->gap.value : 0};
    Strings names = arguments->layers ? string_split(arena, arguments->layers, ',') : (Strings){0};
    EACH (const char *, name, &names)
        PUSH(arena, &options.layers, string_trim(arena, *name));
    return options;
}

static Table *parts_table(const Reading *reading)
{
    static const Column columns[] = {
        {"part", COLUMN_NUMBER},
        {"mark"},
        {"length", COLUMN_NUMBER, UNIT_LENGTH},
        {"width", COLUMN_NUMBER, UNIT_LENGTH},
        {"thickness", COLUMN_NUMBER, UNIT_LENGTH},
        {"area", COLUMN_NUMBER, UNIT_AREA},
        {"holes", COLUMN_NUMBER},
        {"bends", COLUMN_NUMBER},
        {"grade"},
        {"quantity", COLUMN_NUMBER},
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

static Table *bends_table(const Reading *reading)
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

static Table *layers_table(const Reading *reading)
{
    static const char *const uses[] = {[LAYER_CUT] = "cut",
                                       [LAYER_BEND_UP] = "bend-up",
                                       [LAYER_BEND_DOWN] = "bend-down",
                                       [LAYER_IGNORED] = "ignored"};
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
        Cell cells[] = {TEXT_CELL(layer->name),     TEXT_CELL(uses[layer->use]),
                        NUMBER_CELL(layer->lines),  NUMBER_CELL(layer->arcs),
                        NUMBER_CELL(layer->dashed), NUMBER_CELL(layer->others),
                        NUMBER_CELL(size.x),        NUMBER_CELL(size.y)};
        table_add(table, (Row){(int)table->rows.count + 1, .cells = cells});
    }
    return table;
}

static void show_reading(Session *session, const Reading *reading, Shown show)
{
    static Table *(*const tables[])(const Reading *) = {
        [SHOW_PARTS] = parts_table, [SHOW_BENDS] = bends_table, [SHOW_LAYERS] = layers_table};
    bool json = session->format == FORMAT_JSON;
    if (json)
        text_printf(&session->out, "{\"format\": \"%s\", \"%s\": ", reading->format,
                    shown[show].word);
    report_write(&session->out, tables[show](reading), session->format, DISPLAY_MM);
    if (json) {
        text_cut(&session->out, session->out.length - 1);
        text_add(&session->out, "}\n");
    }
}

static bool inspect_run(Call *call, Error *error)
{
    const InspectArguments *arguments = call->arguments;
    ReadOptions options = options_from(call->arena, arguments);
    Reading reading;
    Bytes bytes;
    if (!file_read(call->arena, arguments->file, &bytes, error))
        return false;
    if (!flat_read(call->arena, bytes, &options, &reading, error)) {
        error_prefix(error, "%s", arguments->file);
        /* The layers are wanted most when they do not yet make parts. */
        if (arguments->show != SHOW_LAYERS || !reading.layers.count)
            return false;
        reading_note(&reading, "As they are chosen, they make no parts: %s.", error->message);
    }
    EACH (const char *, note, &reading.notes)
        session_note(call->session, "Note: %s", *note);
    show_reading(call->session, &reading, arguments->show);
    return true;
}

const Command inspect_commands[] = {
    {"inspect", NULL, "Lists the parts in a DXF, a DSTV file or a plate list.", ON_NOTHING,
     .arguments = FIELDS(inspect_fields, InspectArguments), .run = inspect_run},
    {0},
};
