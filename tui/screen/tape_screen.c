#include "tui/screen/tape_screen.h"

#include "tui/command/system.h"
#include "tui/command/toolpath.h"
#include "tui/screen/browser.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/pane.h"
#include "tui/screen/reader.h"

enum {
    MOST_ZOOM = 8,
    WARNING_ROWS = 2
};

typedef struct {
    Screen screen;
    const Exported *made;
    size_t shown;
    const Tool *only; /* or NULL for all */
    int zoom;
    Vec2 pan; /* in shares of the whole */
    TapesAnswer answer;
} TapeScreen;

static const Tape *tape_of(const Screen *screen)
{
    const TapeScreen *own = (const TapeScreen *)screen;
    return &own->made->tapes.tapes.items[own->shown];
}

/* Of the patch's shape, whose cells are twice as tall as wide. */
static Box2 window_of(const TapeScreen *own, Patch patch)
{
    Box2 whole = tape_bounds(tape_of(&own->screen));
    Vec2 size = box2_size(whole), shape = {patch.columns, 2.0 * patch.rows};
    Vec2 half = scale2(shape, greater(size.x / shape.x, size.y / shape.y) / exp2(own->zoom + 1));
    Vec2 center = add2(box2_center(whole), vec2(size.x * own->pan.x, size.y * own->pan.y));
    return (Box2){sub2(center, half), add2(center, half)};
}

static void draw_tape(Screen *screen, Drawing *drawing)
{
    const TapeScreen *own = (TapeScreen *)screen;
    const Tape *tape = tape_of(screen);
    const Strings *warnings = &own->made->warnings, *its = &tape->verdict.warnings;
    Arena *scratch = drawing->scratch;
    Patch patch = drawing->body;
    patch.columns--;
    if (warnings->count) {
        const char *text = string_printf(
            scratch, "%zu warning%s (r). %s", warnings->count, plural(warnings->count),
            its->count ? its->items[0] : "None is about this program.");
        int rows = (int)MIN(utf8_wrap(scratch, text, patch.columns).count, WARNING_ROWS);
        patch.rows -= rows;
        draw_prose(scratch, (Patch){0, patch.row + patch.rows, patch.columns, rows}, text,
                   STYLE_STRONG);
    }
    Sketch sketch = {scratch, own->only ? own->only->name : tape->name};
    Box2 window = window_of(own, patch);
    tape_sketch(&sketch, tape, own->only, own->zoom ? &window : NULL);
    pane_sketch(screen->app, &sketch, patch);
    drawing->hint = string_printf(scratch, "Checked. %s.",
                                  tape_summary(scratch, tape, app_display(screen->app)));
    if (own->made->tapes.tapes.count > 1)
        drawing->corner = string_printf(scratch, "program %zu of %zu", own->shown + 1,
                                        own->made->tapes.tapes.count);
}

static void answer(Screen *screen)
{
    ((TapeScreen *)screen)->answer = screen->pressed == K_ENTER ? TAPES_WANTED : TAPES_TO_CHANGE;
    screen->done = true;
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
    own->only = !own->only ? tools->items : own->only == &LAST(tools) ? NULL : own->only + 1;
}

static bool steer(Screen *screen, Key key)
{
    TapeScreen *own = (TapeScreen *)screen;
    Vec2 way = {(key == K_RIGHT) - (key == K_LEFT), (key == K_UP) - (key == K_DOWN)};
    int closer = (key == '+' || key == '=') - (key == '-');
    Vec2 pan = step2(own->pan, way, 0.25 / exp2(own->zoom));
    own->zoom = CLAMP(own->zoom + closer, 0, MOST_ZOOM);
    own->pan = own->zoom ? vec2(CLAMP(pan.x, -0.5, 0.5), CLAMP(pan.y, -0.5, 0.5)) : vec2(0, 0);
    return closer || length2(way) > 0;
}

static bool is_zoomed(const Screen *screen)
{
    return ((const TapeScreen *)screen)->zoom > 0;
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
    {"Enter", K_ENTER, .label = "write", "Writes every program to its file", answer},
    {"e", 'e', .label = "change", "Goes back to the form", answer},
    {"n p", 'n', 'p', "program", "The next program, or the one before", turn_over, has_several},
    {"t", 't', .label = "tool", "Shows one tool's path after another", next_tool, has_tools},
    {"+ -", '+', .label = "zoom", "Closer, and further away"},
    {"Arrows", K_RIGHT, .label = "pan", "Move the window", .offered = is_zoomed},
    {"r", 'r', .label = "report", "Times, warnings, and what is left to other machines",
     read_about},
    {"g", 'g', .label = "G-code", "Shows the program's text", read_about},
    {0},
};

TapesAnswer tapes_show(App *app, const Exported *made)
{
    TapeScreen own = {{app, "Tool path", "gcode", {tape_keys}, .draw = draw_tape, .key = steer},
                      made};
    screen_run(&own.screen);
    return own.answer;
}

static bool make_cut(const Errand *errand, Arena *arena, void *record, Exported *made, Error *error)
{
    App *app = errand->app;
    return toolpath_make(arena, errand->command, app->job, record, session_progress(app->session),
                         made, error);
}

static const char *suggest_file(Arena *arena, const Job *job, const void *record)
{
    const CutOrder *order = record;
    return export_file_name(arena,
                            order->file.path ? file_stem(arena, order->file.path)
                            : job            ? job->name
                                             : "",
                            post_dialect(order->cutter.post)->ending);
}

void toolpath_visit(Screen *screen, const char *name)
{
    static const char *endings[] = {".dxf", ".nc1"};
    App *app = screen->app;
    Arena *arena = arena_new();
    const Command *command = command_named(name);
    const Fields *all = &command->arguments;
    Field *fields = arena_clone(arena, all->items, all->count * sizeof *fields);
    bool of_file = command->target == ON_NOTHING;
    for (size_t i = 0; i < all->count; i++) {
        if (string_equal(fields[i].key, "output")) {
            fields[i].if_empty = NULL;
            fields[i].suggest = suggest_file;
            fields[i].help = "The file for the program. It is written once you have seen the path.";
        }
    }
    if (of_file)
        fields->fallback =
            browser_pick(app, arena, "G-code from a DXF", &(Strings){endings, COUNT_OF(endings)});
    if (!of_file || fields->fallback)
        errand_run(&(Errand){app, "G-code", fields, all->count, all->size, make_cut, command});
    arena_free(arena);
}
