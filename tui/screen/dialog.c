#include "tui/screen/dialog.h"

#include "tui/screen/listing.h"

typedef struct {
    Listing listing;
    Picking picking;
    int picked;
} Picker;

static const Table *load_choices(Listing *listing, Arena *arena)
{
    (void)arena;
    return ((Picker *)listing)->picking.table;
}

static void draw_picker(Screen *screen, Drawing *drawing)
{
    Picker *picker = (Picker *)screen;
    Patch list = drawing->body;
    if (picker->picking.show && listing_has_row(screen)) {
        /* Two rows stay free of the search, for what it says. */
        Patch about = {0, list.row + list.rows - 2, list.columns - 1, 2}, picture = list;
        picture.rows = list.rows -= about.rows;
        list.columns = list.columns / 2 - 1;
        picture.column = list.columns + 2;
        picture.columns -= picture.column + 1;
        draw_upright_rule(&screen->app->tty, list.row, list.columns, list.rows);
        draw_prose(drawing->scratch, about,
                   picker->picking.show(screen->app, drawing->scratch, listing_id(screen), picture),
                   STYLE_STRONG);
    }
    listing_draw(&picker->listing, drawing, list);
}

static void pick(Screen *screen)
{
    Picker *picker = (Picker *)screen;
    picker->picked = listing_id(screen);
    screen->done = true;
}

static const Binding picker_keys[] = {
    {"Enter", K_ENTER, .label = "choose", .act = pick, listing_has_row},
    {"Up/Down", K_DOWN, .label = "move"},
    {"Letters", .label = "narrow the list"},
    {"Esc", K_ESCAPE, 'q', "back", .act = screen_close},
    {0},
};

int dialog_pick(App *app, Picking picking)
{
    Picker picker = {.picking = picking};
    listing_open(&picker.listing,
                 (Screen){app, picking.title, .bindings = {picker_keys}, .draw = draw_picker},
                 load_choices);
    picker.listing.typing_searches = true;
    picker.listing.name_column = picking.name_column;
    picker.listing.wanted = picking.current;
    picker.listing.if_empty = "There is nothing to choose from yet.";
    if (picking.first_key)
        line_edit(&picker.listing.search, picking.first_key);
    screen_run(&picker.listing.screen);
    listing_close(&picker.listing);
    return picker.picked;
}

int dialog_pick_record(App *app, const Schema *schema, const char *none, Picking picking)
{
    Arena *arena = arena_new();
    const Job *job = app->job ? app->job : app->shop;
    const Shelf *shelf = job_shelf(job, schema);
    Column column = {schema->noun};
    Table *table = table_new(arena, &column, 1);
    if (none)
        table_add(table, (Row){PICKED_NONE, .cells = &(Cell)TEXT_CELL(none)});
    EACH_RECORD (const Record, record, shelf)
        table_add(table, (Row){record->id, .cells = &(Cell)TEXT_CELL(string_copy(
                                               arena, job_label(arena, job, schema, record)))});
    picking.table = table;
    int picked = dialog_pick(app, picking);
    arena_free(arena);
    return picked;
}

typedef struct {
    Screen screen;
    const char *question, *answers[2];
    bool yes, confirmed;
} Question;

static void draw_question(Screen *screen, Drawing *drawing)
{
    const Question *question = (const Question *)screen;
    Patch body = drawing->body;
    int y = body.row + 2 +
            draw_prose(drawing->scratch, (Patch){2, body.row + 1, body.columns - 4, body.rows - 4},
                       question->question, STYLE_PLAIN);
    for (int i = 0; i < 2; i++) {
        draw_text(y + i, 2, 1, i == question->yes ? ">" : " ", STYLE_STRONG);
        draw_text(y + i, 4, body.columns - 5, question->answers[i],
                  i == question->yes ? STYLE_CURSOR : STYLE_PLAIN);
    }
    drawing->cursor_row = y + question->yes;
    drawing->cursor_column = 2;
}

static void move_answer(Screen *screen)
{
    ((Question *)screen)->yes = screen->pressed == K_DOWN || screen->pressed == CONTROL('N');
}

static void answer(Screen *screen)
{
    Question *question = (Question *)screen;
    question->confirmed = question->yes;
    screen->done = true;
}

static const Binding question_keys[] = {
    {"Up/Down", K_DOWN, CONTROL('N'), "move", .act = move_answer},
    {"Up", K_UP, CONTROL('P'), .act = move_answer},
    {"Enter", K_ENTER, .label = "choose", .act = answer},
    {"Esc", K_ESCAPE, 'q', "back", .act = screen_close},
    {0},
};

bool dialog_confirm(App *app, const char *text, const char *no, const char *yes)
{
    Question question = {
        {app, .bindings = {question_keys}, .draw = draw_question}, text, {no, yes}};
    app->interrupted = false;
    keyboard_flush(&app->tty.keyboard);
    screen_run(&question.screen);
    return question.confirmed;
}
