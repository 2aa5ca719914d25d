#include "tui/screen/tree_pages.h"

#include "core/machining/advice.h"
#include "core/machining/set.h"
#include "core/machining/tables.h"
#include "tui/screen/actions.h"
#include "tui/screen/card.h"
#include "tui/screen/desk.h"
#include "tui/screen/dialog.h"
#include "tui/screen/type_picker.h"

/* Where a feature is, or is to go. */
typedef struct {
    int part, parent;
    Sits sits;
} Place;

static int chosen_part(const Screen *screen)
{
    return listing_row(screen)->parts[0];
}

/* NULL on a part's row. */
static const Feature *chosen_feature(const Screen *screen)
{
    const Row *row = listing_row(screen);
    return row ? job_record(screen->app->job, &feature_schema, row->parts[1]) : NULL;
}

/* What a functional feature started with is moved, copied and deleted with that. */
static const Feature *chosen_whole(const Screen *screen)
{
    const Feature *feature = chosen_feature(screen);
    return feature ? feature_maker(screen->app->job, feature) : NULL;
}

static bool at_feature(const Screen *screen)
{
    return chosen_feature(screen) != NULL;
}

static bool at_part(const Screen *screen)
{
    return !at_feature(screen);
}

/* The cursor goes to what was made. */
static void run(Screen *screen, const char *command, int subject, Words presets)
{
    const App *app = screen->app;
    if (action_run(screen->app, command_named(command), subject, presets) && app->made.schema)
        ((Listing *)screen)->wanted =
            app->made.schema == &part_schema ? -app->made.id : app->made.id;
}

static Words presets_for(const App *app, Arena *arena, Place place)
{
    Words presets = {0};
    PUSH(arena, &presets,
         place.parent ? action_preset(app, arena, "parent", &feature_schema, place.parent)
                      : (Word){"parent", ""});
    PUSH(arena, &presets, action_preset(app, arena, "part", &part_schema, place.part));
    return presets;
}

static void add_at(Screen *screen, Place place)
{
    App *app = screen->app;
    /* Beside its parent there is only room for an atomic feature, as there is in a starter. */
    Feature model = {.type = -1, .starter = {place.sits ? "1" : NULL}};
    int type = -1;
    if (!app_may_change(app) ||
        !type_pick(app, fields_find(&feature_schema.fields, "type"), &model, &type) || type < 0)
        return;
    /* The cursor is on whatever was made last, which is no reason to refuse a type. */
    const Feature *parent = job_record(app->job, &feature_schema, place.parent);
    if (parent && !feature_may_sit_on(app->job, &(Feature){.type = type}, parent))
        place.parent = 0;
    Arena *arena = arena_new();
    Words presets = presets_for(app, arena, place);
    PUSH(arena, &presets, (Word){"type", feature_types[type].word});
    /* So that the form starts past the name, which few features need. */
    PUSH(arena, &presets, (Word){"name", ""});
    PUSH(arena, &presets, (Word){"sits", place.sits ? "beside" : "floor"});
    run(screen, "feature add", 0, presets);
    arena_free(arena);
}

static void add_child(Screen *screen)
{
    add_at(screen, (Place){chosen_part(screen), listing_row(screen)->parts[1]});
}

static void add_brother(Screen *screen)
{
    const Feature *feature = chosen_feature(screen);
    const Feature *parent = job_record(screen->app->job, &feature_schema, feature->parent);
    bool beside = parent && !type_is_atomic(parent->type) &&
                  !parent_is_stock(screen->app->job, feature->parent) &&
                  (feature->starter.text || feature->sits);
    add_at(screen, (Place){feature->part, feature->parent, beside ? SITS_BESIDE : SITS_ON_FLOOR});
}

static void add_part(Screen *screen)
{
    run(screen, "part add", 0, (Words){0});
}

static void change(Screen *screen)
{
    const Feature *feature = chosen_feature(screen);
    run(screen, feature ? "feature set" : "part set",
        feature ? feature->record.id : chosen_part(screen), (Words){0});
}

static void delete_branch(Screen *screen)
{
    const Feature *feature = chosen_whole(screen);
    run(screen, feature ? "feature delete" : "part delete",
        feature ? feature->record.id : chosen_part(screen), (Words){0});
}

/* The rows of the tree on which `feature` could sit. */
static Table *places_for(Arena *arena, const Job *job, const Feature *feature)
{
    static const Column columns[] = {{"onto"}, {"in part"}};
    const Table *tree = feature_tree_table(arena, job);
    Table *places = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Row, row, &tree->rows) {
        const Feature *parent = job_record(job, &feature_schema, row->parts[1]);
        const Part *part = job_record(job, &part_schema, row->parts[0]);
        Cell cells[] = {row->cells[0], TEXT_CELL(string_copy(arena, part->name))};
        if (!parent || feature_suits_parent(job, feature, parent))
            table_add(places, (Row){row->id, {row->parts[0], row->parts[1]}, cells});
    }
    return places;
}

/* Asks where to, and then for the rest. */
static void send(Screen *screen, const char *command, const char *verb)
{
    App *app = screen->app;
    Feature feature = *chosen_whole(screen);
    if (!app_may_change(app))
        return;
    Arena *arena = arena_new();
    const Table *places = places_for(arena, app->job, &feature);
    int picked =
        dialog_pick(app, (Picking){string_printf(arena, "%s %s onto", verb,
                                                 feature_label(arena, app->job, feature.record.id)),
                                   places, feature.parent ? feature.parent : -feature.part});
    const Feature *parent = job_record(app->job, &feature_schema, picked);
    if (parent || job_record(app->job, &part_schema, -picked)) {
        Place place = parent ? (Place){parent->part, picked} : (Place){-picked};
        Words presets = presets_for(app, arena, place);
        if (place.parent != feature.parent && !parent_is_stock(app->job, place.parent))
            PUSH(arena, &presets, (Word){"side", sides[ON_TOP_SIDE].word});
        run(screen, command, feature.record.id, presets);
    }
    arena_free(arena);
}

static void move(Screen *screen)
{
    send(screen, "feature move", "Move");
}

static void copy(Screen *screen)
{
    if (at_feature(screen))
        send(screen, "feature copy", "Copy");
    else
        run(screen, "part copy", chosen_part(screen), (Words){0});
}

static bool may_lead(const Screen *screen)
{
    const Feature *feature = chosen_whole(screen);
    return feature && feature_type(feature->type)->placed == PLACED_FREELY &&
           set_of(screen->app->job)->workpieces.count > 1;
}

static Table *other_parts(Arena *arena, const Job *job, int except)
{
    static const Column columns[] = {{"part"}, {"kind"}};
    Table *parts = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *shelf = job_shelf(job, &part_schema);
    EACH_RECORD (const Part, part, shelf) {
        Cell cells[] = {TEXT_CELL(string_copy(arena, part->name)),
                        TEXT_CELL(part_kinds[part->kind].word)};
        if (part->record.id != except)
            table_add(parts, (Row){part->record.id, .cells = cells});
    }
    return parts;
}

/* The follower starts on the side that faces its leader. */
static void carry_on(Screen *screen)
{
    App *app = screen->app;
    Feature leader = *chosen_whole(screen);
    if (!app_may_change(app))
        return;
    Arena *arena = arena_new();
    int part =
        dialog_pick(app, (Picking){"Carry it on into", other_parts(arena, app->job, leader.part)});
    const Workpiece *from = set_workpiece(app->job, leader.part),
                    *into = set_workpiece(app->job, part);
    if (into && set_node(app->job, leader.record.id)) {
        Words presets = presets_for(app, arena, (Place){part});
        PUSH(arena, &presets, (Word){"type", feature_types[leader.type].word});
        PUSH(arena, &presets, (Word){"name", ""});
        PUSH(arena, &presets,
             action_preset(app, arena, "follows", &feature_schema, leader.record.id));
        if (leader.side <= ON_BOTTOM_SIDE)
            PUSH(arena, &presets,
                 (Word){"side", sides[into->frame.origin.z > from->frame.origin.z ? ON_BOTTOM_SIDE
                                                                                  : ON_TOP_SIDE]
                                    .word});
        run(screen, "feature add", 0, presets);
    }
    arena_free(arena);
}

static void next_part(Screen *screen)
{
    Grid *grid = &((Listing *)screen)->grid;
    size_t count = grid->table->rows.count, start = grid->row;
    do
        grid->row = (grid->row + (screen->pressed == K_TAB ? 1 : count - 1)) % count;
    while (grid->row != start && at_feature(screen));
}

static void visit_features(Screen *screen)
{
    page_visit(screen->app, desk_page(screen->app->job, "tree"), listing_id(screen));
}

const Binding part_keys[] = {NEW_KEY("part", page_command),
                             CHANGE_KEY("part"),
                             {"t", 't', .label = "its features", "The tree of this part alone",
                              visit_features, listing_has_row},
                             {"c", 'c', .label = "copy", "A copy of this part, with its features",
                              page_command, listing_has_row, "part copy"},
                             CARD_KEY("i", 'i', NULL),
                             DELETE_KEY("part"),
                             {0}};

const Binding branch_keys[] = {
    {"n", 'n', 'a', "new on it", "A new feature on this one's floor or walls", add_child,
     at_feature},
    {"n", 'n', 'a', "new feature", "A new feature on this part", add_child, listing_has_row},
    {"b", 'b', .label = "new beside it", "A new feature on the same parent as this one",
     add_brother, at_feature},
    {"b", 'b', 'n', "new part", "A new part", add_part, at_part},
    {"Enter", K_ENTER, 'e', "change", "Changes this part or feature", change, listing_has_row},
    {"m", 'm', .label = "move", "Moves it with its children, also to another parent or part", move,
     at_feature},
    {"c", 'c', .label = "copy", "Copies it with its children, also to another part", copy,
     listing_has_row},
    {"t", 't', .label = "carry on", "Carries it on into another part, as a feature that follows it",
     carry_on, may_lead},
    {"d", 'd', K_DELETE, "delete", "Deletes it, after saying what goes with it", delete_branch,
     listing_has_row},
    CARD_KEY("i", 'i', NULL),
    {"Tab", K_TAB, K_BACK_TAB, .help = "Goes to the next part's row", next_part, listing_has_row},
    {0}};

const Binding feature_keys[] = {
    {"Enter", K_ENTER, 'e', "change", "Changes this feature", change, listing_has_row},
    CARD_KEY("i", 'i', NULL),
    {0}};

const char *branch_caption(const Screen *screen, Arena *scratch)
{
    const App *app = screen->app;
    if (at_feature(screen))
        return feature_summary(scratch, app->job, listing_id(screen), app_display(app));
    return set_workpiece(app->job, chosen_part(screen))->roots.count
               ? "Tab goes to the next part."
               : "This part has no features yet. Press n for its first.";
}
