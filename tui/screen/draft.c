#include "tui/screen/draft.h"

#include "core/job/dump.h"
#include "core/job/param.h"
#include "core/job/path.h"

#include <string.h>

const Job *draft_job(const Draft *draft)
{
    return draft->app->job && draft->command->target != ON_SHOP ? draft->app->job
                                                                : draft->app->shop;
}

/* The record that the form changes, or NULL. */
static const Record *edited_record(const Draft *draft)
{
    const Schema *schema = draft->command->edits;
    return schema && (draft->subject || schema->single)
               ? job_record(draft_job(draft), schema, schema->single ? 1 : draft->subject)
               : NULL;
}

static const char *words_of_record(const Draft *draft)
{
    const Record *record = edited_record(draft);
    Words words = record
                      ? record_words(draft->arena, draft_job(draft), draft->command->edits, record)
                      : (Words){0};
    return record ? words_join(draft->arena, &words) : NULL;
}

static bool in_inches(const Draft *draft, Unit unit)
{
    return unit == UNIT_LENGTH && app_display(draft->app) == DISPLAY_INCH;
}

/* The bytes of the number or the fraction, such as -1 1/2, that the text begins with. */
static size_t plain_number_length(const char *text)
{
    size_t sign = *text == '-', length = sign + strspn(text + sign, "0123456789 ");
    return text[length] && strchr("./", text[length])
               ? length + 1 + strspn(text + length + 1, "0123456789")
               : length;
}

/* A plain length is kept in mm or with its unit, and shown in the shop's unit without it. */
static const char *shown_value(const Draft *draft, const Entry *entry)
{
    const char *value = entry->value;
    Quantity length;
    Error ignored;
    if (entry->field->type != FIELD_NUMBER ||
        !in_inches(draft, field_unit(entry->field, draft->record)) ||
        !job_calculate(NULL, value, UNIT_LENGTH, &length, &ignored))
        return value;
    if (length.units == UNITS_BARE)
        return string_copy(draft->arena,
                           figure_shown(length.value, UNIT_LENGTH, DISPLAY_INCH).text);
    size_t number = plain_number_length(value);
    return string_equal(value + number, "in") ? string_slice(draft->arena, value, number) : value;
}

static void show_value(const Draft *draft, Entry *entry)
{
    if (entry->field->type != FIELD_PATH)
        line_set(&entry->line, shown_value(draft, entry));
}

/* And back: a plain length that is typed in an inch shop is given its unit. */
static bool state_unit(const Draft *draft, Arena *arena, Unit unit, const char **text, Error *error)
{
    Quantity length;
    Error for_later;
    if (!in_inches(draft, unit) ||
        !job_calculate(draft_job(draft), *text, unit, &length, &for_later))
        return true;
    if (length.units == UNITS_BARE && length.value != 0)
        *text = (*text)[plain_number_length(*text)] ? string_printf(arena, "(%s) * 1in", *text)
                                                    : string_printf(arena, "%sin", *text);
    return length.units != UNITS_MIXED ||
           FAIL(error, "beside a parameter, give a length its unit, as in 2in");
}

static void read_entry(Draft *draft, Entry *entry)
{
    const Field *field = entry->field;
    const Job *job = draft_job(draft);
    entry->applies = field_applies(field, job, draft->record);
    entry->fault.message[0] = '\0';
    if (!entry->applies) {
        field_clear(field, draft->record);
        return;
    }
    if (entry->touched && field->type == FIELD_NUMBER) {
        const char *typed = string_trim(draft->reading, text_string(&entry->line.text));
        bool stated = state_unit(draft, draft->reading, field_unit(field, draft->record), &typed,
                                 &entry->fault);
        /* It outlives this reading if the field ceases to apply. */
        if (!string_equal(typed, entry->value))
            entry->value = string_copy(draft->arena, typed);
        if (!stated)
            return;
    } else if (!entry->touched && !entry->preset) {
        const char *value = entry->original  ? entry->original
                            : field->propose ? field->propose(field, draft->record)
                                             : NULL;
        value = value ? value : field_default(draft->reading, field, job, draft->record);
        bool same = string_equal(value, entry->value) && !field->unit_of;
        entry->value = same ? entry->value : string_copy(draft->arena, value);
        if (!same)
            show_value(draft, entry);
    }
    if (field_read(draft->reading, field, job, draft->record, entry->value, &entry->fault))
        fields_evaluate(&(Fields){field, 1}, job, draft->record, &entry->fault);
}

static void forget(Session **trial)
{
    if (*trial)
        session_close(*trial);
    *trial = NULL;
}

static void forget_trials(Draft *draft)
{
    forget(&draft->trial);
    forget(&draft->last_sound);
}

static void read_entries(Draft *draft)
{
    Arena *before = draft->reading;
    draft->reading = arena_new();
    EACH (Entry, entry, &draft->entries)
        read_entry(draft, entry);
    arena_free(before);
    draft->tried = false;
}

void draft_settle(Draft *draft)
{
    if (draft->generation == draft->app->generation)
        return;
    /* The trials borrow from the job that has just been replaced. */
    forget_trials(draft);
    draft->generation = draft->app->generation;
    read_entries(draft);
}

void draft_open(Draft *draft, App *app, const Command *command, int subject, const Words *presets)
{
    Arena *arena = arena_new();
    const Fields *fields = command_fields(command);
    *draft = (Draft){app, arena, command, subject, .record = arena_alloc(arena, 1, fields->size)};
    const Job *job = draft_job(draft);
    const Record *record = edited_record(draft);
    if (record)
        ((Record *)draft->record)->id = record->id;
    draft->as_opened = words_of_record(draft);
    EACH (const Field, field, fields) {
        Entry entry = {field, .line = {{arena}}};
        if (record && field_applies(field, job, record))
            entry.original = string_copy(arena, field_write(arena, field, job, record));
        EACH (const Word, word, presets) {
            if (string_equal(word->key, field->key)) {
                entry.value = string_copy(arena, word->value);
                entry.preset = true;
                show_value(draft, &entry);
            }
        }
        PUSH(arena, &draft->entries, entry);
    }
}

void draft_close(Draft *draft)
{
    forget_trials(draft);
    arena_free(draft->reading);
    arena_free(draft->arena);
}

void draft_set(Draft *draft, Entry *entry, const char *value)
{
    /* An old picture may stand in while a number is typed, but not for another shape or groove. */
    if (entry->field->type == FIELD_CHOICE)
        forget_trials(draft);
    entry->value = string_copy(draft->arena, value);
    entry->touched = true;
    read_entries(draft);
}

void draft_typed(Draft *draft, Entry *entry)
{
    draft_set(draft, entry,
              entry->field->type == FIELD_PATH ? entry->value : text_string(&entry->line.text));
}

bool draft_add_step(Draft *draft, Entry *entry)
{
    Arena *arena = draft->arena;
    Path before, path;
    Error *fault = &entry->fault;
    Quantity quantity;
    const char *longer =
        string_printf(arena, "%s; %s", entry->value, text_string(&entry->line.text));
    if (!path_read(arena, entry->value, &before, fault) || !path_read(arena, longer, &path, fault))
        return false;
    for (size_t i = 2 * before.count; i < 2 * path.count; i++) {
        Step *step = &path.items[i / 2];
        const char **text = i % 2 ? &step->y.text : &step->x.text;
        Unit unit = step->kind == STEP_BULGE ? UNIT_NONE : UNIT_LENGTH;
        if (*text && !(job_calculate(draft_job(draft), *text, unit, &quantity, fault) &&
                       state_unit(draft, arena, unit, text, fault)))
            return false;
    }
    line_set(&entry->line, "");
    draft_set(draft, entry, path_write(arena, &path));
    return true;
}

void draft_drop_step(Draft *draft, Entry *entry)
{
    Path path;
    Error never;
    if (!path_read(draft->arena, entry->value, &path, &never) || !path.count)
        return;
    line_set(&entry->line, step_write(draft->arena, &path.items[--path.count]));
    entry->line.fresh = false;
    draft_set(draft, entry, path_write(draft->arena, &path));
}

bool draft_is_touched(const Draft *draft)
{
    EACH (const Entry, entry, &draft->entries)
        if (entry->touched && !string_equal(entry->value, entry->original))
            return true;
    return false;
}

/* Of a record that is there already, only what differs is sent: the rest may be another's work. */
Words draft_words(const Draft *draft, Arena *arena)
{
    Words words = app_words(draft->app, arena, draft->command, draft->subject);
    size_t names = words.count;
    EACH (const Entry, entry, &draft->entries)
        if (entry->applies && !string_equal(entry->value, entry->original))
            PUSH(arena, &words, (Word){entry->field->key, string_copy(arena, entry->value)});
    return words.count == names && draft->as_opened && !draft->command->copies ? (Words){0} : words;
}

void draft_try(Draft *draft)
{
    const Command *command = draft->command;
    if (draft->tried || (!command->edits && !command->subject && !command->shows_job))
        return;
    draft->tried = true;
    if (draft->trial && !*draft->refusal.message) {
        forget(&draft->last_sound);
        draft->last_sound = draft->trial;
        draft->trial = NULL;
    }
    forget(&draft->trial);
    Session fresh = session_trial(draft_job(draft));
    Session *trial = draft->trial = arena_clone(fresh.arena, &fresh, sizeof fresh);
    Words words = draft_words(draft, trial->arena);
    Job *job = trial->jobs.count ? trial->jobs.items[0] : trial->shop;
    trial->made = (Handle){command->edits, draft->subject};
    draft->refusal.message[0] = '\0';
    if (!words.items || command_call(trial, command, words, &draft->refusal))
        job_solve(job, &draft->refusal);
}

/* NULL on failure. */
static const char *last_hand(const Draft *draft, Error *error)
{
    const Schema *schema = draft->command->edits;
    const Job *job = schema->shop_wide ? draft->app->shop : draft_job(draft);
    const char *who;
    if (!store_last_hand(draft->app->session->store, draft->arena, job->id,
                         (Handle){schema, schema->single ? 1 : draft->subject}, &who, error))
        return NULL;
    return who ? who : "Someone";
}

static bool check_current(Draft *draft, Error *error)
{
    const char *now = words_of_record(draft);
    if (string_equal(now, draft->as_opened))
        return true;
    const char *who = last_hand(draft, error);
    if (!who)
        return false;
    if (!now)
        return FAIL(error, "%s has deleted this since you opened it", who);
    draft->as_opened = now;
    return FAIL(error,
                "%s has changed this since you opened it. What you typed is kept; save again to "
                "apply it on top",
                who);
}

bool draft_save(Draft *draft, Error *error)
{
    App *app = draft->app;
    if (!draft->as_opened)
        app_look_round(app);
    else if (!app_take_turn(app, error))
        return false;
    draft_settle(draft);
    bool current = check_current(draft, error);
    Words words = current ? draft_words(draft, draft->arena) : (Words){0};
    if (words.items)
        return app_command(app, draft->command, words, error);
    app_end_turn(app);
    return current;
}

/* What stands on a path's line, and is not yet a step of it, goes under the key with this mark. */
#define PENDING "%s+"

UnsavedForm draft_unsaved(const Draft *draft)
{
    const Command *command = draft->command;
    UnsavedForm form = {.job = draft->app->job ? draft->app->job->id : 0,
                        draft->subject,
                        command->name,
                        command->title,
                        draft->as_opened};
    EACH (const Entry, entry, &draft->entries) {
        const char *key = entry->field->key;
        if (entry->touched || entry->preset)
            PUSH(draft->arena, &form.values, (Word){key, entry->value});
        if (entry->field->type == FIELD_PATH && entry->line.text.length)
            PUSH(draft->arena, &form.values,
                 (Word){string_printf(draft->arena, PENDING, key), text_string(&entry->line.text)});
    }
    return form;
}

void draft_resume(Draft *draft, const UnsavedForm *form)
{
    draft->as_opened = form->as_opened;
    EACH (Entry, entry, &draft->entries) {
        entry->touched = entry->preset;
        entry->preset = false;
        EACH (const Word, word, &form->values)
            if (string_equal(word->key, string_printf(draft->arena, PENDING, entry->field->key)))
                line_set(&entry->line, word->value);
    }
}
