#include "tui/screen/weld_pages.h"

#include "core/weld/assembly.h"
#include "tui/screen/actions.h"
#include "tui/screen/card.h"
#include "tui/screen/desk.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/import_screen.h"
#include "tui/screen/order_pages.h"
#include "tui/screen/walk.h"
#include "tui/screen/welding_pages.h"

/* Runs a command with one or two fields preset to plates or joints; an id of 0 presets nothing. */
static void run_with(Screen *screen, const char *command, const Schema *schema,
                     const char *const keys[2], const int ids[2])
{
    Arena *arena = arena_new();
    Words presets = {0};
    for (int i = 0; i < 2; i++)
        if (ids[i])
            PUSH(arena, &presets, action_preset(screen->app, arena, keys[i], schema, ids[i]));
    page_run(screen, command, 0, presets);
    arena_free(arena);
}

/* For the plate of this row, or that the page is filtered by. */
static void add_for_plate(Screen *screen)
{
    int plate = ((PageScreen *)screen)->page->schema == &plate_schema ? listing_id(screen)
                                                                      : ((Listing *)screen)->part;
    run_with(screen, screen->binding->argument, &plate_schema, (const char *[]){"plate", NULL},
             (int[]){plate, 0});
}

static void join_plate(Screen *screen)
{
    const Member *member = assembly_member(screen->app->job, listing_id(screen));
    bool is_first = member == assembly_of(screen->app->job)->members.items;
    run_with(screen, "joint add", &plate_schema,
             (const char *[]){is_first ? "onto" : "plate", NULL}, (int[]){member_id(member), 0});
}

static void visit_cuts(Screen *screen)
{
    page_visit(screen->app, desk_page(screen->app->job, screen->binding->argument),
               listing_id(screen));
}

static void step_through(Screen *screen)
{
    walk_resume(screen->app);
}

static void open_groove(Screen *screen)
{
    const Link *link = assembly_joint(screen->app->job, listing_id(screen));
    if (link->groove)
        page_run(screen, "groove set", link->groove->record.id, (Words){0});
    else
        run_with(screen, "groove add", &joint_schema, (const char *[]){"joint", NULL},
                 (int[]){listing_id(screen), 0});
}

static int matrix_column(const Screen *screen)
{
    return member_id(
        &assembly_of(screen->app->job)->members.items[((const Listing *)screen)->grid.column - 1]);
}

static void open_cell(Screen *screen)
{
    int row = listing_id(screen), column = matrix_column(screen);
    const Link *link = assembly_link(screen->app->job, row, column);
    if (link)
        page_run(screen, "joint set", link->joint->record.id, (Words){0});
    else if (row == column)
        page_run(screen, "plate set", row, (Words){0});
    else
        run_with(screen, "joint add", &plate_schema, (const char *[]){"onto", "plate"},
                 (int[]){MIN(row, column), MAX(row, column)});
}

static const char *describe_cell(const Screen *screen, Arena *scratch)
{
    const Job *job = screen->app->job;
    int row = listing_id(screen), column = matrix_column(screen);
    const Link *link = assembly_link(job, row, column);
    if (row == column && !link)
        return plate_label(scratch, job, row);
    const char *what =
        !link ? "no joint"
              : string_printf(scratch, "%s, %s", joint_types[link->joint->type].word,
                              link->groove ? groove_types[link->groove->type].word : "not welded");
    return string_printf(scratch, "%s and %s: %s", plate_label(scratch, job, row),
                         plate_label(scratch, job, column), what);
}

static void open_placing_joint(Screen *screen)
{
    const Member *member = assembly_member(screen->app->job, listing_id(screen));
    page_run(screen, member->placed_by ? "joint set" : "plate set",
             member->placed_by ? member->placed_by->joint->record.id : member_id(member),
             (Words){0});
}

static void open_plate(Screen *screen)
{
    page_run(screen, "plate set", listing_id(screen), (Words){0});
}

static void accept_touching(Screen *screen)
{
    App *app = screen->app;
    Arena *arena = arena_new();
    const Command *command = command_named("joint touching");
    Words words = app_words(app, arena, command, 0);
    Error error;
    for (int i = 0; i < 2 && screen->pressed == K_ENTER; i++)
        PUSH(arena, &words,
             action_preset(app, arena, NULL, &plate_schema, listing_row(screen)->parts[i]));
    if (!app_command(app, command, words, &error))
        app_complain(app, &error);
    else if (screen->pressed == K_ENTER)
        action_offer_groove(app);
    arena_free(arena);
}

static void import_plates(Screen *screen)
{
    int first = import_screen_run(screen->app);
    if (first)
        listing_clear_search((Listing *)screen);
    ((Listing *)screen)->wanted = first;
}

static const Binding plate_keys[] = {
    NEW_KEY("plate", page_command),
    CHANGE_KEY("plate"),
    {"j", 'j', .label = "join", "A new joint for this plate", join_plate, listing_has_row},
    {"h", 'h', .label = "holes", "This plate's holes", visit_cuts, listing_has_row, "holes"},
    {"b", 'b', .label = "bends", "This plate's bends", visit_cuts, listing_has_row, "bends"},
    {"c", 'c', .label = "copy", "A copy of this plate", page_command, listing_has_row,
     "plate copy"},
    {"x", 'x', .label = "mirror", "The opposite hand of this plate", page_command, listing_has_row,
     "plate mirror"},
    {"r", 'r', .label = "repeat", "A row of plates like this, joined alike", page_command,
     listing_has_row, "plate repeat"},
    {"k", 'k', .help = "Corners that are cut differently from the rest", visit_cuts,
     listing_has_row, "corners"},
    {"I", 'I', .help = "Imports plates from a DXF, a DSTV file or a spreadsheet's CSV",
     import_plates},
    CARD_KEY("i", 'i', NULL),
    DELETE_KEY("plate"),
    {0}};

static const Binding joint_keys[] = {
    NEW_KEY("joint", page_command),
    CHANGE_KEY("joint"),
    {"g", 'g', .label = "groove", "Chooses or changes this joint's groove", open_groove,
     listing_has_row},
    {"b", 'b', .label = "gussets", "Braces this joint with gussets, welded to both its plates",
     page_command, listing_has_row, "joint brace"},
    {"t", 't', .label = "touching", "Finds plates that touch and have no joint yet",
     desk_visit_by_key, .argument = "touching"},
    CARD_KEY("i", 'i', NULL),
    DELETE_KEY("joint"),
    {0}};

static const Binding groove_keys[] = {NEW_KEY("groove", page_command),
                                      CHANGE_KEY("groove"),
                                      CARD_KEY("i", 'i', "section"),
                                      DELETE_KEY("groove"),
                                      {0}};
static const Binding hole_keys[] = {
    NEW_KEY("hole", add_for_plate), CHANGE_KEY("hole"), DELETE_KEY("hole"), {0}};
static const Binding corner_keys[] = {
    NEW_KEY("corner", add_for_plate), CHANGE_KEY("corner"), DELETE_KEY("corner"), {0}};
static const Binding bend_keys[] = {NEW_KEY("bend", add_for_plate),
                                    CHANGE_KEY("bend"),
                                    CARD_KEY("i", 'i', "figures"),
                                    DELETE_KEY("bend"),
                                    {0}};

static const Binding subassembly_keys[] = {
    {"n", 'n', 'a', "new", "Makes a unit of a plate and all that hang on it", page_command,
     .argument = "subassembly make"},
    {"c", 'c', .label = "use again", "Adds another like it, or its mirror image", page_command,
     listing_has_row, "subassembly use"},
    CHANGE_KEY("subassembly"),
    DELETE_KEY("subassembly"),
    {0}};

static const Binding weld_keys[] = {
    CARD_KEY("Enter", K_ENTER, "show"),
    {"c", 'c', .label = "current", "Each weld's position, current, voltage and speed",
     desk_visit_by_key, listing_has_row, "settings"},
    {"m", 'm', .label = "metal", "Weld metal, filler and arc time, with their totals",
     desk_visit_by_key, listing_has_row, "consumption"},
    {"d", 'd', .label = "set down", "The ways to set the job down, the best first",
     desk_visit_by_key, listing_has_row, "set-down"},
    WELDING_SET_UP_KEY,
    {"r", 'r', .label = "order", "The order in which to fit and weld, with the reasons",
     desk_visit_by_key, listing_has_row, "order"},
    {"a", 'a', .label = "access", "Where the torch must lean, or cannot reach", desk_visit_by_key,
     listing_has_row, "access"},
    {"t", 't', .label = "step through", "Shows the work step by step, and ticks welds off",
     step_through, listing_has_row},
    {"o", 'o', .help = "The points of all weld lines, each with its torch vector",
     desk_visit_by_key, listing_has_row, "weld-points"},
    {0}};

static const Binding matrix_keys[] = {{"Enter", K_ENTER, .label = "open the joint",
                                       "Opens this cell's joint, or starts one", open_cell,
                                       listing_has_row},
                                      {"l", 'l', .label = "as a list", "The adjacency list",
                                       desk_visit_by_key, .argument = "adjacency"},
                                      {0}};

static const Binding adjacency_keys[] = {
    {"Enter", K_ENTER, .label = "change the plate", .act = open_plate, listing_has_row}, {0}};
static const Binding tree_keys[] = {{"Enter", K_ENTER, .label = "what places it",
                                     "Opens the joint that places this plate", open_placing_joint,
                                     listing_has_row},
                                    {0}};

static const Binding touching_keys[] = {
    {"Enter", K_ENTER, .label = "join these two", .act = accept_touching, listing_has_row},
    {"A", 'A', .label = "join all", .act = accept_touching, listing_has_row},
    {0}};

#define NO_WELDS "There are no weld lines yet. They come from the grooves of page 4."
#define NO_PLATES "There are no plates yet. Press 1, then n for a new plate."

const Page weld_pages[] = {
    {"plates", "plates",
     "This job has no plates yet. Press n for a new plate, or I to import some from a "
     "file.\n\nMake two, join them on page 2, and "
     "page 3 has their weld lines.",
     &plate_schema, plate_keys, PICTURE_SCENE},
    {"joints", "joints",
     "There are no joints yet. Once there are two plates, press n to join them.", &joint_schema,
     joint_keys, PICTURE_SCENE},
    {"welds", "grooves", "There are no weld lines yet. They come from grooves: press 4, then n.",
     NULL, weld_keys, PICTURE_SCENE},
    {"grooves", "grooves",
     "There are no grooves yet. Once there is a joint, press n to say how it is welded.",
     &groove_schema, groove_keys, PICTURE_FIGURE},
    {"matrix", "assembly", NO_PLATES, NULL, matrix_keys, .by_cell = true, .hint = describe_cell},
    {"adjacency", "assembly", NO_PLATES, NULL, adjacency_keys, PICTURE_SCENE},
    {"tree", "assembly", NO_PLATES, NULL, tree_keys, PICTURE_SCENE},
    {"check", "assembly",
     "No faults found: every loop closes, no plates run into each other, and none is loose.", NULL,
     fault_keys, .hint = fault_message},
    {"loops", "assembly", "There are no loops: every joint places a plate.", NULL, fault_keys,
     PICTURE_SCENE},
    {"touching", "assembly", "All plates that touch have their joints.", NULL, touching_keys,
     PICTURE_SCENE},
    {"holes", "plates", "There are no holes here yet. Press n for a new one.", &hole_schema,
     hole_keys, PICTURE_FIGURE},
    {"corners", "plates",
     "No corner is cut differently from its plate's own choice. Press n to cut one.",
     &corner_schema, corner_keys, PICTURE_FIGURE},
    {"bends", "bends", "There are no bends here yet. Press n for a new one.", &bend_schema,
     bend_keys, PICTURE_FIGURE},
    {"saddles", "tubes",
     "No tube's end is cut to fit. That comes with a C-Tee II on a tube, or a leaning one.",
     .picture = PICTURE_SCENE},
    {"weld-points", "tubes", "There are no weld lines yet."},
    {"subassemblies", "subassemblies",
     "There are no sub-assemblies yet. Join some plates, then press n to make a unit of them.",
     &subassembly_schema, subassembly_keys, PICTURE_SCENE},
    {"cut-list", "cutting", NO_PLATES, NULL, cut_list_keys, PICTURE_SCENE, .hint = cut_list_totals},
    {"mass", "cutting", NO_PLATES, NULL, (const Binding[]){{0}}},
    {"preparation", "cutting",
     "No edge needs preparing: only V, bevel, U and J grooves ask for it.", NULL,
     (const Binding[]){{0}}, PICTURE_SCENE},
    {"settings", "welding", NO_WELDS, NULL, settings_keys, PICTURE_SCENE, .hint = settings_basis},
    {"consumption", "welding", NO_WELDS, NULL, consumption_keys, PICTURE_SCENE,
     .hint = consumption_totals},
    {"totals", "welding", NO_WELDS, NULL, (const Binding[]){{0}}},
    {"set-down", "welding", "Nothing is welded in the shop yet, so any way will do.", NULL,
     set_down_keys, PICTURE_SCENE},
    {"poses", "robots",
     "There is no weld that a robot can make: none is a shop weld that the torch reaches.", NULL,
     pose_keys, PICTURE_SCENE, .hint = pose_note},
    {"order", "order", NO_PLATES, NULL, order_keys, PICTURE_SCENE, .hint = order_hint,
     .long_hint = true},
    {"access", "order", "The torch reaches every weld at its turn, and need not be leaned.", NULL,
     access_keys, PICTURE_SCENE, .hint = access_hint, .long_hint = true},
    {0},
};
