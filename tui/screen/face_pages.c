#include "tui/screen/face_pages.h"

#include "core/job/shop.h"
#include "core/machining/face_tables.h"
#include "core/machining/proposal.h"
#include "tui/command/files.h"
#include "tui/screen/actions.h"
#include "tui/screen/browser.h"
#include "tui/screen/card.h"
#include "tui/screen/desk.h"
#include "tui/screen/form.h"

typedef struct {
    const char *job;
    int material;
    Formula hardness;
} StepAsked;

bool solid_import_ask(App *app, Arena *arena, const char *what, const char *path, Words more)
{
    const Field fields[] = {
        {FIELD(StepAsked, job, "job", "Job", FIELD_NAME), .flags = REQUIRED,
         .fallback = file_stem(arena, path), .help = "It is made if there is none of this name."},
        {FIELD(StepAsked, material, "material", "Material", FIELD_REF), .target = &material_schema,
         .if_empty = "the shop's first", .help = "Speeds and feeds go by its name."},
        {FIELD(StepAsked, hardness, "hardness", "Harden to HRC", FIELD_NUMBER), .range = {20, 70},
         .if_empty = "as delivered", .help = "If it is given, the parts are heat treated."}};
    size_t skipped = app->job != NULL;
    const Command asking = {
        "", string_equal(what, "step") ? "Import STEP" : "Make the part",
        "Makes a part of each solid, and recognizes its features.",
        .arguments = {fields + skipped, COUNT_OF(fields) - skipped, sizeof(StepAsked)}};
    StepAsked asked = {0};
    Error error;
    if (!form_ask(app, arena, &asking, &asked))
        return false;
    Word words[] = {{NULL, app->job ? string_copy(arena, app->job->name) : asked.job},
                    {NULL, what},
                    {"file", path},
                    {"material", field_write(arena, &fields[1], app->shop, &asked)},
                    {"hardness", field_write(arena, &fields[2], app->shop, &asked)}};
    Words all = {words, COUNT_OF(words)};
    UNSHARE(arena, &all);
    EACH (const Word, word, &more)
        PUSH(arena, &all, *word);
    if (app_command(app, command_named("import"), all, &error))
        return true;
    app_complain(app, &error);
    return false;
}

bool step_import_run(App *app)
{
    static const char *endings[] = {".step", ".stp"};
    Arena *arena = arena_new();
    const char *path = app_may_change(app) ? browser_pick(app, arena, "Import STEP",
                                                          &(Strings){endings, COUNT_OF(endings)})
                                           : NULL;
    bool imported = path && solid_import_ask(app, arena, "step", path, (Words){0});
    arena_free(arena);
    return imported;
}

static void make_feature(Screen *screen)
{
    const Job *job = screen->app->job;
    Focus focus = page_focus(screen);
    Arena *arena = arena_new();
    Words presets =
        face_proposal(arena, set_workpiece(job, focus.parts[0]), face_in_focus(job, focus));
    action_run(screen->app, command_named("feature add"), 0, presets);
    arena_free(arena);
}

const Binding unexplained_keys[] = {
    {"n", 'n', K_ENTER, "make a feature", "Enters the feature that makes this face", make_feature,
     listing_has_row},
    {"a", 'a', .label = "account", "How much of each part its features account for",
     desk_visit_by_key, .argument = "explained"},
    {"g", 'g', .label = "graph", "Every face, with those that it meets", desk_visit_by_key,
     .argument = "graph"},
    CARD_KEY("i", 'i', "show"),
    {0}};

const Binding explained_keys[] = {CARD_KEY("Enter", K_ENTER, "show"), {0}};
