#include "tui/screen/saving.h"

#include "tui/command/files.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"

static const char *suggest_path(Arena *arena, const Job *job, const void *record)
{
    static const char *const endings[] = {
        [FORMAT_TEXT] = "txt", [FORMAT_CSV] = "csv", [FORMAT_JSON] = "json"};
    const Saving *saving = record;
    char *stem = string_lower(
        arena, job->shop ? string_printf(arena, "%s-%s", job->name, saving->what) : saving->what);
    for (char *at = stem; *at; at++)
        if (!is_letter(*at) && !is_digit(*at) && !(*at & 0x80))
            *at = at == stem ? '_' : '-';
    return string_printf(arena, "%s.%s", stem, endings[saving->format]);
}

static const Field saving_fields[] = {
    {FIELD(Saving, format, "format", "Format", FIELD_CHOICE), .choices = formats_by_word,
     .help = "Text is for reading and printing, CSV for spreadsheets, JSON for programs."},
    {FIELD(Saving, path, "file", "File", FIELD_FILE), .suggest = suggest_path,
     .help = "In the folder that fitup was started in, unless you give another."},
};

static bool ask(App *app, Fields fields, const char *what, Format format, Saving *saving)
{
    const Command asking = {"", "Save", "Writes the file.", .arguments = fields};
    Arena *arena = arena_new();
    *saving = (Saving){arena, what, format};
    bool asked = form_ask(app, arena, &asking, saving);
    if (asked && file_exists(saving->path))
        asked =
            dialog_confirm(app, string_printf(arena, "There is a file %s already.", saving->path),
                           "Keep it", "Write over it");
    if (!asked)
        arena_free(arena);
    return asked;
}

bool saving_ask(App *app, const char *what, Saving *saving)
{
    return ask(app, (Fields)FIELDS(saving_fields, Saving), what, FORMAT_TEXT, saving);
}

bool saving_ask_as(App *app, const char *what, Format format, Saving *saving)
{
    return ask(app, (Fields){&saving_fields[1], 1, sizeof(Saving)}, what, format, saving);
}

void saving_write(App *app, Saving *saving, const char *text)
{
    Error error;
    if (file_write(saving->arena, saving->path, text, &error))
        app_say(app, "Saved %s.", saving->path);
    else
        app_complain(app, &error);
    arena_free(saving->arena);
}
