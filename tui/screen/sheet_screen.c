#include "tui/screen/sheet_screen.h"

#include "tui/command/export.h"
#include "tui/screen/desk.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/reader.h"

/* The lines are set anew only when the job or the window changes. */
typedef struct {
    Reader reader;
    Arena *arena;
    ProseLines lines;
    int generation, columns;
} SheetScreen;

static bool set_lines(SheetScreen *sheet)
{
    App *app = sheet->reader.screen.app;
    Error error;
    arena_free(sheet->arena);
    sheet->arena = arena_new();
    sheet->generation = app->generation;
    sheet->columns = reader_columns(app);
    const Document *document =
        export_document(sheet->arena, app->job, session_progress(app->session), &error);
    sheet->lines =
        document ? document_lay_out(sheet->arena, document, sheet->columns) : (ProseLines){0};
    if (!document)
        app_complain(app, &error);
    return document != NULL;
}

static void settle(Screen *screen)
{
    SheetScreen *sheet = (SheetScreen *)screen;
    if (sheet->generation != screen->app->generation ||
        sheet->columns != reader_columns(screen->app))
        screen->done = !set_lines(sheet);
}

static ProseLines lines_of(const Reader *reader, Arena *scratch)
{
    (void)scratch;
    return ((const SheetScreen *)reader)->lines;
}

static const Binding sheet_keys[] = {{"x", 'x', 'w', "export",
                                      "Writes it to a file for printing, as text or as a web page",
                                      export_by_key, .argument = "sheet"},
                                     {0}};

void sheet_visit(Screen *screen, const char *title)
{
    SheetScreen sheet = {reader_new(screen->app, title, sheet_keys, lines_of)};
    sheet.reader.screen.topic = desk_of(screen->app->job)->sheet_topic;
    sheet.reader.screen.settle = settle;
    if (set_lines(&sheet))
        screen_run(&sheet.reader.screen);
    arena_free(sheet.arena);
}
