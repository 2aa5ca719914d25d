#include "tui/screen/form_state.h"

#include "core/job/param.h"
#include "core/job/path.h"
#include "tui/screen/pane.h"

#include <string.h>

enum {
    LABEL_AT = 2,
    VALUE_AT = 19,
    FIELDS_COLUMNS = 42,
    LEAST_PANE = 28,
    STEPS_SHOWN = 5
};

/* One line of the left side: a row of the form, or something said beneath one. */
typedef struct {
    size_t row;
    const char *remark; /* NULL on the row's own line */
    Style style;
} FormLine;

typedef LIST(FormLine) FormLines;

typedef struct {
    Form *form;
    Drawing *drawing;
    Arena *scratch;
    int width;
    FormLines lines;
} Painter;

static const Choice *chosen(const Entry *entry)
{
    int index = entry->field->choices ? choice_find(entry->field->choices, entry->value) : -1;
    return index < 0 ? NULL : &entry->field->choices[index];
}

static const char *picked_label(const Painter *painter, const Entry *entry)
{
    const Draft *draft = &painter->form->draft;
    const Field *field = entry->field;
    const Job *job = draft_job(draft);
    const Schema *target = field_target(field, job);
    const Record *record =
        target ? job_record(job, target, MEMBER_OF(int, draft->record, field)) : NULL;
    if (record)
        return job_label(painter->scratch, job, target, record);
    return chosen(entry)     ? choice_label(chosen(entry))
           : *entry->value   ? entry->value
           : field->if_empty ? field->if_empty
                             : "none";
}

/* Without the record and the key, which the form shows anyway. */
static const char *fault_of(const Form *form, const Entry *entry)
{
    const Error *refusal = &form->draft.refusal;
    const char *key = entry->field->key, *message = entry->fault.message;
    if (!*message && form->draft.tried && string_equal(refusal->field, key))
        message = refusal->message;
    for (const char *at = message; (at = strstr(at, key)); at++)
        if ((at == message || at[-1] == ' ') && string_starts(at + strlen(key), ": "))
            return at + strlen(key) + 2;
    return message;
}

static void add_remark(Painter *painter, size_t row, int indent, const char *text, Style style)
{
    Strings lines = utf8_wrap(painter->scratch, text, painter->width - indent - 1);
    EACH (const char *, line, &lines)
        PUSH(painter->scratch, &painter->lines,
             (FormLine){row, string_printf(painter->scratch, "%*s%s", indent, "", *line), style});
}

static void add_steps(Painter *painter, size_t row, const Path *path)
{
    size_t first = path->count - MIN(path->count, STEPS_SHOWN);
    if (first)
        add_remark(painter, row, VALUE_AT + 2,
                   string_printf(painter->scratch, "(%zu before)", first), STYLE_FAINT);
    for (size_t i = first; i < path->count; i++)
        add_remark(painter, row, VALUE_AT + 2, step_write(painter->scratch, &path->items[i]),
                   STYLE_PLAIN);
}

/* The form's record as it would be saved, in a solved job. Both are NULL if it would be refused. */
typedef struct {
    const Job *job;
    const void *record;
} Outcome;

static Outcome outcome_of(const Draft *draft)
{
    const Schema *schema = draft->command->edits;
    const Session *trial = draft->trial;
    if (!schema || !trial || !trial->jobs.count || *draft->refusal.message)
        return (Outcome){0};
    const Job *job = trial->jobs.items[0];
    const void *record = job_record(job, schema, schema->single ? 1 : trial->made.id);
    return (Outcome){record ? job : NULL, record};
}

/* "usual: 60 deg" */
static const char *meaning_of_empty(const Painter *painter, const Field *field)
{
    Outcome outcome = outcome_of(&painter->form->draft);
    if (!field->usual || !outcome.job)
        return field->if_empty;
    double value = field->usual(outcome.job, outcome.record);
    if (isnan(value))
        return "no figure";
    if (isinf(value))
        return field->word;
    return string_printf(painter->scratch, "%s: %s", field->if_empty,
                         figure_with_unit(value, field_unit(field, outcome.record),
                                          app_display(painter->form->screen.app))
                             .text);
}

static void add_caution(Painter *painter, size_t row)
{
    const Draft *draft = &painter->form->draft;
    Outcome outcome = outcome_of(draft);
    const char *caution =
        outcome.job && draft->command->edits->caution
            ? draft->command->edits->caution(painter->scratch, outcome.job, outcome.record,
                                             draft->entries.items[row].field->key)
            : NULL;
    if (caution)
        add_remark(painter, row, LABEL_AT + 2, string_printf(painter->scratch, "* %s", caution),
                   STYLE_STRONG);
}

static void add_remarks(Painter *painter, size_t row)
{
    const Form *form = painter->form;
    const Entry *entry = &form->draft.entries.items[row];
    const Field *field = entry->field;
    const char *fault = fault_of(form, entry);
    bool current = row == form->at, blank = !entry->touched && !*entry->value;
    if (field->type == FIELD_PATH && current)
        add_steps(painter, row, &MEMBER_OF(Path, form->draft.record, field));
    if (*fault && (current ? !form->typing && (!blank || form->insisted) : !blank)) {
        add_remark(painter, row, LABEL_AT + 2, string_printf(painter->scratch, "! %s", fault),
                   STYLE_ERROR);
    } else if (current && field->type == FIELD_NUMBER && !*entry->fault.message && *entry->value &&
               !field_is_word(field, entry->value)) {
        double value = MEMBER_OF(Formula, form->draft.record, field).value;
        Unit unit = field_unit(field, form->draft.record);
        Display display = app_display(form->screen.app);
        if (!string_equal(figure_shown(value, unit, display).text, text_string(&entry->line.text)))
            add_remark(painter, row, VALUE_AT,
                       string_printf(painter->scratch, "= %s",
                                     figure_with_unit(value, unit, display).text),
                       STYLE_LABEL);
    }
}

static void lay_out(Painter *painter)
{
    const Form *form = painter->form;
    for (size_t row = 0; row <= form_save_row(form); row++) {
        if (!form_shows(form, row))
            continue;
        PUSH(painter->scratch, &painter->lines, (FormLine){row});
        if (row < form_more_row(form)) {
            add_remarks(painter, row);
            add_caution(painter, row);
        }
    }
}

/* None after a value that states its own. */
static const char *unit_after(const Form *form, const Entry *entry)
{
    Quantity typed;
    Error ignored;
    if (entry->field->type != FIELD_NUMBER || field_is_word(entry->field, entry->value))
        return "";
    Unit unit = field_unit(entry->field, form->draft.record);
    bool stated = job_calculate(NULL, text_string(&entry->line.text), unit, &typed, &ignored) &&
                  typed.units != UNITS_BARE;
    return stated ? "" : unit_name(unit, app_display(form->screen.app));
}

static void draw_typed(Painter *painter, const Entry *entry, int y, bool current)
{
    const Field *field = entry->field;
    const Form *form = painter->form;
    const char *unit = unit_after(form, entry);
    const char *text = text_string(&entry->line.text);
    if (field->type == FIELD_PATH && !current && !*text)
        text = string_printf(painter->scratch, "%zu points",
                             path_point_count(&MEMBER_OF(Path, form->draft.record, field)));
    bool empty = !*text && field->if_empty;
    const char *shown = empty ? meaning_of_empty(painter, field) : text;
    int x = VALUE_AT + 2,
        room = painter->width - x - 3 - (*unit && !empty ? utf8_cells(unit) + 1 : 0);
    int width = MIN(room, MAX(utf8_cells(shown) + (current && !empty), 1));
    draw_text(y, VALUE_AT, 1, "[", STYLE_FAINT);
    if (empty || !current)
        draw_text(y, x, width, shown, empty ? STYLE_FAINT : STYLE_PLAIN);
    if (current) {
        painter->drawing->cursor_column = line_draw(painter->scratch, &entry->line, y, x, width);
        painter->drawing->typing = true;
    }
    draw_text(y, x + width + (!current || empty || !*text), 1, "]", STYLE_FAINT);
    draw_text(y, x + width + 2 + (!current), painter->width, empty ? "" : unit, STYLE_PLAIN);
}

static void draw_row(Painter *painter, size_t row, int y)
{
    const Form *form = painter->form;
    bool current = row == form->at;
    Style style = current ? STYLE_CURSOR : STYLE_PLAIN;
    if (current) {
        draw_text(y, 0, 1, ">", STYLE_STRONG);
        painter->drawing->cursor_row = y;
    }
    if (row >= form_more_row(form)) {
        draw_text(y, LABEL_AT, painter->width,
                  row == form_save_row(form) ? "[ Save ]" : "More options...", style);
        return;
    }
    const Entry *entry = &form->draft.entries.items[row];
    draw_text(y, LABEL_AT, VALUE_AT - LABEL_AT - 1, entry->field->label,
              current ? STYLE_STRONG : STYLE_PLAIN);
    if (!is_picked(entry->field)) {
        draw_typed(painter, entry, y, current);
        return;
    }
    draw_text(y, VALUE_AT, 1, "<", STYLE_FAINT);
    draw_text(y,
              draw_text(y, VALUE_AT + 2, painter->width - VALUE_AT - 5,
                        picked_label(painter, entry), style) +
                  1,
              1, ">", STYLE_FAINT);
}

static void draw_fields(Painter *painter)
{
    Form *form = painter->form;
    Patch body = painter->drawing->body;
    int first = -1, last = 0, count = (int)painter->lines.count, step = 0, steps = 0;
    for (int i = 0; i < count; i++) {
        const FormLine *line = &painter->lines.items[i];
        steps += !line->remark && line->row != form_more_row(form);
        if (line->row == form->at) {
            first = first < 0 ? i : first;
            last = i;
            step = steps;
        }
    }
    form->top = CLAMP(MAX(MIN(form->top, count - body.rows), last - body.rows + 1), 0, first);
    for (int i = form->top; i < count && i < form->top + body.rows; i++) {
        const FormLine *line = &painter->lines.items[i];
        if (line->remark)
            draw_text(body.row + i - form->top, 0, painter->width, line->remark, line->style);
        else
            draw_row(painter, line->row, body.row + i - form->top);
    }
    painter->drawing->corner = string_printf(painter->scratch, "step %d of %d", step, steps);
}

static bool draw_trial(const Painter *painter, const Session *trial, Patch patch)
{
    const Form *form = painter->form;
    const Entry *entry = form_entry(form);
    if (!trial || !trial->jobs.count)
        return false;
    Pane pane = {
        form->screen.app,
        painter->scratch,
        trial->jobs.items[0],
        {trial->made.schema, .id = trial->made.id, .field = entry ? entry->field->key : "save"}};
    if (form->draft.command->edits && pane_figure(pane, patch))
        return true;
    if (pane.job->model)
        pane_scene(pane, patch, NULL);
    return pane.job->model != NULL;
}

/* What the form works on, such as the plate for a new hole. No schema if there is none. */
static Focus workpiece(const Draft *draft)
{
    EACH (const Entry, entry, &draft->entries) {
        const Schema *target = field_target(entry->field, draft_job(draft));
        if (target && !target->shop_wide && entry->applies && !*entry->fault.message &&
            *entry->value)
            return (Focus){target, .id = MEMBER_OF(int, draft->record, entry->field)};
    }
    return draft->command->edits ? (Focus){0}
                                 : (Focus){draft->command->subject, .id = draft->subject};
}

/* An outline is drawn as it grows, sound or not; other pictures wait for a sound value. */
static void draw_preview(const Painter *painter, Patch patch)
{
    const Draft *draft = &painter->form->draft;
    if (draw_trial(painter, draft->trial, patch) || draw_trial(painter, draft->last_sound, patch))
        return;
    Pane pane = {draft->app, painter->scratch, draft_job(draft), workpiece(draft)};
    if (pane.focus.schema && !pane_figure(pane, patch))
        pane_scene(pane, patch, NULL);
}

/* One that no field answers for, so that filling in the form will not mend it. */
static bool has_general_refusal(const Draft *draft)
{
    EACH (const Entry, entry, &draft->entries)
        if (entry->applies &&
            (*entry->fault.message || string_equal(entry->field->key, draft->refusal.field)))
            return false;
    return draft->tried && *draft->refusal.message;
}

static const char *help_of(const Painter *painter, const Entry *entry)
{
    const Field *field = entry->field;
    const char *own = chosen(entry) ? chosen(entry)->help
                      : field->explain
                          ? field->explain(painter->scratch, field, painter->form->draft.record)
                          : NULL;
    return own ? own : field->help;
}

static const char *hint_of(const Painter *painter)
{
    const Form *form = painter->form;
    const Entry *entry = form_entry(form);
    const Error *refusal = &form->draft.refusal;
    if (entry && (form->typing || !has_general_refusal(&form->draft)))
        return help_of(painter, entry);
    if (form->at == form_more_row(form))
        return "Enter shows the fields that are seldom needed.";
    return form->draft.tried && *refusal->message
               ? string_printf(painter->scratch, "It cannot be saved yet: %s", refusal->message)
               : form->draft.command->help;
}

void form_draw(Screen *screen, Drawing *drawing)
{
    Form *form = (Form *)screen;
    const Command *command = form->draft.command;
    Patch body = drawing->body;
    bool has_pane = (command->shows_job ||
                     (command->target == ON_JOB && (command->edits || command->subject))) &&
                    body.columns >= FIELDS_COLUMNS + LEAST_PANE;
    Painter painter = {form, drawing, drawing->scratch,
                       has_pane ? MAX(FIELDS_COLUMNS, 2 * body.columns / 5) : body.columns - 1};
    draft_try(&form->draft);
    lay_out(&painter);
    draw_fields(&painter);
    drawing->hint = hint_of(&painter);
    if (has_pane) {
        draw_upright_rule(&screen->app->tty, body.row, painter.width, body.rows);
        draw_preview(&painter, (Patch){painter.width + 2, body.row,
                                       body.columns - painter.width - 3, body.rows});
    }
}
