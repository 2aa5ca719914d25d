#include "core/recognize/report.h"

#include "core/format/report.h"

enum {
    DECIMALS = 6
};

const char *faces_text(Arena *arena, const FaceNodes *faces, const char *separator)
{
    Text text = {.arena = arena};
    EACH (FaceNode *const, node, faces)
        EACH (const BrepFace *const, face, &(*node)->faces)
            text_printf(&text, "%s%d", text.length ? separator : "", (*face)->entity);
    return text_string(&text);
}

static const char *sides_text(Arena *arena, unsigned sides)
{
    Text text = {.arena = arena};
    for (int side = 0; side < 6; side++)
        if (sides >> side & 1)
            text_printf(&text, "%s%c%c", text.length ? " " : "", "xyz"[side / 2], "+-"[side % 2]);
    return text_string(&text);
}

static double or_none(double size)
{
    return size > 0 ? size : NAN;
}

#define LENGTH(key)                     \
    {                                   \
        key, COLUMN_NUMBER, UNIT_LENGTH \
    }

Table *finding_table(Arena *arena, const Recognitions *solids)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER},
                                     {"solid", COLUMN_NUMBER},
                                     {"type"},
                                     {"profile"},
                                     LENGTH("diameter"),
                                     LENGTH("length"),
                                     LENGTH("width"),
                                     LENGTH("depth"),
                                     LENGTH("x"),
                                     LENGTH("y"),
                                     LENGTH("z"),
                                     {"parent", COLUMN_NUMBER},
                                     {"pattern", COLUMN_NUMBER},
                                     {"graph"},
                                     {"access", COLUMN_NUMBER},
                                     {"open"},
                                     {"faces"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Recognition, solid, solids) {
        EACH (const Finding, finding, &solid->findings) {
            const double *of = finding->sizes.of;
            Vec3 at = frame_point(&solid->graph->axes, finding->frame.origin);
            unsigned open = finding_open_sides(finding);
            int id = (int)table->rows.count + 1;
            Cell cells[] = {
                NUMBER_CELL(id),
                NUMBER_CELL(solid - solids->items + 1),
                TEXT_CELL(feature_classes[finding->type].word),
                TEXT_CELL(finding->profile ? outline_kinds[finding->profile].word : NULL),
                NUMBER_CELL(or_none(of[DIM_DIAMETER])),
                NUMBER_CELL(or_none(of[DIM_LENGTH])),
                NUMBER_CELL(or_none(of[DIM_WIDTH])),
                NUMBER_CELL(or_none(of[DIM_DEPTH])),
                VECTOR_CELLS(at),
                NUMBER_CELL(finding->parent ? (double)(id + (finding->parent - finding)) : NAN),
                NUMBER_CELL(or_none(finding->pattern)),
                TEXT_CELL(finding_graph_type(finding)),
                NUMBER_CELL(__builtin_popcount(open)),
                TEXT_CELL(sides_text(arena, open)),
                TEXT_CELL(faces_text(arena, &finding->faces, " "))};
            table_add(table, (Row){id, .cells = cells});
        }
    }
    return table;
}

/* A cell that is empty is left out, and the faces are a list. */
static void write_feature(Text *out, const Table *table, const Row *row, const Finding *finding)
{
    text_add(out, row == table->rows.items ? "\n  {" : ",\n  {");
    for (size_t i = 0; i + 1 < table->column_count; i++) {
        const Column *column = &table->columns[i];
        if (column->type == COLUMN_TEXT ? !row->cells[i].text : isnan(row->cells[i].number))
            continue;
        text_printf(out, "\"%s\": ", column->key);
        if (column->type == COLUMN_TEXT)
            report_json_string(out, row->cells[i].text);
        else
            text_add(out, figure(row->cells[i].number, DECIMALS).text);
        text_add(out, ", ");
    }
    text_printf(out, "\"faces\": [%s]}", faces_text(out->arena, &finding->faces, ", "));
}

void findings_write_json(Text *out, const Recognitions *solids)
{
    const Table *table = finding_table(out->arena, solids);
    const Row *row = table->rows.items;
    FaceNodes unexplained = {0};
    double volume = 0;
    EACH (const Recognition, solid, solids) {
        volume += solid->graph->brep->volume;
        EACH (FaceNode *const, node, &solid->unexplained)
            PUSH(out->arena, &unexplained, *node);
    }
    text_printf(out, "{\"volume\": %s, \"features\": [", figure(volume, DECIMALS).text);
    EACH (const Recognition, solid, solids)
        EACH (const Finding, finding, &solid->findings)
            write_feature(out, table, row++, finding);
    text_add(out, "],\n \"sequence\": [");
    for (size_t i = 0; i < table->rows.count; i++)
        text_printf(out, "%s%zu", i ? ", " : "", i + 1);
    text_printf(out, "],\n \"unexplained\": [%s]}\n", faces_text(out->arena, &unexplained, ", "));
}
