#include "core/weld/legend.h"

#include "core/job/shop.h"
#include "core/weld/deposit.h"
#include "core/weld/section.h"

/* Welds, gathered by what is said of them. */
typedef struct {
    Arena *arena;
    Map places; /* from 1 */
    LIST(Ids) welds;
} Groups;

/* Gives the index of its group; a new one is the last. */
static size_t join_group(Groups *groups, const char *said, int weld)
{
    size_t place = (size_t)map_get(&groups->places, said);
    size_t index = place ? place - 1 : groups->welds.count;
    if (index >= groups->welds.count) {
        PUSH(groups->arena, &groups->welds, (Ids){0});
        map_put(groups->arena, &groups->places, said, (int)groups->welds.count);
    }
    PUSH(groups->arena, &groups->welds.items[index], weld);
    return index;
}

/* "W1-W4, W7", or only their count where that would fill a page. */
static const char *weld_list(Arena *arena, const Ids *welds)
{
    enum {
        MOST_RUNS = 8
    };
    Strings runs = {0};
    for (size_t first = 0, last; first < welds->count; first = last + 1) {
        for (last = first;
             last + 1 < welds->count && welds->items[last + 1] == welds->items[last] + 1;)
            last++;
        PUSH(arena, &runs,
             last > first ? string_printf(arena, "W%d-W%d", welds->items[first], welds->items[last])
                          : string_printf(arena, "W%d", welds->items[first]));
    }
    return runs.count > MOST_RUNS ? string_printf(arena, "%zu welds", welds->count)
                                  : string_join(arena, &runs, ", ");
}

static const char *caption_of(const Sketch *section, const Link *link, Display display)
{
    const Groove *groove = link->groove;
    double onto = link->onto->piece.height, plate = link->plate->piece.height;
    Text caption = {.arena = section->arena};
    text_printf(&caption, "%s %s. %s", groove_sides[groove->side].word, section->title,
                choice_label(&joint_types[link->joint->type]));
    if (groove->side == SIDE_SINGLE && (groove->on == ON_INSIDE || groove->on == ON_OUTSIDE))
        text_printf(&caption, ", from %s", weld_ons[groove->on].word);
    text_printf(&caption, "; plates of %s and %s.", figure_shown(plate, UNIT_LENGTH, display).text,
                figure_with_unit(onto, UNIT_LENGTH, display).text);
    if (groove->stitch.text)
        text_printf(&caption, " Stitches of %s at a pitch of %s%s.",
                    figure_shown(groove->stitch.value, UNIT_LENGTH, display).text,
                    figure_shown(groove->pitch.value, UNIT_LENGTH, display).text,
                    groove->staggered ? ", staggered" : "");
    return text_string(&caption);
}

static void add_sections(Arena *arena, const Job *job, Legend *legend)
{
    Display display = shop_settings(job)->display;
    Groups groups = {arena};
    EACH (const Link, link, &assembly_of(job)->links) {
        Illustration section = {.sketch = {.arena = arena}};
        if (!link->welds.count)
            continue;
        section_of_groove(&section.sketch, link, display);
        section.caption = caption_of(&section.sketch, link, display);
        EACH (const Seam, weld, &link->welds) {
            size_t index = join_group(&groups, section.caption, weld_id(link, weld));
            if (index >= legend->sections.count) {
                section.name = string_copy(arena, letter_text((int)index).text);
                PUSH(arena, &legend->sections, section);
            }
            legend->section_of[weld_id(link, weld)] = legend->sections.items[index].name;
        }
    }
    for (size_t i = 0; i < groups.welds.count; i++) {
        Illustration *section = &legend->sections.items[i];
        section->caption = string_printf(arena, "%s For %s.", section->caption,
                                         weld_list(arena, &groups.welds.items[i]));
    }
}

static bool names_the_weld(const Column *column)
{
    return string_equal(column->key, "weld") || string_starts(column->key, "plate_") ||
           string_equal(column->key, "position");
}

static const char *setting_text(Arena *arena, const Table *table, const Row *row)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        Cell cell = table_cell(table, row, i);
        if (names_the_weld(column))
            continue;
        if (column->type == COLUMN_TEXT)
            text_printf(&text, "%s|", cell.text ? cell.text : "");
        else
            text_printf(&text, "%g|", cell.number);
    }
    return text_string(&text);
}

/* The first two columns, the weld's id and a plate's, make way for the setting's name and welds. */
static void add_settings(Arena *arena, const Table *each, Legend *legend)
{
    Column *columns = arena_clone(arena, each->columns, each->column_count * sizeof *columns);
    columns[0] = (Column){"setting"};
    columns[1] = (Column){"welds"};
    Table *table = legend->settings = table_new(arena, columns, each->column_count);
    Groups groups = {arena};
    LIST(const Row *) firsts = {0};
    EACH (const Row, row, &each->rows)
        if (join_group(&groups, setting_text(arena, each, row), row->id) == firsts.count)
            PUSH(arena, &firsts, row);
    for (size_t i = 0; i < firsts.count; i++) {
        Cell *cells =
            arena_clone(arena, firsts.items[i]->cells, each->column_count * sizeof *cells);
        cells[0].text = string_printf(arena, "S%zu", i + 1);
        cells[1].text = weld_list(arena, &groups.welds.items[i]);
        table_add(table, (Row){.cells = cells});
        EACH (const int, weld, &groups.welds.items[i])
            legend->setting_of[*weld] = cells[0].text;
    }
}

Legend legend_of(Arena *arena, const Job *job)
{
    const Table *each = settings_table(arena, job);
    Legend legend = {.section_of = NEW_ARRAY(arena, const char *, each->rows.count + 1),
                     .setting_of = NEW_ARRAY(arena, const char *, each->rows.count + 1)};
    add_sections(arena, job, &legend);
    add_settings(arena, each, &legend);
    return legend;
}
