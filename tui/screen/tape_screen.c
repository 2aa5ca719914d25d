#include "tui/screen/tape_screen.h"

#include "core/toolpath/tape_picture.h"
#include "tui/screen/pane.h"
#include "tui/screen/reader.h"

enum {
    MOST_ZOOM = 8,
    REMARK_ROWS = 3
};

typedef struct {
    Screen screen;
    const Exported *made;
    size_t shown;
    TapeView view;
    bool wanted;
} TapeScreen;

static const Tape *tape_of(const Screen *screen)
{
    const TapeScreen *own = (const TapeScreen *)screen;
    return &own->made->tapes.tapes.items[own->shown];
}

/* The gravest first: what is withheld, this program's warnings, notes, and then the others'. */
static Strings remarks_of(const TapeScreen *own, Arena *scratch)
{
    const Exported *made = own->made;
    const Strings *its = &tape_of(&own->screen)->verdict.warnings;
    Strings remarks = {0};
    EACH (const char *const, fault, &made->tapes.withheld)
        PUSH(scratch, &remarks, string_printf(scratch, "Withheld: %s.", *fault));
    EACH (const char *const, warning, its)
        PUSH(scratch, &remarks, *warning);
    EACH (const char *const, note, &made->notes)
        PUSH(scratch, &remarks, *note);
    size_t others = made->warnings.count - its->count;
    if (others)
        PUSH(scratch, &remarks,
             string_printf(scratch, "The report (r) has %zu other warning%s.", others,
                           plural(others)));
    return remarks;
}

/* At the foot of the patch. Gives the rows that they take. */
static int draw_remarks(const TapeScreen *own, Arena *scratch, Patch patch)
{
    Strings remarks = remarks_of(own, scratch), lines = {0};
    EACH (const char *, remark, &remarks) {
        Strings wrapped = utf8_wrap(scratch, *remark, patch.columns);
        EACH (const char *, line, &wrapped)
            PUSH(scratch, &lines, *line);
    }
    if (lines.count > REMARK_ROWS)
        lines.items[REMARK_ROWS - 1] = "There is more: r shows it all.";
    int rows = (int)MIN(lines.count, REMARK_ROWS);
    for (int i = 0; i < rows; i++)
        draw_text(patch.row + patch.rows - rows + i, 0, patch.columns, lines.items[i],
                  STYLE_STRONG);
    return rows;
}

static const char *title_of(const TapeScreen *own, Arena *scratch)
{
    const Tape *tape = tape_of(&own->screen);
    const char *tools = own->view.only ? own->view.only->name
                        : tape->tools.count == 1
                            ? tape->tools.items->name
                            : string_printf(scratch, "%zu tools", tape->tools.count);
    return string_printf(scratch, "%s: %s", tape->name ? tape->name : tape->title, tools);
}

static void draw_tape(Screen *screen, Drawing *drawing)
{
    const TapeScreen *own = (TapeScreen *)screen;
    const Tape *tape = tape_of(screen);
    Arena *scratch = drawing->scratch;
    Display display = app_display(screen->app);
    Patch patch = drawing->body;
    patch.columns--;
    const char *legend = tape_legend(scratch, tape, own->view, tty_glyphs(&screen->app->tty));
    int legend_at = MAX(0, patch.columns - utf8_cells(legend));
    draw_text(patch.row, 0, legend_at - 2, title_of(own, scratch), STYLE_STRONG);
    draw_text(patch.row, legend_at, patch.columns - legend_at, legend, STYLE_PLAIN);
    patch.rows -= draw_remarks(own, scratch, patch) + 1;
    draw_text(patch.row + patch.rows, 0, patch.columns, tape_reach_text(scratch, tape, display),
              STYLE_PLAIN);
    patch.rows--;
    draw_canvas(tape_picture(scratch, tape, own->view, pane_paper(screen->app, patch)),
                patch.row + 1, patch.column, false);
    drawing->hint = string_printf(scratch, "Checked. %s. Make a dry run first.",
                                  tape_summary(scratch, tape, display));
    if (own->made->tapes.tapes.count > 1)
        drawing->corner = string_printf(scratch, "program %zu of %zu", own->shown + 1,
                                        own->made->tapes.tapes.count);
}

static void accept(Screen *screen)
{
    ((TapeScreen *)screen)->wanted = screen->done = true;
}

static void toggle_path(Screen *screen)
{
    ((TapeScreen *)screen)->view.bare ^= true;
}

static bool has_several(const Screen *screen)
{
    return ((const TapeScreen *)screen)->made->tapes.tapes.count > 1;
}

static void turn_over(Screen *screen)
{
    TapeScreen *own = (TapeScreen *)screen;
    size_t count = own->made->tapes.tapes.count;
    *own = (TapeScreen){*screen, own->made,
                        (own->shown + (screen->pressed == 'n' ? 1 : count - 1)) % count};
}

static bool has_tools(const Screen *screen)
{
    return tape_of(screen)->tools.count > 1;
}

static void next_tool(Screen *screen)
{
    TapeScreen *own = (TapeScreen *)screen;
    const Tools *tools = &tape_of(screen)->tools;
    const Tool **only = &own->view.only;
    *only = !*only ? tools->items : *only == &LAST(tools) ? NULL : *only + 1;
}

static bool steer(Screen *screen, Key key)
{
    TapeScreen *own = (TapeScreen *)screen;
    Vec2 way = {(key == K_RIGHT) - (key == K_LEFT), (key == K_UP) - (key == K_DOWN)};
    int closer = (key == '+' || key == '=') - (key == '-');
    Vec2 pan = step2(own->view.pan, way, 0.25 / exp2(own->view.zoom));
    own->view.zoom = CLAMP(own->view.zoom + closer, 0, MOST_ZOOM);
    own->view.pan =
        own->view.zoom ? vec2(CLAMP(pan.x, -0.5, 0.5), CLAMP(pan.y, -0.5, 0.5)) : vec2(0, 0);
    return closer || length2(way) > 0;
}

static bool is_zoomed(const Screen *screen)
{
    return ((const TapeScreen *)screen)->view.zoom > 0;
}

typedef struct {
    Reader reader;
    Strings paragraphs;
} Listed;

static ProseLines lines_of(const Reader *reader, Arena *scratch)
{
    ProseLines lines = {0};
    EACH (const char *const, paragraph, &((const Listed *)reader)->paragraphs) {
        Strings wrapped = utf8_wrap(scratch, *paragraph, reader_columns(reader->screen.app));
        EACH (const char *, line, &wrapped)
            PUSH(scratch, &lines, (ProseLine){*line});
    }
    return lines;
}

static void read_about(Screen *screen)
{
    Arena *arena = arena_new();
    bool program = screen->pressed == 'g';
    Listed listed = {
        reader_new(screen->app, program ? "Program" : "Report", NULL, lines_of),
        program ? string_split(arena, tape_of(screen)->text, '\n')
                : export_report(arena, ((TapeScreen *)screen)->made, app_display(screen->app))};
    listed.reader.screen.topic = screen->topic;
    screen_run(&listed.reader.screen);
    arena_free(arena);
}

static const Binding tape_keys[] = {
    {"Enter", K_ENTER, .label = "write", "Writes every program to its file", accept},
    {"n p", 'n', 'p', "program", "The next program, or the one before", turn_over, has_several},
    {"t", 't', .label = "tool", "Shows one tool's path after another", next_tool, has_tools},
    {"v", 'v', .label = "part", "Hides the path, to show the section under it, and back",
     toggle_path},
    {"+ -", '+', .label = "zoom", "Closer, and further away"},
    {"Arrows", K_RIGHT, .label = "pan", "Move the window", .offered = is_zoomed},
    {"r", 'r', .label = "report", "Times, warnings, and what is left to other machines",
     read_about},
    {"g", 'g', .label = "G-code", "Shows the program's text", read_about},
    {0},
};

bool tapes_show(App *app, const Exported *made)
{
    TapeScreen own = {{app, "Tool path", "gcode", {tape_keys}, .draw = draw_tape, .key = steer},
                      made};
    screen_run(&own.screen);
    return own.wanted;
}
