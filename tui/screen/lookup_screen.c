#include "tui/screen/lookup_screen.h"

#include "tui/screen/dialog.h"
#include "tui/screen/offers.h"

typedef struct {
    Screen screen;
    Draft draft;
    size_t at; /* the entry */
    int place; /* the card that is drawn, or the first line that shows */
    int page;  /* what a page adds to that */
} Lookup;

static Entry *entry_at(const Screen *screen)
{
    const Lookup *lookup = (const Lookup *)screen;
    return &lookup->draft.entries.items[lookup->at];
}

/* Things that stand side by side, and go on to the next row where they must. */
typedef struct {
    Patch room;
    int x, y;
} Flow;

/* Gives the column at which it stands. */
static int flow_take(Flow *flow, int width)
{
    enum {
        BETWEEN = 2
    };
    if (flow->x > flow->room.column && flow->x + width > flow->room.column + flow->room.columns) {
        flow->x = flow->room.column;
        flow->y++;
    }
    flow->x += width + BETWEEN;
    return flow->x - width - BETWEEN;
}

static const char *picked_text(Arena *scratch, const Entry *entry)
{
    const Choice *choices = entry->field->choices;
    return string_printf(scratch, "< %s >",
                         choices
                             ? choice_label(&choices[MAX(choice_find(choices, entry->value), 0)])
                             : entry->value);
}

static void draw_entry(const Lookup *lookup, const Entry *entry, Flow *flow, Drawing *drawing)
{
    enum {
        NUMBER_COLUMNS = 7,
        TEXT_COLUMNS = 12
    };
    const Field *field = entry->field;
    bool current = entry == entry_at(&lookup->screen);
    const char *unit = unit_name(field->unit, app_display(lookup->screen.app)),
               *typed = text_string(&entry->line.text);
    int inner = field->type == FIELD_NUMBER ? NUMBER_COLUMNS : TEXT_COLUMNS;
    const char *box = is_picked(field) ? picked_text(drawing->scratch, entry)
                                       : string_printf(drawing->scratch, "[%*s]%s%s", inner, "",
                                                       *unit ? " " : "", unit);
    int label = utf8_cells(field->label) + 1, x = flow_take(flow, label + utf8_cells(box)) + label;
    draw_text(flow->y, x - label, label, field->label, current ? STYLE_STRONG : STYLE_PLAIN);
    draw_text(flow->y, x, flow->room.columns, box,
              current && is_picked(field) ? STYLE_CURSOR : STYLE_PLAIN);
    if (current) {
        drawing->typing = !is_picked(field);
        drawing->cursor_row = flow->y;
        drawing->cursor_column =
            drawing->typing ? line_draw(drawing->scratch, &entry->line, flow->y, x + 1, inner) : x;
    } else if (!is_picked(field)) {
        draw_text(flow->y, x + 1, inner, typed, STYLE_PLAIN);
    }
}

/* Gives what is left of the body. */
static Patch patch_below(Patch body, int row)
{
    return (Patch){body.column, row, body.columns, MAX(body.row + body.rows - row, 0)};
}

static void draw_cards(Lookup *lookup, const Reply *reply, Drawing *drawing, Patch patch)
{
    Flow flow = {patch, patch.column, patch.row};
    lookup->page = 1;
    lookup->place = CLAMP(lookup->place, 0, (int)reply->cards.count - 1);
    const Card *chosen = &reply->cards.items[lookup->place];
    /* A long list would crowd the figure out, so it goes by in rounds. */
    const int most = 12, first = lookup->place / most * most;
    for (int i = first; i < MIN(first + most, (int)reply->cards.count); i++) {
        const char *title = reply->cards.items[i].title;
        int x = flow_take(&flow, utf8_cells(title));
        draw_text(flow.y, x, patch.columns - x, title,
                  i == lookup->place ? STYLE_CURSOR : STYLE_PLAIN);
    }
    patch = patch_below(patch, flow.y + 2);
    Paper paper = {patch.columns, patch.rows, tty_glyphs(&lookup->screen.app->tty), reply->display};
    if (patch.rows)
        draw_canvas(card_draw(drawing->scratch, chosen, paper), patch.row, patch.column, false);
    drawing->corner =
        string_printf(drawing->scratch, "%d of %zu", lookup->place + 1, reply->cards.count);
}

static void draw_lines(Lookup *lookup, const Reply *reply, Drawing *drawing, Patch patch)
{
    Strings lines = reply_lines(reply, patch.columns);
    int count = (int)lines.count - (lines.count && !*LAST(&lines));
    lookup->page = MAX(patch.rows - 1, 1);
    lookup->place = CLAMP(lookup->place, 0, count - patch.rows);
    for (int i = 0; i < patch.rows && lookup->place + i < count; i++)
        draw_text(patch.row + i, patch.column, patch.columns, lines.items[lookup->place + i],
                  STYLE_PLAIN);
    drawing->corner = lookup->place + patch.rows < count ? "more below" : NULL;
}

/* NULL, with what stands in the way, while the question is not whole. */
static const Reply *reply_to(const Lookup *lookup, Arena *scratch, Error *error)
{
    const Draft *draft = &lookup->draft;
    EACH (const Entry, entry, &draft->entries) {
        if (!*entry->fault.message)
            continue;
        *error = entry->fault;
        if (!*entry->value)
            error_set(error, false, "", "Fill in %s. %s", entry->field->label, entry->field->help);
        return NULL;
    }
    return topic_ask(scratch, draft->command->topic, draft->app->shop, draft->record, error);
}

static void draw_lookup(Screen *screen, Drawing *drawing)
{
    Lookup *lookup = (Lookup *)screen;
    Patch body = {1, drawing->body.row, drawing->body.columns - 2, drawing->body.rows};
    Flow flow = {body, body.column, body.row};
    EACH (const Entry, entry, &lookup->draft.entries)
        draw_entry(lookup, entry, &flow, drawing);
    const Field *field = entry_at(screen)->field;
    draw_text(flow.y + 1, body.column, body.columns,
              field->if_empty ? string_printf(drawing->scratch, "%s If empty: %s.", field->help,
                                              field->if_empty)
                              : field->help,
              STYLE_FAINT);
    draw_rule(&screen->app->tty, flow.y + 2, 0, drawing->body.columns - 1);
    body = patch_below(body, flow.y + 3);
    Error error;
    const Reply *reply = reply_to(lookup, drawing->scratch, &error);
    drawing->hint = lookup->draft.command->topic->caveat;
    if (!reply)
        draw_prose(drawing->scratch, body, error.message, STYLE_PLAIN);
    else if (reply->cards.count && reply->cards.items[0].figure)
        draw_cards(lookup, reply, drawing, body);
    else
        draw_lines(lookup, reply, drawing, body);
}

/* In a number a q still goes back, unless it carries on a word such as sqrt. */
static bool lookup_key(Screen *screen, Key key)
{
    Lookup *lookup = (Lookup *)screen;
    Entry *entry = entry_at(screen);
    const Line *line = &entry->line;
    bool in_word = line->cursor && is_letter(line->text.bytes[line->cursor - 1]);
    if (key == '?' || (key == 'q' && entry->field->type == FIELD_NUMBER && !in_word))
        return false;
    const char *before = entry->value;
    if (is_picked(entry->field) ? !offers_key(&lookup->draft, entry, key)
                                : !line_edit(&entry->line, key))
        return false;
    if (!is_picked(entry->field))
        draft_typed(&lookup->draft, entry);
    lookup->place = before == entry->value ? lookup->place : 0;
    return true;
}

static void next_field(Screen *screen)
{
    Lookup *lookup = (Lookup *)screen;
    size_t count = lookup->draft.entries.count;
    lookup->at = (lookup->at + (screen->pressed == K_BACK_TAB ? count - 1 : 1)) % count;
    Line *line = &entry_at(screen)->line;
    line_set(line, text_string(&line->text));
}

static void move(Screen *screen)
{
    Lookup *lookup = (Lookup *)screen;
    Key key = screen->pressed;
    int by = key == K_PAGE_DOWN || key == K_PAGE_UP ? lookup->page : 1;
    lookup->place = MAX(lookup->place + (key == K_DOWN || key == K_PAGE_DOWN ? by : -by), 0);
}

static bool at_choice(const Screen *screen)
{
    return is_picked(entry_at(screen)->field);
}

static const Binding lookup_keys[] = {
    {"Up/Down", K_DOWN, K_UP, "more", "The next answer, or the one before", move},
    {"PgDn", K_PAGE_DOWN, K_PAGE_UP, .help = "A page of answers on; PgUp goes back", move},
    {"Enter", K_ENTER, K_TAB, "next field", "To the next field, and round again (also Tab)",
     next_field},
    {"", K_BACK_TAB, .act = next_field},
    {"Left/Right", K_RIGHT, .label = "choose",
     "Goes through the choices; so do Space and first letters", .offered = at_choice},
    {"Ctrl-U", .help = "Empties the field"},
    {"Esc", K_ESCAPE, 'q', "back", "Back to the topics", screen_close},
    {0},
};

static void settle(Screen *screen)
{
    draft_settle(&((Lookup *)screen)->draft);
}

/* The thickness goes along from topic to topic. */
static void ask(App *app, Arena *arena, const Command *command, Word *thickness)
{
    Lookup lookup = {{app,
                      command->topic->title,
                      "lookup",
                      {lookup_keys},
                      .settle = settle,
                      .draw = draw_lookup,
                      .key = lookup_key},
                     .page = 1};
    draft_open(&lookup.draft, app, command, 0, &(Words){thickness, thickness->value != NULL});
    screen_run(&lookup.screen);
    EACH (const Entry, entry, &lookup.draft.entries)
        if (string_equal(entry->field->key, thickness->key) && !*entry->fault.message)
            thickness->value = string_copy(arena, entry->value);
    draft_close(&lookup.draft);
}

void lookup_visit(App *app)
{
    static const Column columns[] = {{"topic"}, {"what it gives"}};
    Arena *arena = arena_new();
    Table *topics = table_new(arena, columns, COUNT_OF(columns));
    Word thickness = {"thickness"};
    for (int i = 1; topic_commands[i].name; i++)
        table_add(topics, (Row){i, .cells = (Cell[]){TEXT_CELL(topic_commands[i].topic->title),
                                                     TEXT_CELL(topic_commands[i].help)}});
    for (int id = 0; (id = dialog_pick(app, (Picking){"Look up", topics, id}));)
        ask(app, arena, &topic_commands[id], &thickness);
    arena_free(arena);
}

void lookup_act(Screen *screen)
{
    lookup_visit(screen->app);
}
