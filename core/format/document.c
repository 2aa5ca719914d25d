#include "core/format/document.h"

#include "core/format/report.h"

void document_add(Document *document, Block block)
{
    PUSH(document->arena, &document->blocks, block);
}

void document_heading(Document *document, const char *heading)
{
    document_add(document, (Block){BLOCK_HEADING, .text = heading});
}

void document_prose(Document *document, const char *prose)
{
    document_add(document, (Block){BLOCK_PROSE, .text = prose});
}

static const char *cell_text(const Document *document, const Column *column, int decimals,
                             Cell cell)
{
    if (column->type == COLUMN_TEXT)
        return cell.text ? cell.text : "";
    double shown = unit_shown(cell.number, column->unit, document->display);
    return isfinite(shown) ? string_copy(document->arena, figure_fixed(shown, decimals).text) : "";
}

void document_table(Document *document, const Table *table, const Wanted *wanted)
{
    Arena *arena = document->arena;
    const ColumnLayout *layouts = report_layout(arena, table, document->display, false);
    SetColumns columns = {0};
    for (; wanted->key; wanted++) {
        const Column *column = table_column(table, wanted->key);
        size_t index = (size_t)(column - table->columns);
        SetColumn set = {wanted->heading ? wanted->heading : wanted->key,
                         unit_name(column->unit, document->display), wanted->use,
                         column->type == COLUMN_NUMBER};
        bool kept = set.use == USE_BOX || set.use == USE_BLANK;
        EACH (const Row, row, &table->rows) {
            PUSH(arena, &set.cells,
                 cell_text(document, column, layouts[index].decimals,
                           table_cell(table, row, index)));
            kept = kept || *LAST(&set.cells);
        }
        if (kept)
            PUSH(arena, &columns, set);
    }
    if (table->rows.count && columns.count)
        document_add(document, (Block){BLOCK_TABLE, .columns = columns});
}

const char *document_remark(Arena *arena, const SetColumns *columns, size_t first, size_t row)
{
    Text remark = {.arena = arena};
    for (size_t i = 0; i < columns->count; i++) {
        const SetColumn *column = &columns->items[i];
        const char *cell = column->cells.items[row];
        if (*cell && (i >= first || column->use == USE_BENEATH))
            text_printf(&remark, "%s%s%s%s%s%s", remark.length ? "; " : "", column->heading,
                        *column->heading ? " " : "", cell, *column->unit ? " " : "", column->unit);
    }
    return text_string(&remark);
}
