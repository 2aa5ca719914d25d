#include "tui/screen/desk.h"

#include "core/design/design.h"
#include "core/design/faults.h"
#include "core/design/fitting.h"
#include "core/design/layout.h"
#include "core/design/mechanism.h"
#include "core/design/part.h"
#include "core/design/tables.h"
#include "core/design/telling.h"
#include "tui/screen/actions.h"
#include "tui/screen/card.h"
#include "tui/screen/dialog.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/motion_screen.h"
#include "tui/screen/toolpath_screen.h"

static void switch_level(Screen *screen)
{
    App *app = screen->app;
    app->skeleton = !app->skeleton;
    app_say(app, app->skeleton ? "Pictures show the skeleton: lines and sheets."
                               : "Pictures show what detail there is.");
}

static bool shows_skeleton(const Screen *screen)
{
    return screen->app->skeleton;
}

#define LEVEL_KEYS                                                                             \
    {"x",          'x',           .label = "solids", "Has pictures show what detail there is", \
     switch_level, shows_skeleton},                                                            \
    {                                                                                          \
        "x", 'x', .label = "skeleton", "Has pictures show only lines and sheets", switch_level \
    }

static const Binding design_keys[] = {LEVEL_KEYS, {0}};

static void constrain(Screen *screen)
{
    Arena *arena = arena_new();
    Word preset = action_preset(screen->app, arena, "element", &element_schema, listing_id(screen));
    page_run(screen, "constraint add", 0, (Words){&preset, 1});
    arena_free(arena);
}

static bool has_no_rows(const Screen *screen)
{
    return !listing_has_rows(screen);
}

static const Posed *chosen_element(const Screen *screen)
{
    return listing_has_row(screen) ? layout_posed(screen->app->job, listing_id(screen)) : NULL;
}

static bool is_free(const Screen *screen)
{
    return chosen_element(screen) && chosen_element(screen)->plays->count;
}

static bool is_in_no_part(const Screen *screen)
{
    const Posed *posed = chosen_element(screen);
    return posed && !posed->element->part && posed->element->type != ELEMENT_DATUM;
}

enum {
    MOST_ADDITIONS = 4,
    THROUGH_ITS_WALLS
};

/* The ready-made steps that build on each type of element. */
static const char *const additions[ELEMENT_DATUM + 1][MOST_ADDITIONS + 1] = {
    [ELEMENT_WALL] = {"element stand", "element drill", "element axle"},
    [ELEMENT_DISK] = {"element drill", "element axle"},
    [ELEMENT_SHAFT] = {"element bracket", "element bore", "element collar", "element wheel"}};

static bool can_be_added_to(const Screen *screen)
{
    return chosen_element(screen) && additions[chosen_element(screen)->element->type][0];
}

static void add_to(Screen *screen)
{
    static const Column columns[] = {{"choice"}, {"what it does"}};
    const char *const *names = additions[chosen_element(screen)->element->type];
    Arena *arena = arena_new();
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    int element = listing_id(screen), upright = fitting_upright_wall(screen->app->job, element);
    for (int i = 0; names[i]; i++) {
        const Command *command = command_named(names[i]);
        table_add(table, (Row){i + 1, .cells = (Cell[]){TEXT_CELL(command->title),
                                                        TEXT_CELL(command->help)}});
    }
    if (upright)
        table_add(table,
                  (Row){THROUGH_ITS_WALLS,
                        .cells = (Cell[]){
                            TEXT_CELL("Shaft in its walls"),
                            TEXT_CELL("Runs a new shaft through the walls that stand on it.")}});
    int picked = dialog_pick(screen->app, (Picking){"Add to it", table});
    arena_free(arena);
    if (picked == THROUGH_ITS_WALLS)
        page_run(screen, "element axle", upright, (Words){0});
    else if (picked > 0)
        page_run(screen, names[picked - 1], element, (Words){0});
}

static const Binding element_keys[] = {
    NEW_KEY("element", page_command),
    {"b", 'b', .label = "three datums", "Adds datum planes at z = 0, y = 0 and x = 0", page_command,
     has_no_rows, "element datums"},
    {"h", 'h', .label = "hold", "Constrains what is still free of it to the datums, as it lies",
     page_command, is_free, "element hold"},
    {"t", 't', .label = "add to it",
     "Adds walls, holes or a shaft to a wall; a bracket or collars to a shaft", add_to,
     can_be_added_to},
    {"c", 'c', .label = "constrain", "Says how this element is to lie", constrain, listing_has_row},
    {"g", 'g', .label = "part", "Puts it in a part, with its holes, upright walls or collars",
     page_command, is_in_no_part, "part make"},
    CHANGE_KEY("element"),
    LEVEL_KEYS,
    DELETE_KEY("element"),
    {"y", 'y', .label = "copy", "Copies it, with the constraints that place it", page_command,
     listing_has_row, "element copy"},
    {0}};

static const char *element_hint(const Screen *screen, Arena *scratch)
{
    const Job *job = screen->app->job;
    const Posed *posed = layout_posed(job, listing_id(screen));
    const char *freedom = tell_freedom(scratch, job, listing_id(screen)),
               *part = design_part_name(job, posed->element->part);
    Text text = {.arena = scratch};
    for (int i = 0; i < 3; i++)
        text_printf(&text, "%s%s", i ? ", " : "At ",
                    figure_shown(component(posed->mover->frame.origin, i), UNIT_LENGTH,
                                 app_display(screen->app))
                        .text);
    if (posed->element->type == ELEMENT_DATUM)
        text_printf(&text, ", facing %c. A datum never moves.", 'X' + posed->element->axis);
    else
        text_printf(&text, ", in %s. %s%s.", part ? part : "no part yet",
                    freedom ? "It can still " : "It is fully placed", freedom ? freedom : "");
    return text_string(&text);
}

static const Binding constraint_keys[] = {NEW_KEY("constraint", page_command),
                                          CHANGE_KEY("constraint"),
                                          CARD_KEY("i", 'i', "show"),
                                          DELETE_KEY("constraint"),
                                          {0}};

static const char *constraint_hint(const Screen *screen, Arena *scratch)
{
    const Job *job = screen->app->job;
    const char *repetition = tell_repetition(scratch, job, listing_id(screen));
    return repetition ? string_printf(scratch, "Redundant: it %s.", repetition)
                      : constraint_sentence(
                            scratch, job, job_record(job, &constraint_schema, listing_id(screen)));
}

static const Binding design_part_keys[] = {
    NEW_KEY("part", page_command),
    CHANGE_KEY("part"),
    DELETE_KEY("part"),
    {"m", 'm', .label = "machine", "Makes a job of it, with its features and a plan", page_command,
     listing_has_row, "part to-job"},
    {"W", 'W', .label = "weld", "Makes a weldment of its walls", page_command, listing_has_row,
     "part to-weldment"},
    {0}};

static const Binding connection_keys[] = {
    NEW_KEY("connection", page_command), CHANGE_KEY("connection"), DELETE_KEY("connection"), {0}};

static const char *connection_hint(const Screen *screen, Arena *scratch)
{
    const Table *table = ((const Listing *)screen)->grid.table;
    const char *state =
        listing_row(screen)->cells[table_column(table, "state") - table->columns].text;
    return string_equal(state, "holds")
               ? NULL
               : string_printf(scratch, "It holds nothing yet: %s.", state);
}

static const Pairing *chosen_pairing(const Screen *screen)
{
    return mechanism_pairing(screen->app->job, listing_id(screen));
}

static bool is_wanted(const Screen *screen)
{
    return listing_has_row(screen) && chosen_pairing(screen)->wanted;
}

static void want(Screen *screen)
{
    const Pairing *pairing = chosen_pairing(screen);
    Arena *arena = arena_new();
    Word presets[] = {
        action_preset(screen->app, arena, "part", &design_part_schema, pairing->part),
        action_preset(screen->app, arena, "other", &design_part_schema, pairing->other)};
    if (pairing->wanted)
        page_run(screen, "motion set", pairing->id, (Words){0});
    else
        page_run(screen, "motion add", 0, (Words){presets, COUNT_OF(presets)});
    arena_free(arena);
}

static void move(Screen *screen)
{
    motion_visit(screen->app, listing_id(screen));
}

/* The shaft that collars would stop, where a pairing slides and should not; or 0. */
static int shaft_to_collar(const Job *job, const Pairing *pairing)
{
    return pairing && pairing_is_wrong(pairing) && pairing->ways.slide_count &&
                   pairing->wanted->wanted <= MOTION_FIXED
               ? fitting_loose_shaft(job, pairing->part, pairing->other)
               : 0;
}

static int chosen_loose_shaft(const Screen *screen)
{
    const Job *job = screen->app->job;
    if (!listing_has_row(screen))
        return 0;
    Handle about = {((const PageScreen *)screen)->page->schema, listing_id(screen)};
    about = about.schema ? about : faults_at(job, about.id)->about;
    return about.schema == &motion_schema ? shaft_to_collar(job, mechanism_pairing(job, about.id))
                                          : 0;
}

static bool wants_collars(const Screen *screen)
{
    return chosen_loose_shaft(screen);
}

static void add_collars(Screen *screen)
{
    page_run(screen, "element collar", chosen_loose_shaft(screen), (Words){0});
}

#define COLLAR_KEY                                                                     \
    {                                                                                  \
        "c", 'c', .label = "add collars", "Stops the shaft from sliding", add_collars, \
                  wants_collars                                                        \
    }

static const Binding motion_keys[] = {
    COLLAR_KEY,
    NEW_KEY("motion", page_command),
    {"m", 'm', .label = "move it", "Steps the mechanism through this motion", move,
     listing_has_row},
    {"Enter", K_ENTER, 'e', "wanted", "Says what motion is wanted here", want, listing_has_row},
    {"d", 'd', K_DELETE, "delete", "Deletes the wanted motion", page_command, is_wanted,
     "motion delete"},
    {0}};

static const char *motion_hint(const Screen *screen, Arena *scratch)
{
    const Job *job = screen->app->job;
    const Pairing *pairing = chosen_pairing(screen);
    const char *wrong = tell_wrong_motion(scratch, job, pairing->id);
    if (wrong)
        return string_printf(scratch, "Wrong: %s.", wrong);
    return pairing->freedom.count
               ? string_printf(scratch, "The %s can %s.", design_part_name(job, pairing->other),
                               ways_words(scratch, &pairing->ways))
               : "They move as one.";
}

static void mend(Screen *screen)
{
    Handle about = faults_at(screen->app->job, listing_id(screen))->about;
    Arena *arena = arena_new();
    action_run(screen->app, command_named(string_printf(arena, "%s set", about.schema->word)),
               about.id, (Words){0});
    arena_free(arena);
}

static const Binding check_keys[] = {
    COLLAR_KEY,
    CARD_KEY("Enter", K_ENTER, "show"),
    {"e", 'e', .label = "change", "Changes what it is about", mend, listing_has_row},
    {0}};

static const Page pages[] = {
    {"elements", "design",
     "A design begins as lines and sheets. Press n for a wall or a shaft, and h to hold it there. "
     "Then t adds walls, a shaft, a bracket or collars that follow it.\n\nFor anything else, c "
     "says "
     "how an element is to lie; b gives three datum planes to measure from. Thicknesses, "
     "diameters and parts can wait.",
     &element_schema, element_keys, PICTURE_SCENE, .hint = element_hint, .long_hint = true,
     .side_by_side = true},
    {"constraints", "constraints",
     "There are no constraints yet. Press n to say how an element lies, as in \"center of hole "
     "lies on wall\". That then holds, whatever else changes.",
     &constraint_schema, constraint_keys, PICTURE_SCENE, .hint = constraint_hint,
     .long_hint = true},
    {"parts", "design",
     "There are no parts yet. On page 1, g makes one of an element; or press n to name one now.",
     &design_part_schema, design_part_keys, PICTURE_SCENE, .side_by_side = true},
    {"connections", "motions",
     "There are no connections yet. Press n to say that a shaft runs in a hole, or that a collar "
     "stops at a wall.",
     &connection_schema, connection_keys, PICTURE_SCENE, .hint = connection_hint,
     .side_by_side = true},
    {"motions", "motions",
     "Press n to say how one part is to move against another. That is compared with what the "
     "connections of page 4 leave free.\n\nOnly parts move: on page 1, g makes one of an element.",
     &motion_schema, motion_keys, PICTURE_SCENE, .hint = motion_hint, .long_hint = true,
     .side_by_side = true},
    {"equations", "constraints", "There are no constraints yet. Page 2 is for those.",
     &constraint_schema, constraint_keys, .hint = constraint_hint, .long_hint = true},
    {"mobility", "motions", "No two parts are connected yet. Page 4 is for that."},
    {"check", "design", "No faults found.", NULL, check_keys, PICTURE_SCENE, .hint = fault_message,
     .long_hint = true, .side_by_side = true},
    {0},
};

static const MenuItem element_items[] = {
    {"Equations", "How many each constraint comes to, and how many were dropped.", desk_visit,
     "equations"},
    {0},
};

static const MenuItem motion_items[] = {
    {"Mobility", "How many ways each mechanism can move, and its redundant equations.", desk_visit,
     "mobility"},
    {0},
};

static const MenuItem file_items[] = {
    {"Export", "Writes the parts' solids, or a drawing.", export_visit, "Export"},
    SECTION_GCODE_ITEM,
    SAVE_SCRIPT_ITEM,
    {0},
};

static const MenuGroup menu[] = {
    {"Files", file_items, FILE_NOUNS},
    {"Elements", element_items, " element constraint "},
    {"Parts", NULL, " part "},
    {"Motions", motion_items, " connection motion "},
    {0},
};

const Desk design_desk = {
    .kind = &design_kind,
    .tabs = {{"Elements", "elements"},
             {"Constraints", "constraints"},
             {"Parts", "parts"},
             {"Connections", "connections"},
             {"Motions", "motions"},
             {"View"},
             {"Check", "check"}},
    .pages = pages,
    .menu = menu,
    .keys = design_keys,
};
