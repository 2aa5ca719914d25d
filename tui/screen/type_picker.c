#include "tui/screen/type_picker.h"

#include "core/machining/figure.h"
#include "core/machining/specimen.h"
#include "tui/screen/dialog.h"
#include "tui/screen/pane.h"

static const char *show_type(const App *app, Arena *scratch, int id, Patch patch)
{
    int type = id - 1;
    Sketch sketch = {.arena = scratch};
    Nodes specimen = specimen_usual(scratch, type, HOLDS_END, 0);
    if (specimen_sketch(&sketch, &specimen, NULL, app_display(app)))
        pane_sketch(app, &sketch, patch);
    return string_printf(scratch, "%s: %s", type_is_atomic(type) ? "Atomic" : "Functional",
                         feature_types[type].help);
}

bool type_pick(App *app, const Field *field, const void *record, int *choice)
{
    static const Column columns[] = {{"group"}, {"feature"}};
    if (field->choices != feature_types)
        return false;
    Arena *arena = arena_new();
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    for (int type = 0; feature_types[type].word; type++) {
        Cell cells[] = {TEXT_CELL(type_group(type)), TEXT_CELL(feature_types[type].word)};
        if (field->allows(app->job, record, type))
            table_add(table, (Row){type + 1, .cells = cells});
    }
    *choice = dialog_pick(app, (Picking){"Which feature", table, *choice + 1, .name_column = 1,
                                         show_type}) -
              1;
    arena_free(arena);
    return true;
}
