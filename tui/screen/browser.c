#include "tui/screen/browser.h"

#include "tui/command/charset.h"
#include "tui/command/files.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"

#include <string.h>

enum {
    TYPED_PATH = -1
};

typedef struct {
    const char *path;
} Typed;

static const Field typed_fields[] = {{FIELD(Typed, path, "file", "File or folder", FIELD_FILE),
                                      .help = "Any path, whatever its ending."}};

static bool is_wanted(const char *name, const Strings *endings)
{
    size_t length = strlen(name);
    EACH (const char *const, ending, endings)
        if (length > strlen(*ending) &&
            string_equal_folded(name + length - strlen(*ending), *ending))
            return true;
    return name[length - 1] == '/';
}

static const char *pick_in(App *app, Arena *arena, const char *title, const char *folder,
                           const Strings *endings)
{
    static const Command typing = {"", "Path", "Opens it.",
                                   .arguments = FIELDS(typed_fields, Typed)};
    Column column = {"name", .heading = *folder ? folder : "./"};
    Table *table = table_new(arena, &column, 1);
    Strings names = folder_list(arena, *folder ? folder : ".");
    for (size_t i = 0; i < names.count; i++)
        if (is_wanted(names.items[i], endings))
            table_add(table, (Row){(int)i + 1, .cells = &(Cell)TEXT_CELL(
                                                   charset_decode(arena, names.items[i]))});
    table_add(table, (Row){TYPED_PATH, .cells = &(Cell)TEXT_CELL("(type a path)")});
    int picked = dialog_pick(app, (Picking){title, table});
    Typed typed = {0};
    if (picked != TYPED_PATH)
        return picked ? string_printf(arena, "%s%s", folder, names.items[picked - 1]) : NULL;
    if (!form_ask(app, arena, &typing, &typed))
        return folder;
    bool lacks_slash = is_folder(typed.path) && typed.path[strlen(typed.path) - 1] != '/';
    return string_printf(arena, "%s%s", typed.path, lacks_slash ? "/" : "");
}

const char *browser_pick(App *app, Arena *arena, const char *title, const Strings *endings)
{
    const char *path = "";
    while (path && (!*path || path[strlen(path) - 1] == '/'))
        path = pick_in(app, arena, title, path, endings);
    return string_equal(path, "-") ? "./-" : path;
}
