#include "tui/screen/reader.h"

#include "tui/command/manual.h"
#include "tui/screen/dialog.h"

typedef struct {
    Reader reader;
    const char *markdown;
} ManualPage;

int reader_columns(const App *app)
{
    enum {
        NARROWEST = 30,
        WIDEST = 100
    };
    return CLAMP(app->tty.columns - 2, NARROWEST, WIDEST);
}

static void draw_reader(Screen *screen, Drawing *drawing)
{
    Reader *reader = (Reader *)screen;
    Patch body = drawing->body;
    ProseLines lines = reader->lines(reader, drawing->scratch);
    int count = (int)lines.count;
    reader->page = body.rows - 1;
    reader->top = CLAMP(reader->top, 0, count - body.rows);
    for (int i = 0; i < body.rows && reader->top + i < count; i++) {
        const ProseLine *line = &lines.items[reader->top + i];
        draw_text(body.row + i, 1, body.columns - 1, line->text,
                  line->heading ? STYLE_STRONG : STYLE_PLAIN);
    }
    drawing->corner = reader->top + body.rows < count ? "more below" : "end";
}

static bool scroll(Screen *screen, Key key)
{
    enum {
        ALL = 10000000
    };
    Reader *reader = (Reader *)screen;
    const struct {
        Key key, also;
        int lines;
    } moves[] = {
        {K_UP, CONTROL('P'), -1},         {K_DOWN, K_ENTER, 1}, {K_PAGE_UP, 'b', -reader->page},
        {K_PAGE_DOWN, ' ', reader->page}, {K_HOME, '<', -ALL},  {K_END, '>', ALL}};
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        if (key == moves[i].key || key == moves[i].also) {
            reader->top = CLAMP(reader->top + moves[i].lines, 0, ALL);
            return true;
        }
    }
    return false;
}

static const Binding reading_keys[] = {{"Space", ' ', .label = "on"},
                                       {"b", 'b', .label = "up a page"},
                                       {"Up/Down", K_DOWN, .label = "a line"},
                                       {0}};
static const Binding contents_key[] = {{"m", 'm', .label = "whole manual", .act = reader_contents},
                                       {0}};

Reader reader_new(App *app, const char *title, const Binding *more_keys,
                  ProseLines (*lines)(const Reader *, Arena *))
{
    return (Reader){
        {app, title, .bindings = {reading_keys, more_keys}, .draw = draw_reader, .key = scroll},
        lines,
        .page = 1};
}

static ProseLines page_lines(const Reader *reader, Arena *scratch)
{
    return markdown_lay_out(scratch, ((const ManualPage *)reader)->markdown,
                            reader_columns(reader->screen.app));
}

static void read_page(App *app, const char *title, const char *markdown, const Binding *more_keys)
{
    ManualPage page = {reader_new(app, title, more_keys, page_lines), markdown};
    screen_run(&page.reader.screen);
}

void reader_help(Screen *about)
{
    Arena *arena = arena_new();
    Text page = {.arena = arena};
    Bindings bindings = screen_bindings(arena, about);
    text_add(&page, "| Key | On this screen |\n");
    EACH (const Binding *, binding, &bindings)
        if (*(*binding)->name)
            text_printf(&page, "| %s | %s |\n", (*binding)->name,
                        (*binding)->help ? (*binding)->help : (*binding)->label);
    const char *topic = manual_topic(arena, about->topic);
    text_printf(&page, "\n%s", topic ? topic : "");
    read_page(about->app, "Help", text_string(&page), contents_key);
    arena_free(arena);
}

void reader_contents(Screen *from)
{
    Arena *arena = arena_new();
    Table *contents = manual_contents(arena);
    Commands all = commands_all(arena);
    EACH (const Command *, command, &all)
        table_add(contents, (Row){(int)contents->rows.count + 1,
                                  .cells = (Cell[]){TEXT_CELL((*command)->name),
                                                    TEXT_CELL((*command)->help)}});
    for (int id = 0; (id = dialog_pick(from->app, (Picking){"Manual", contents, id}));) {
        const Cell *cells = contents->rows.items[id - 1].cells;
        read_page(from->app, cells[0].text, manual_topic(arena, cells[0].text), NULL);
    }
    arena_free(arena);
}
