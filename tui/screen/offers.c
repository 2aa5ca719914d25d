#include "tui/screen/offers.h"

#include "tui/screen/desk.h"
#include "tui/screen/dialog.h"

static const char *meaning_of(Arena *arena, const Job *job, const Field *field,
                              const Choice *choice, const Record *record)
{
    if (record && field->target && field->target->whereabouts)
        return string_copy(arena, field->target->whereabouts(job, record));
    return choice ? choice->help : NULL;
}

/* The values that a field may be given, with what each is called. */
static Table *offers_of(Arena *arena, const Draft *draft, const Field *field, Strings *values)
{
    enum {
        MOST_EDGES = 100000
    };
    static const Column columns[] = {{"choice"}, {"meaning"}};
    const Job *job = draft_job(draft);
    static const Column placed[] = {{"choice"}, {"in"}};
    bool is_placed = field->target && field->target->whereabouts;
    Table *table =
        table_new(arena, is_placed ? placed : columns, field->choices || is_placed ? 2 : 1);
    const Schema *target = field->target ? field_target(field, job) : NULL;
    const Shelf *shelf = target ? job_shelf(job, target) : NULL;
    for (int i = field->if_empty ? -1 : 0; i < MOST_EDGES; i++) {
        const Record *record = i < 0 ? NULL : shelf_at(shelf, (size_t)i);
        if (i >= 0 && (field->choices ? !field->choices[i].word : shelf && !record))
            break;
        bool allowed = i < 0 || !field->allows || field->allows(job, draft->record, i);
        if (!allowed && !field->choices && !shelf)
            break;
        const Choice *choice = i >= 0 && field->choices ? &field->choices[i] : NULL;
        const char *value =
            string_copy(arena, i < 0    ? ""
                               : choice ? choice->word
                               : record ? job_reference(arena, job, target, record->id)
                                        : letter_text(i).text);
        const char *label = i < 0    ? field->if_empty
                            : choice ? choice_label(choice)
                            : record ? job_label(arena, job, target, record)
                                     : value;
        if (allowed) {
            PUSH(arena, values, value);
            table_add(table, (Row){(int)values->count,
                                   .cells = (Cell[]){
                                       TEXT_CELL(string_copy(arena, label)),
                                       TEXT_CELL(meaning_of(arena, job, field, choice, record))}});
        }
    }
    return table;
}

/* The next offer after `current` whose name begins with the key; from 1, or 0. */
static int offer_starting(const Table *offers, int current, Key key)
{
    char initial[] = {(char)key, '\0'};
    for (size_t i = 0; i < offers->rows.count && key < 0x80; i++) {
        const Row *row = &offers->rows.items[((size_t)current + i) % offers->rows.count];
        if (string_starts_folded(row->cells[0].text, initial))
            return row->id;
    }
    return 0;
}

static bool pick_from_own_list(Draft *draft, Entry *entry)
{
    const Field *field = entry->field;
    const Desk *desk = draft->app->job && field->choices ? desk_of(draft->app->job) : NULL;
    int choice = desk ? choice_find(field->choices, entry->value) : -1;
    if (!desk || !desk->pick || !desk->pick(draft->app, field, draft->record, &choice))
        return false;
    draft_settle(draft);
    if (choice >= 0)
        draft_set(draft, entry, field->choices[choice].word);
    return true;
}

bool offers_key(Draft *draft, Entry *entry, Key key)
{
    int by = key == K_LEFT ? -1 : key == K_RIGHT || key == ' ';
    if (!by && (!key_is_text(key) || key == '?'))
        return false;
    if (key == '/' && pick_from_own_list(draft, entry))
        return true;
    Arena *arena = arena_new();
    Strings values = {0};
    const Table *offers = offers_of(arena, draft, entry->field, &values);
    int current = 0, count = (int)values.count, picked;
    for (int i = 0; i < count; i++)
        current = string_equal_folded(values.items[i], entry->value) ? i + 1 : current;
    if (by)
        picked = count ? (current - 1 + by + 2 * count) % count + 1 : 0;
    else if (key == '/' || entry->field->type == FIELD_REF)
        picked =
            dialog_pick(draft->app, (Picking){entry->field->label, offers, key == '/' ? current : 0,
                                              key == '/' ? K_NONE : key});
    else
        picked = offer_starting(offers, current, key);
    draft_settle(draft);
    if (picked > 0 && picked <= count)
        draft_set(draft, entry, values.items[picked - 1]);
    arena_free(arena);
    return picked || key != 'q' || entry->field->type == FIELD_REF;
}
