#include "tui/screen/screen.h"

#include "tui/command/kiosk.h"
#include "tui/screen/reader.h"

enum {
    LEAST_COLUMNS = 40,
    LEAST_ROWS = 12,
    HEAD_ROWS = 2,
    MOST_HINT_ROWS = 4,
    MESSAGE_AT = 2,
    LOOK_ROUND_MS = 1000
};

/* A place that a click turns into a key. */
typedef struct {
    int row, from, to;
    Key key;
} Spot;

typedef LIST(Spot) Spots;

void screen_close(Screen *screen)
{
    screen->done = true;
}

static void redraw(Screen *screen)
{
    tty_refit(&screen->app->tty);
}

static bool has_topic(const Screen *screen)
{
    return screen->topic != NULL;
}

static const Binding everywhere[] = {
    {"?", '?', K_F1, "help", "Help for this screen (also F1)", reader_help, has_topic},
    {"q", 'q', K_ESCAPE, "back", "Back (also Esc)", screen_close},
    {"Ctrl-L", CONTROL('L'), .help = "Draws the screen again", redraw},
    {0},
};

static void add_bindings(Arena *arena, Bindings *all, const Screen *screen, const Binding *list)
{
    for (; list && list->name; list++) {
        bool wanted = !list->offered || list->offered(screen);
        EACH (const Binding *, earlier, all)
            wanted = wanted && (!list->key ||
                                ((*earlier)->key != list->key && (*earlier)->also != list->key));
        if (wanted)
            PUSH(arena, all, list);
    }
}

Bindings screen_bindings(Arena *arena, const Screen *screen)
{
    Bindings all = {0};
    bool modal = screen->is_modal && screen->is_modal(screen);
    for (size_t i = 0; i < BINDING_LISTS; i++)
        add_bindings(arena, &all, screen, modal ? screen->modal_bindings : screen->bindings[i]);
    add_bindings(arena, &all, screen, everywhere);
    return all;
}

int draw_prose(Arena *scratch, Patch patch, const char *text, Style style)
{
    Strings lines = utf8_wrap(scratch, text, MAX(patch.columns, 1));
    int count = MIN((int)lines.count, patch.rows);
    for (int i = 0; i < count; i++)
        draw_text(patch.row + i, patch.column, patch.columns, lines.items[i], style);
    return MAX(count, 0);
}

static const char *trail_of(Arena *scratch, const Screen *screen)
{
    const char *before = screen->beneath ? trail_of(scratch, screen->beneath) : "";
    bool home_in_job = !screen->beneath && screen->app->job;
    const char *title = home_in_job ? screen->app->job->name : screen->title;
    return !title ? before : string_printf(scratch, "%s%s%s", before, *before ? " > " : "", title);
}

static void draw_head(const Screen *screen, const Drawing *drawing, Spots *spots)
{
    const Tty *tty = &screen->app->tty;
    const char *corner = drawing->corner ? drawing->corner : "",
               *trail = trail_of(drawing->scratch, screen);
    int corner_at = MAX(tty->columns / 2, tty->columns - 1 - utf8_cells(corner));
    /* The end of the trail says most. */
    while (utf8_cells(trail) > corner_at - 1)
        utf8_next(&trail);
    draw_text(0, 0, corner_at - 1, trail, STYLE_TITLE);
    draw_text(0, corner_at, tty->columns - corner_at, corner, STYLE_PLAIN);
    if (!screen->tabs)
        draw_rule(tty, 1, 0, tty->columns - 1);
    for (int i = 0, x = 0; screen->tabs && screen->tabs[i]; i++) {
        bool named = tty->columns >= 80 || i == screen->tab;
        int start = x;
        x = draw_text(1, x, 1, string_printf(drawing->scratch, "%d", i + 1),
                      i == screen->tab ? STYLE_CURSOR : STYLE_KEY);
        x = draw_text(1, x, tty->columns - x,
                      named ? string_printf(drawing->scratch, " %s", screen->tabs[i]) : "",
                      i == screen->tab ? STYLE_CURSOR : STYLE_PLAIN);
        PUSH(drawing->scratch, spots, (Spot){1, start, x, (Key)('1' + i)});
        x += tty->columns >= 90 ? 2 : 1;
    }
}

static int bar_width(const Binding *binding)
{
    return utf8_cells(binding->name) + utf8_cells(binding->label) + 3;
}

/* Fills a row with bindings from `*next` on, and gives the column after them. */
static int draw_bar_row(Arena *scratch, const Bindings *bindings, size_t *next, size_t end,
                        Patch row, Spots *spots)
{
    int x = row.column;
    for (; *next < end && x + bar_width(bindings->items[*next]) - 2 <= row.column + row.columns;
         ++*next) {
        const Binding *binding = bindings->items[*next];
        PUSH(scratch, spots, (Spot){row.row, x, x + bar_width(binding) - 2, binding->key});
        x = draw_text(row.row, x, row.columns, binding->name, STYLE_KEY);
        x = draw_text(row.row, x + 1, row.columns, binding->label, STYLE_PLAIN) + 2;
    }
    return x;
}

/* The last two, help and back, always show. The others spill upward where that row is free. */
static void draw_bar(const Screen *screen, Arena *scratch, bool two_rows, Spots *spots)
{
    const Tty *tty = &screen->app->tty;
    Bindings all = screen_bindings(scratch, screen), labelled = {0};
    int total = 0, kept_width = 0, width = tty->columns - 1;
    for (int late = 0; late < 2; late++) {
        EACH (const Binding *, binding, &all) {
            Key key = (*binding)->key, also = (*binding)->also;
            if ((*binding)->label &&
                late == (key == '?' || key == K_F1 || key == K_ESCAPE || also == K_ESCAPE)) {
                PUSH(scratch, &labelled, *binding);
                total += bar_width(*binding);
            }
        }
    }
    size_t next = 0, kept = labelled.count - MIN(labelled.count, 2);
    for (size_t i = kept; i < labelled.count; i++)
        kept_width += bar_width(labelled.items[i]);
    if (two_rows && total - 2 > width)
        draw_bar_row(scratch, &labelled, &next, kept, (Patch){0, tty->rows - 2, width}, spots);
    int x = draw_bar_row(scratch, &labelled, &next, kept,
                         (Patch){0, tty->rows - 1, width - kept_width}, spots);
    draw_bar_row(scratch, &labelled, &kept, labelled.count, (Patch){x, tty->rows - 1, width - x},
                 spots);
}

/* Between the rule and the key bar. A long text covers the foot of the body. */
static void draw_note(const Tty *tty, Arena *scratch, const char *text, Style style)
{
    int rows = (int)CLAMP(utf8_wrap(scratch, text, tty->columns - 1).count, 1, MOST_HINT_ROWS),
        top = tty->rows - 1 - rows;
    for (int i = 0; i < rows; i++)
        draw_text(top + i, 0, tty->columns, string_printf(scratch, "%*s", tty->columns, ""),
                  STYLE_PLAIN);
    draw_rule(tty, top - 1, 0, tty->columns - 1);
    draw_prose(scratch, (Patch){0, top, tty->columns - 1, rows}, text, style);
}

/* A short message stands in the rule: right after a change, the keys are wanted most. */
static void draw_foot(const Screen *screen, const Drawing *drawing, Spots *spots)
{
    const App *app = screen->app;
    const Tty *tty = &app->tty;
    const char *hint = drawing->hint ? drawing->hint : "",
               *spaced = string_printf(drawing->scratch, " %s ", app->message);
    Style style = app->message_is_error ? STYLE_ERROR : STYLE_STRONG;
    int room = tty->columns - 1 - 2 * MESSAGE_AT;
    bool in_rule = *app->message && !*hint && utf8_cells(spaced) <= room,
         in_note = *app->message && !in_rule;
    draw_note(tty, drawing->scratch, in_note ? app->message : hint, in_note ? style : STYLE_PLAIN);
    if (in_rule)
        draw_text(tty->rows - 3, MESSAGE_AT, room, spaced, style);
    draw_bar(screen, drawing->scratch, !in_note && !*hint, spots);
}

static void draw_progress(void *owner, const char *line)
{
    const Tty *tty = &((const App *)owner)->tty;
    Arena *scratch = arena_new();
    draw_note(tty, scratch, line, STYLE_PLAIN);
    draw_text(tty->rows - 1, 0, tty->columns - 1,
              string_printf(scratch, "%-*s", tty->columns - 1, "Esc cancel"), STYLE_PLAIN);
    draw_end(tty->rows - 2, 0, false);
    arena_free(scratch);
}

static bool is_stopped(void *owner)
{
    return keyboard_says_stop(&((App *)owner)->tty.keyboard);
}

Meter screen_meter(App *app)
{
    return (Meter){app, draw_progress, is_stopped};
}

static bool is_too_small(const Tty *tty)
{
    return tty->columns < LEAST_COLUMNS || tty->rows < LEAST_ROWS;
}

static Spots draw_screen(Screen *screen, Arena *scratch)
{
    const Tty *tty = &screen->app->tty;
    Drawing drawing = {.scratch = scratch,
                       .body = {0, HEAD_ROWS, tty->columns, tty->rows - HEAD_ROWS - 3}};
    Spots spots = {0};
    draw_begin();
    if (is_too_small(tty)) {
        draw_prose(scratch, (Patch){0, 0, tty->columns, tty->rows},
                   "The window is too small. Make it larger; nothing is lost.", STYLE_PLAIN);
    } else {
        screen->draw(screen, &drawing);
        draw_head(screen, &drawing, &spots);
        draw_foot(screen, &drawing, &spots);
    }
    draw_end(drawing.cursor_row, drawing.cursor_column, drawing.typing);
    return spots;
}

static void dispatch(Screen *screen, Arena *scratch, Key key)
{
    screen->app->message[0] = '\0';
    screen->pressed = key;
    if (screen->key && screen->key(screen, key))
        return;
    Bindings bindings = screen_bindings(scratch, screen);
    EACH (const Binding *, binding, &bindings) {
        if ((*binding)->act && (key == (*binding)->key || key == (*binding)->also)) {
            screen->binding = *binding;
            (*binding)->act(screen);
            return;
        }
    }
}

static Key clicked_key(const Keyboard *keyboard, const Spots *spots)
{
    EACH (const Spot, spot, spots)
        if (spot->row == keyboard->click_row && keyboard->click_column >= spot->from &&
            keyboard->click_column < spot->to)
            return spot->key;
    return K_CLICK;
}

/* Deals with what is not for the screen, and gives K_NONE for it. */
static Key next_key(App *app, const Spots *spots)
{
    Key key = keyboard_read(&app->tty.keyboard, LOOK_ROUND_MS);
    if (key == K_SUSPEND && !is_kiosk()) {
        tty_leave(&app->tty);
        raise(SIGTSTP);
        tty_resume(&app->tty);
    } else if (key == K_RESIZE) {
        tty_refit(&app->tty);
    }
    app->ending |= key == K_HANG_UP;
    app->interrupted |= key == K_INTERRUPT;
    if (!app->ending && !keyboard_has_more(&app->tty.keyboard))
        app_look_round(app);
    if (key > K_CLICK || is_too_small(&app->tty))
        return K_NONE;
    return key == K_CLICK ? clicked_key(&app->tty.keyboard, spots) : key;
}

/* False if that has closed it. */
static bool settle(Screen *screen)
{
    if (screen->settle)
        screen->settle(screen);
    return !screen->done;
}

void screen_run(Screen *screen)
{
    App *app = screen->app;
    Arena *drawn = NULL;
    Spots spots = {0};
    int drawn_generation = -1;
    screen->beneath = app->top;
    screen->done = false;
    app->top = screen;
    for (bool stale = true; !screen->done && !app->ending && settle(screen);) {
        /* Keys that were typed ahead are obeyed first; only their outcome is drawn. */
        if ((stale || drawn_generation != app->generation) && !app->interrupted &&
            !keyboard_has_more(&app->tty.keyboard)) {
            arena_free(drawn);
            drawn = arena_new();
            spots = draw_screen(screen, drawn);
            drawn_generation = app->generation;
            stale = false;
        }
        Key key = app->interrupted ? K_ESCAPE : next_key(app, &spots);
        stale |= key != K_NONE || tty_is_wiped();
        if (key != K_NONE && settle(screen)) {
            Arena *scratch = arena_new();
            dispatch(screen, scratch, key);
            arena_free(scratch);
        }
    }
    arena_free(drawn);
    app->top = screen->beneath;
}
