#include "tui/screen/desk.h"

#include "core/weld/figure.h"
#include "core/weld/weldment.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/import_screen.h"
#include "tui/screen/sheet_screen.h"
#include "tui/screen/toolpath_screen.h"
#include "tui/screen/walk.h"
#include "tui/screen/weld_pages.h"
#include "tui/screen/welding_pages.h"

static const char *point_text(Arena *scratch, Vec3 at, Unit unit, Display display)
{
    return string_printf(scratch, "%s, %s, %s", figure_shown(at.x, unit, display).text,
                         figure_shown(at.y, unit, display).text,
                         figure_shown(at.z, unit, display).text);
}

static const char *weld_text(Arena *scratch, const Job *job, Focus focus, Display display)
{
    if (!focus_is_weld(focus))
        return NULL;
    int id = focus.id;
    const Seam *weld;
    const Link *link = assembly_weld(job, id, &weld);
    const Groove *groove = link->groove;
    const Station *start = weld->stations.items;
    return string_printf(scratch,
                         "Weld %d, %s: %s %s, %d pass%s, %s long.\nFrom %s to %s. Torch %s.\n%s",
                         id, job_label(scratch, job, &joint_schema, link->joint),
                         groove_sides[groove->side].word, choice_label(&groove_types[groove->type]),
                         link->shape.passes, link->shape.passes == 1 ? "" : "es",
                         figure_with_unit(seam_length(weld), UNIT_LENGTH, display).text,
                         point_text(scratch, start->at, UNIT_LENGTH, display),
                         point_text(scratch, LAST(&weld->stations).at, UNIT_LENGTH, display),
                         point_text(scratch, start->torch, UNIT_NONE, display),
                         weld_figures(scratch, job, link, weld));
}

static const Link *link_of(const Screen *screen)
{
    return focus_link(screen->app->job, page_focus(screen->beneath));
}

static bool has_joint(const Screen *screen)
{
    return link_of(screen) != NULL;
}

static bool has_groove(const Screen *screen)
{
    return has_joint(screen) && link_of(screen)->groove;
}

static void change_joint(Screen *screen)
{
    action_run(screen->app, command_named("joint set"), link_of(screen)->joint->record.id,
               (Words){0});
}

static void change_groove(Screen *screen)
{
    action_run(screen->app, command_named("groove set"), link_of(screen)->groove->record.id,
               (Words){0});
}

static const Binding card_keys[] = {
    {"g", 'g', .label = "change the groove", .act = change_groove, has_groove},
    {"j", 'j', .label = "change the joint", .act = change_joint, has_joint},
    {0},
};

static void import_plates(Screen *screen, const char *unused)
{
    (void)unused;
    More *more = (More *)screen;
    more->wanted = import_screen_run(screen->app);
    screen->done = more->wanted != 0;
}

static const MenuItem welding_items[] = {
    {"Job card", "All that the shop floor needs, to read or to print.", sheet_visit, "Job card"},
    {"Order of work", "What to fit and weld when, and why.", desk_visit, "order"},
    {"Step through", "The work step by step; ticks welds off.", .visit = walk_resume},
    {"Torch access", "Where the torch must lean, or cannot reach.", desk_visit, "access"},
    {"Weld settings", "Each weld's position, current, voltage and speed.", desk_visit, "settings"},
    {"Weld metal and time", "Metal, filler and arc time, with their totals.", desk_visit,
     "consumption"},
    {"Ways to set it down", "Which way up leaves most weld flat.", desk_visit, "set-down"},
    {"Weld points", "Points along each weld line, with their torch vectors.", desk_visit,
     "weld-points"},
    {"Robot path", "The torch's poses, pass by pass, for a welding robot.", desk_visit, "poses"},
    {0},
};

static const MenuItem cutting_items[] = {
    {"Cut list", "Like plates together, with blank size and mass.", desk_visit, "cut-list"},
    {"Edge preparation", "The edges to be cut for their grooves.", desk_visit, "preparation"},
    {"Saddle templates", "The cuts that fit tubes to their joints.", desk_visit, "saddles"},
    {"Mass", "The job's mass and center of gravity.", desk_visit, "mass"},
    {0},
};

static const MenuItem file_items[] = {
    {"Export", "DXF flat patterns, STL, an SVG drawing or a robot program.", export_visit,
     "Export"},
    {"Import plates", "From a DXF, a DSTV file or a spreadsheet's CSV, with a preview.",
     import_plates},
    {"G-code of the blanks", "Mills each flat pattern out of its sheet.", gcode_visit, "G-code"},
    SECTION_GCODE_ITEM,
    SAVE_SCRIPT_ITEM,
    {0},
};

static const MenuItem plate_items[] = {
    {"Holes", "The holes of all plates.", desk_visit, "holes"},
    {"Corner cuts", "Corners that are cut differently from the rest.", desk_visit, "corners"},
    {"Bends", "The bend table: lines, angles, radii and allowances.", desk_visit, "bends"},
    {0},
};

static const MenuItem joint_items[] = {
    {"Touching plates", "Plates that touch and have no joint yet.", desk_visit, "touching"},
    {"Adjacency list", "Which plates each plate is joined to.", desk_visit, "adjacency"},
    {"Loops", "How closely each closed loop fits.", desk_visit, "loops"},
    {"Sub-assemblies", "Units of plates, to use several times or mirrored.", desk_visit,
     "subassemblies"},
    {0},
};

static const MenuGroup menu[] = {
    {"Welding", welding_items, " groove weld welding procedure order "},
    {"Cutting", cutting_items, ""},
    {"Files", file_items, FILE_NOUNS},
    {"Plates", plate_items, " plate hole corner bend "},
    {"Joints", joint_items, " joint subassembly "},
    {0},
};

const Desk weld_desk = {
    .kind = &weldment_kind,
    .tabs = {{"Plates", "plates"},
             {"Joints", "joints"},
             {"Weld lines", "welds"},
             {"Grooves", "grooves"},
             {"Matrix", "matrix"},
             {"View"},
             {"Tree", "tree"},
             {"Check", "check"}},
    .pages = weld_pages,
    .menu = menu,
    .sheet_topic = "job-card",
    .card_keys = card_keys,
    .card_text = weld_text,
};
