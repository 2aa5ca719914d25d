#include "tui/screen/print_screen.h"

#include "core/job/param.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"
#include "tui/screen/listing.h"
#include "tui/screen/pane.h"

static const Field print_fields[] = {
    DRAWING_FILES(PrintWords, NULL),
    DRAWING_CHOICES(PrintWords, NULL),
    DRAWING_CORRECTIONS(PrintWords, NULL),
    DRAWING_READING(PrintWords),
};

Words print_spell(const App *app, const PrintWords *words)
{
    Words spelled = {0};
    for (const Field *field = print_fields; field < print_fields + COUNT_OF(print_fields); field++)
        PUSH(words->arena, &spelled,
             (Word){field->key, field_write(words->arena, field, app->shop, words)});
    return spelled;
}

/* The index of one of the choices, or of `other` after them; `current` on Esc. */
static int pick_choice(App *app, Arena *arena, const char *title, const Choice *choices,
                       const char *other, int current)
{
    static const Column column = {"taken as"};
    Table *table = table_new(arena, &column, 1);
    for (const Choice *choice = choices; choice->word; choice++)
        table_add(table,
                  (Row){(int)table->rows.count + 1, .cells = &(Cell)TEXT_CELL(choice->word)});
    if (other)
        table_add(table, (Row){(int)table->rows.count + 1, .cells = &(Cell)TEXT_CELL(other)});
    int picked = dialog_pick(app, (Picking){title, table, current + 1});
    return picked ? picked - 1 : current;
}

typedef struct {
    Listing listing;
    PrintWords *words;
    const Print *print;
    DrawnViews views; /* as they stand; there may be too few */
} Figures;

static const Table *load_figures(Listing *listing, Arena *arena)
{
    const Figures *figures = (const Figures *)listing;
    return print_figure_table(arena, figures->print, &figures->views);
}

static void draw_figures(Screen *screen, Drawing *drawing)
{
    Figures *figures = (Figures *)screen;
    Sketch sketch = {drawing->scratch};
    Patch table = drawing->body;
    print_sketch(&sketch, figures->print, (size_t)listing_id(screen));
    pane_sketch(screen->app, &sketch, listing_share(&figures->listing, &table));
    drawing->hint = "Two or three figures are views, each along another axis.";
    listing_draw(&figures->listing, drawing, table);
}

static const char *spell_views(const Figures *figures)
{
    Arena *arena = figures->words->arena;
    Strings said = {0};
    for (size_t i = 0; i < figures->print->figures.count; i++) {
        const char *role = print_role(&figures->print->figures.items[i], &figures->views);
        if (choice_find(aspects, role) >= 0)
            PUSH(arena, &said, string_printf(arena, "%s:%zu", role, i + 1));
    }
    return said.count ? string_join(arena, &said, ",") : NULL;
}

/* The figure that was seen along the same axis gives way. */
static void name_figure(Screen *screen)
{
    Figures *figures = (Figures *)screen;
    Arena *arena = figures->words->arena;
    const Cluster *figure = &figures->print->figures.items[listing_id(screen) - 1];
    DrawnViews before = figures->views, *views = &figures->views;
    int was = choice_find(aspects, print_role(figure, views));
    was = was < 0 ? ASPECT_COUNT : was;
    Aspect aspect = (Aspect)pick_choice(screen->app, arena,
                                        string_printf(arena, "Figure %d", listing_id(screen)),
                                        aspects, "set aside", was);
    if ((int)aspect == was)
        return;
    views->count = 0;
    if (aspect < ASPECT_COUNT)
        views->items[views->count++] = (DrawnView){aspect, figure->lines, figure->box};
    for (size_t i = 0; i < before.count; i++)
        if (before.items[i].lines.items != figure->lines.items)
            drawn_add(views, before.items[i], &(Error){0});
    figures->words->drawing.views = spell_views(figures);
    figures->listing.generation = 0;
}

void print_correct_views(App *app, PrintWords *words, const Print *print)
{
    static const Binding keys[] = {{"Enter", K_ENTER, .label = "change",
                                    "Says which view this figure is", name_figure, listing_has_row},
                                   {"Esc", K_ESCAPE, 'q', "done", .act = screen_close},
                                   {0}};
    Figures figures = {.words = words, print, print->readings.items[0]};
    listing_open(&figures.listing, (Screen){app, "Views", "drawings", {keys}, .draw = draw_figures},
                 load_figures);
    screen_run(&figures.listing.screen);
    listing_close(&figures.listing);
}

/* The list comes back until Esc. */
void print_correct_lines(App *app, PrintWords *words, const Print *print)
{
    Arena *arena = words->arena;
    LineStyles styles = print->styles;
    UNSHARE(arena, &styles);
    for (int picked = 0; (picked = dialog_pick(
                              app, (Picking){"Lines", linestyle_table(arena, &styles), picked}));) {
        LineStyle *style = &styles.items[picked - 1];
        LineUse use =
            (LineUse)pick_choice(app, arena, style->name, line_uses, NULL, (int)style->use);
        if (use == style->use)
            continue;
        style->use = use;
        style->why = AS_TOLD;
        /* The figures may now be others, with other numbers. */
        words->drawing.views = print->sheet ? NULL : words->drawing.views;
        for (use = 0; use < LINE_USES; use++)
            words->drawing.named[use] = linestyles_told(arena, &styles, use);
    }
}

void print_correct_options(App *app, PrintWords *words)
{
    static const char *const keys[] = {"angle", "frame",     "strays",  "units",
                                       "scale", "tolerance", "encoding"};
    Field fields[COUNT_OF(keys)];
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        fields[i] = *fields_find(&(Fields)FIELDS(print_fields, PrintWords), keys[i]);
        fields[i].fallback = field_write(words->arena, &fields[i], app->shop, words);
    }
    const Command asking = {"", "Options", "Reads the drawing again.",
                            .arguments = FIELDS(fields, PrintWords)};
    PrintWords next = *words;
    Error error;
    if (!form_ask(app, words->arena, &asking, &next))
        return;
    if (!fields_evaluate(&asking.arguments, app->job ? app->job : app->shop, &next, &error)) {
        app_complain(app, &error);
        return;
    }
    if (!next.drawing.second &&
        (next.drawing.angle != words->drawing.angle || next.drawing.frame != words->drawing.frame ||
         next.drawing.strays != words->drawing.strays))
        next.drawing.views = NULL;
    *words = next;
}
