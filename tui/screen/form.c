#include "tui/screen/form.h"

#include "core/design/part.h"
#include "core/job/param.h"
#include "tui/command/system.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form_state.h"
#include "tui/screen/reader.h"

#include <string.h>

static bool is_asked(const Command *command, const Field *field)
{
    for (const char *const *key = command->asks; key && *key; key++)
        if (string_equal(*key, field->key))
            return true;
    return !command->asks;
}

/* A form that asks only a few things folds none away. */
static bool is_folded(const Form *form, const Field *field)
{
    return field->flags & ADVANCED && !form->unfolded && !form->draft.command->asks;
}

bool form_shows(const Form *form, size_t row)
{
    if (row < form_more_row(form)) {
        const Entry *entry = &form->draft.entries.items[row];
        const Field *field = entry->field;
        bool at_fault = form->draft.tried && *form->draft.refusal.message &&
                        string_equal(form->draft.refusal.field, field->key);
        bool of_use =
            at_fault ||
            (is_asked(form->draft.command, field) &&
             (!field->shows || field->shows(draft_job(&form->draft), form->draft.record)));
        return entry->applies && of_use && !is_folded(form, field);
    }
    EACH (const Entry, entry, &form->draft.entries)
        if (entry->applies && is_folded(form, entry->field))
            return true;
    return row == form_save_row(form);
}

static void go_to(Form *form, size_t row)
{
    form->at = row;
    form->typing = form->insisted = false;
    Entry *entry = form_entry(form);
    if (entry) {
        form->unfolded |= (entry->field->flags & ADVANCED) != 0;
        line_set(&entry->line, text_string(&entry->line.text));
    }
}

static void step(Form *form, int by)
{
    size_t row = form->at + (size_t)by;
    while (row <= form_save_row(form) && !form_shows(form, row))
        row += (size_t)by;
    if (row <= form_save_row(form))
        go_to(form, row);
}

static bool form_key(Screen *screen, Key key)
{
    Form *form = (Form *)screen;
    Entry *entry = form_entry(form);
    if (!entry)
        return false;
    if (is_picked(entry->field))
        return offers_key(&form->draft, entry, key);
    FieldType type = entry->field->type;
    if (key == '?' && (type == FIELD_NUMBER || type == FIELD_PATH))
        return false;
    if (type == FIELD_PATH && key == K_BACKSPACE && !entry->line.text.length) {
        draft_drop_step(&form->draft, entry);
        return true;
    }
    size_t length = entry->line.text.length;
    if (!line_edit(&entry->line, key))
        return false;
    form->typing = true;
    if (key_is_text(key) || length != entry->line.text.length)
        draft_typed(&form->draft, entry);
    return true;
}

static void refuse(Form *form, const Error *error)
{
    EACH (const Entry, entry, &form->draft.entries) {
        if (entry->applies && string_equal(entry->field->key, error->field)) {
            go_to(form, (size_t)(entry - form->draft.entries.items));
            form->insisted = true;
            if (*entry->fault.message || string_equal(error->message, form->draft.refusal.message))
                return;
        }
    }
    app_complain(form->screen.app, error);
}

static bool check_entries(Form *form)
{
    EACH (Entry, entry, &form->draft.entries) {
        if (entry->applies && entry->field->type == FIELD_PATH && entry->line.text.length)
            draft_add_step(&form->draft, entry);
        if (entry->applies && *entry->fault.message) {
            go_to(form, (size_t)(entry - form->draft.entries.items));
            form->insisted = true;
            return false;
        }
    }
    return true;
}

static void save(Screen *screen)
{
    Form *form = (Form *)screen;
    Draft *draft = &form->draft;
    Error error;
    if (!check_entries(form))
        return;
    if (draft->command->run && !draft_save(draft, &error)) {
        draft_try(draft);
        refuse(form, &error);
        return;
    }
    form->saved = screen->done = true;
}

static void unfold(Form *form)
{
    form->unfolded = true;
    EACH (const Entry, entry, &form->draft.entries) {
        if (entry->applies && entry->field->flags & ADVANCED) {
            go_to(form, (size_t)(entry - form->draft.entries.items));
            return;
        }
    }
}

static void enter(Screen *screen)
{
    Form *form = (Form *)screen;
    Entry *entry = form_entry(form);
    form->typing = false;
    form->insisted = true;
    if (form->at == form_save_row(form)) {
        save(screen);
    } else if (!entry) {
        unfold(form);
    } else if (entry->field->type == FIELD_PATH && entry->line.text.length) {
        form->typing = draft_add_step(&form->draft, entry);
    } else if (!*entry->fault.message) {
        step(form, 1);
        if (form->at == form_more_row(form))
            step(form, 1);
    }
}

static void move(Screen *screen)
{
    Key key = screen->pressed;
    step((Form *)screen, key == K_DOWN || key == K_TAB ? 1 : -1);
}

static void cancel(Screen *screen)
{
    screen->done = !draft_is_touched(&((Form *)screen)->draft) ||
                   dialog_confirm(screen->app, "This form has not been saved.", "Go on with it",
                                  "Throw it away");
}

static void settle(Screen *screen)
{
    Form *form = (Form *)screen;
    draft_settle(&form->draft);
    while (!form_shows(form, form->at))
        form->at++;
}

static bool at_save(const Screen *screen)
{
    return ((const Form *)screen)->at == form_save_row((const Form *)screen);
}

static bool at_choice(const Screen *screen)
{
    const Entry *entry = form_entry((const Form *)screen);
    return entry && is_picked(entry->field);
}

static bool at_path(const Screen *screen)
{
    const Entry *entry = form_entry((const Form *)screen);
    return entry && entry->field->type == FIELD_PATH;
}

static bool at_step(const Screen *screen)
{
    return at_path(screen) && form_entry((const Form *)screen)->line.text.length;
}

static bool at_words(const Screen *screen)
{
    const Entry *entry = form_entry((const Form *)screen);
    return entry && entry->field->type <= FIELD_FILE;
}

static const Binding form_keys[] = {
    {"Enter", K_ENTER, .label = "save", "Saves the form", enter, at_save},
    {"Enter", K_ENTER, .label = "add it", "Adds the point or the arc to the outline", enter,
     at_step},
    {"Enter", K_ENTER, .label = "next", "Takes the value and goes on", enter},
    {"Left/Right", K_RIGHT, .label = "choose",
     "Goes through the choices; so do Space and first letters", .offered = at_choice},
    {"Bksp", K_BACKSPACE, .label = "take one back", "On an empty line, takes the last point back",
     .offered = at_path},
    {"Up", K_UP, K_BACK_TAB, "back", "To the field before", move},
    {"Down", K_DOWN, K_TAB, .help = "To the next field, whatever this one holds (also Tab)", move},
    {"Ctrl-X", CONTROL('X'), .label = "save", "Saves the form from any field", save},
    {"/", '/', .label = "list", "Lists the choices", .offered = at_choice},
    {"Ctrl-U", .help = "Empties the field. Typing replaces a marked value; Left edits it"},
    {"Esc", K_ESCAPE, 'q', "cancel", "Leaves the form; asks first if you have typed anything",
     cancel},
    {"F1", K_F1, '?', "help", "This help; ? does too, where it is not part of a name", reader_help,
     at_words},
    {0},
};

static const char *topic_of(const Command *command)
{
    static const char *const topics[][2] = {
        {"plate", "plates"},       {"hole", "plates"},
        {"corner", "plates"},      {"joint", "joints"},
        {"groove", "grooves"},     {"welding", "welding"},
        {"param", "numbers"},      {"material", "numbers"},
        {"bend", "bends"},         {"subassembly", "subassemblies"},
        {"shop", "numbers"},       {"run", "scripts"},
        {"backup", "database"},    {"import", "files"},
        {"part to-", "design"},    {"part make", "design"},
        {"part", "molds"},         {"feature", "molds"},
        {"element", "design"},     {"constraint", "constraints"},
        {"connection", "motions"}, {"motion", "motions"},
        {"toolpath", "gcode"}};
    if (command->chart)
        return "charts";
    if (command->edits == &design_part_schema)
        return "design";
    if (command->shows_job || string_starts(command->name, "template"))
        return "templates";
    for (size_t i = 0; i < COUNT_OF(topics); i++)
        if (string_starts(command->name, topics[i][0]))
            return topics[i][1];
    return "keys";
}

/* The cursor starts past what was filled in for the user, and on the value that is to change. */
static bool is_settled(const Draft *draft, const Entry *entry)
{
    bool has_value = false;
    EACH (const Entry, later, &draft->entries)
        has_value |= later > entry && later->original && string_equal(later->field->key, "value");
    return entry->preset || !is_asked(draft->command, entry->field) ||
           (has_value && draft->command->subject);
}

static void form_open(Form *form, App *app, const Command *command, int subject,
                      const Words *presets)
{
    *form = (Form){{app,
                    command->title,
                    topic_of(command),
                    {form_keys},
                    .settle = settle,
                    .draw = form_draw,
                    .key = form_key}};
    draft_open(&form->draft, app, command, subject, presets);
    EACH (const Entry, entry, &form->draft.entries)
        if (entry->field->flags & ADVANCED && entry->original)
            form->unfolded |= !string_equal(
                entry->original, field_default(form->draft.arena, entry->field,
                                               draft_job(&form->draft), form->draft.record));
    if (presets->count)
        draft_settle(&form->draft);
    while (form->at < form_more_row(form) &&
           (is_settled(&form->draft, &form->draft.entries.items[form->at]) ||
            (presets->count && !form_shows(form, form->at))))
        form->at++;
}

/* The line has dropped, so there is nobody to tell of a wait or a failure. */
static void keep_for_later(const Draft *draft)
{
    Session *session = draft->app->session;
    UnsavedForm form = draft_unsaved(draft);
    Error unheard;
    session->meter = NULL;
    Store *store = session_store(session, ACCESS_WRITE, &unheard);
    if (store && store_keep_form(store, operator_name(), &form, &unheard))
        session_finish(session, &unheard);
    session_reset(session);
}

static bool run_and_close(Form *form)
{
    App *app = form->screen.app;
    app->made = (Handle){0};
    screen_run(&form->screen);
    if (app->ending && !form->saved && draft_is_touched(&form->draft))
        keep_for_later(&form->draft);
    draft_close(&form->draft);
    return form->saved;
}

bool form_run(App *app, const Command *command, int subject, Words presets)
{
    Form form;
    if (command->access == ACCESS_WRITE && !app_may_change(app))
        return false;
    form_open(&form, app, command, subject, &presets);
    return run_and_close(&form);
}

bool form_resume(App *app, const Command *command, const UnsavedForm *unsaved)
{
    Form form;
    form_open(&form, app, command, unsaved->subject, &unsaved->values);
    form.screen.title = unsaved->title;
    draft_resume(&form.draft, unsaved);
    return run_and_close(&form);
}

bool form_ask(App *app, Arena *arena, const Command *command, void *record)
{
    Form form;
    Error never;
    form_open(&form, app, command, 0, &(Words){0});
    memcpy(form.draft.record, record, command->arguments.size);
    screen_run(&form.screen);
    Words words = draft_words(&form.draft, arena);
    bool filled = form.saved && fields_fill(arena, &command->arguments, draft_job(&form.draft),
                                            record, NULL, &words, &never);
    draft_close(&form.draft);
    return filled;
}
