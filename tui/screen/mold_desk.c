#include "tui/screen/desk.h"

#include "core/drawing/typed.h"
#include "core/machining/mold.h"
#include "core/machining/override.h"
#include "tui/screen/card.h"
#include "tui/screen/check_pages.h"
#include "tui/screen/drawing_screen.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/face_pages.h"
#include "tui/screen/plan_pages.h"
#include "tui/screen/sheet_screen.h"
#include "tui/screen/toolpath_screen.h"
#include "tui/screen/tree_pages.h"
#include "tui/screen/type_picker.h"

#define NO_SOLIDS "Nothing has been imported yet. More has Import STEP."
#define NO_PARTS "There are no parts yet. Press 1, then n for a new part."

/* A mold's begin at the second. */
static const Page pages[] = {
    {"parts", "parts",
     "There are no parts yet. Press D to type the views of a drawing.\n\nMore has Import STEP and "
     "Import a drawing, and n makes a plain block.",
     &part_schema, part_keys, PICTURE_SCENE, .side_by_side = true},
    {"parts", "molds",
     "This mold has no parts yet. Press n for a new part.\n\nThen give it its features on page 2, "
     "and page 4 has its plan.",
     &part_schema, part_keys, PICTURE_SCENE, .side_by_side = true},

    {"tree", "molds", NO_PARTS, NULL, branch_keys, PICTURE_SCENE, .caption = branch_caption,
     .side_by_side = true},
    {"features", "molds", "There are no features yet. They are entered on page 2.", NULL,
     feature_keys, PICTURE_SCENE},

    {"holes", "mold-checks", "There are no holes yet. They come from the features of page 2.", NULL,
     hole_keys, PICTURE_SCENE, .hint = hole_hint, .long_hint = true, .side_by_side = true},

    {"operations", "planning", NO_PARTS, NULL, plan_keys, PICTURE_SCENE, .hint = plan_hint},

    {"totals", "planning", NO_PARTS, NULL, total_keys},

    {"overrides", "planning", "Nothing is overridden: the plan is as the rules have it.",
     &override_schema, override_keys},

    {"check", "mold-checks", "No faults found.", NULL, finding_keys, PICTURE_SCENE,
     .hint = fault_message, .long_hint = true, .side_by_side = true},

    {"unexplained", "parts",
     "No face is unexplained. Press a for how much the features account for.\n\nMore has Import "
     "STEP.",
     NULL, unexplained_keys, PICTURE_SCENE, .side_by_side = true},
    {"lines", "drawings",
     "Nothing is drawn yet. Press n for the outline of the front view.\n\nWith two or three views "
     "drawn, m makes the solid.",
     &line_schema, line_keys, PICTURE_FLAT, .side_by_side = true},
    {"explained", "parts", NO_SOLIDS, NULL, explained_keys, PICTURE_SCENE},
    {"graph", "parts", NO_SOLIDS, .picture = PICTURE_SCENE, .side_by_side = true},
    {"matrix", "parts", NO_SOLIDS, .by_cell = true},

    {0},
};

static const MenuItem plan_items[] = {
    {"Operation sheet", "Each part's set-ups and operations, to read or to print.", sheet_visit,
     "Operation sheet"},
    {"Overrides", "All that the planner has settled in place of the rules.", desk_visit,
     "overrides"},
    {0},
};

static const MenuItem feature_items[] = {
    {"Feature table", "All features with their sizes, to sort or to save.", desk_visit, "features"},
    {0},
};

static const MenuItem file_items[] = {
    {"Export", "Writes a file for printing, or for another program.", export_visit, "Export"},
    {"G-code of the plan", "A program for each set-up on a mill.", gcode_visit, "G-code"},
    {"G-code by levels", "Cuts a whole part from a block, with one cutter.", toolpath_visit,
     "toolpath levels"},
    SECTION_GCODE_ITEM,
    SAVE_SCRIPT_ITEM,
    {0},
};

static const MenuItem solid_items[] = {
    {"Import STEP", "Makes a part of each solid, and recognizes its features.",
     .import = step_import_run},
    {"Import a drawing", "Makes a part of the solid that a DXF's views show.",
     .import = drawing_import_run},
    {"Drawing", "Views that are typed line by line, and their solid.", desk_visit, "lines"},
    {"Account", "How much of each part its features account for.", desk_visit, "explained"},
    {"Face graph", "Every face, with those that it meets.", desk_visit, "graph"},
    {"Face matrix", "The angles between faces: under 180 is concave.", desk_visit, "matrix"},
    {0},
};

/* A mold's begins at the second. */
static const MenuGroup menu[] = {
    {"Solids", solid_items, " import line "},
    {"Plan", plan_items, " machining operation override "},
    {"Files", file_items, FILE_NOUNS},
    {"Parts", NULL, " part "},
    {"Features", feature_items, " feature "},
    {0},
};

static const Binding solid_keys[] = {{"D", 'D',
                                      .help = "The drawing: views that are typed line by line",
                                      desk_visit_by_key, .argument = "lines"},
                                     {0}};

#define MACHINED                                                                    \
    .pick = type_pick, .sheet_topic = "planning", .card_keys = operation_card_keys, \
    .card_text = operation_card_text

const Desk mold_desk = {
    .kind = &mold_kind,
    .tabs = {{"Parts", "parts"},
             {"Features", "tree"},
             {"Holes", "holes"},
             {"Plan", "operations"},
             {"Totals", "totals"},
             {"View"},
             {"Check", "check"}},
    .pages = pages + 1,
    .menu = menu + 1,
    MACHINED,
};

const Desk part_desk = {
    .kind = &part_kind,
    .tabs = {{"Parts", "parts"},
             {"Features", "tree"},
             {"Holes", "holes"},
             {"Plan", "operations"},
             {"Totals", "totals"},
             {"View"},
             {"Faces", "unexplained"},
             {"Check", "check"}},
    .pages = pages,
    .keys = solid_keys,
    .menu = menu,
    MACHINED,
};
