#include "core/machining/catalog.h"

const Choice categories[] = {[CATEGORY_POCKET] = {"pocket"},   [CATEGORY_HOLE] = {"hole"},
                             [CATEGORY_SLOT] = {"slot"},       [CATEGORY_STEP] = {"step"},
                             [CATEGORY_GROOVE] = {"groove"},   [CATEGORY_ISLAND] = {"island"},
                             [CATEGORY_SURFACE] = {"surface"}, {0}};

const Choice holdings[] = {
    [HOLDS_HEAD] = {"head", "its head", "The hole is counterbored for it."},
    [HOLDS_SHANK] = {"shank", "its shank", "It only passes through this part."},
    [HOLDS_END] = {"end", "its end", "A bolt's thread, or the guided end of a pin."},
    {0}};

enum {
    HEAD = 1 << HOLDS_HEAD,
    SHANK = 1 << HOLDS_SHANK,
    END = 1 << HOLDS_END
};

/* clang-format off */
#define LENGTH(usual)   {DIM_LENGTH, #usual, "Along its own x."}
#define WIDTH(usual)    {DIM_WIDTH, #usual, "Across it."}
#define DIAMETER(usual) {DIM_DIAMETER, #usual, "Of its main bore."}
#define DEPTH(usual)    {DIM_DEPTH, #usual, "From the face that it sits on."}
#define HEIGHT(usual)   {DIM_HEIGHT, #usual, "Above the floor that it stands on."}
#define CORNERS(usual)  {DIM_RADIUS, usual, "Of its corners, seen from above."}
#define DRAFT(usual)    {DIM_DRAFT, usual, "How far its walls slope. Its sizes hold at the face."}
#define THROUGH         {DIM_DEPTH, NULL, "From the face that it sits on, to the full diameter."}
#define FLOOR_RADIUS    {DIM_FLOOR_RADIUS, NULL, "Between its walls and its floor."}
#define ROUNDING_PART   {DIM_WIDTH, NULL, "From the wall. If empty, its radius."}, \
                        {DIM_DEPTH, NULL, "If empty, its radius."}
#define POINT           {DIM_POINT, NULL, "A drill's is 118. If empty, the floor is flat."}

/* Of a pin that rides in the ejector plates: loose at its head and shank, and guided at its end. */
#define EJECTOR_HOLES(guide, ra) {                                                  \
    {"counterbore", {[DIM_DIAMETER] = "diameter + 0.2", [DIM_BORE] = "diameter + 6", \
                     [DIM_BORE_DEPTH] = "5"}, .holds = HEAD},                       \
    {"through-hole", {[DIM_DIAMETER] = "diameter + 1"}, .holds = SHANK},            \
    {"through-hole", .fit = (guide), .finish = (ra), .holds = END}}

#define FEATURE(word, purpose, ...) {word, NULL, purpose, &(const FeatureType){__VA_ARGS__}}
/* clang-format on */

const Choice feature_types[] = {
    /* Form plates and cavities. */
    FEATURE("raw-material", "The sawn block that the part is made from.", .starters = {{"stock"}},
            .placed = PLACED_OVER_FACE),
    FEATURE("primary-shape",
            "The outer shape: a shoulder along an edge, to hold or clamp the part by.",
            {WIDTH(10), DEPTH(10)}, .starters = {{"step"}}, .placed = PLACED_ALONG_EDGE),
    FEATURE("primary-pocket", "The main pocket of a form plate, for the cavity or core insert.",
            {LENGTH(120), WIDTH(80), DEPTH(30), CORNERS("8")},
            .starters = {{"pocket", .fit = FIT_H7, .finish = 1.6}}),
    FEATURE("core-cavity", "The hollow that shapes the outside of the molding.",
            {LENGTH(60), WIDTH(40), DEPTH(15), CORNERS("6"), DRAFT("1"), FLOOR_RADIUS},
            .starters = {{"pocket", .fit = FIT_H8, .finish = 0.2}}, .molding = true),
    FEATURE("inner", "The core that stands up and shapes the inside of the molding.",
            {LENGTH(56), WIDTH(36), HEIGHT(13), CORNERS("4"), DRAFT("1")},
            .starters = {{"face", {[DIM_DEPTH] = "height"}, .finish = 0.8},
                         {"boss", .fit = FIT_H8, .finish = 0.4, .on_previous = true}},
            .molding = true),
    FEATURE("symmetrical-pocket", "A round hollow for the molding, such as a cup or a boss.",
            {DIAMETER(30), DEPTH(10), DRAFT("1"), FLOOR_RADIUS},
            .starters = {{"round-pocket", .fit = FIT_H8, .finish = 0.2}}, .molding = true),
    FEATURE("insert-pocket", "Seats a small insert that can be changed when it wears.",
            {LENGTH(30), WIDTH(20), DEPTH(15), CORNERS("4")},
            .starters = {{"pocket", .fit = FIT_H7, .finish = 1.6}}),
    FEATURE("insert-core-pocket", "Lets a split core through, with a recess for its heel.",
            {LENGTH(20), WIDTH(12), CORNERS(NULL)},
            .starters = {{"pocket",
                          {[DIM_LENGTH] = "length + 10",
                           [DIM_WIDTH] = "width + 10",
                           [DIM_RADIUS] = "4",
                           [DIM_DEPTH] = "5"}},
                         {"passage", .fit = FIT_H7, .finish = 0.8, .on_previous = true}},
            .side = "bottom"),
    FEATURE("corner-cut", "Cuts back a corner, as a datum mark or a place to prise the mold open.",
            {LENGTH(20), WIDTH(20), THROUGH}, .starters = {{"blind-chamfer"}},
            .placed = PLACED_AT_CORNER),
    FEATURE("square-hole", "A hole with flat sides, for a blade ejector or a core pin.",
            {LENGTH(12), WIDTH(8), THROUGH, CORNERS(NULL)},
            .starters = {{"pocket", .fit = FIT_H7, .finish = 0.8}}),
    FEATURE("lateral-face-square-hole", "The same in a side face, for a side core.",
            {LENGTH(16), WIDTH(10), DEPTH(20), CORNERS(NULL)},
            .starters = {{"pocket", .fit = FIT_H7, .finish = 0.8}}, .side = "front"),
    /* Flow, heat and air. */
    FEATURE("sprue-bush-hole", "Seats the sprue bush, with a recess for its head.",
            {{DIM_DIAMETER, "16", "Of the bush's shank."}},
            .starters = {{"counterbore",
                          {[DIM_BORE] = "diameter + 20", [DIM_BORE_DEPTH] = "10"},
                          .fit = FIT_H7,
                          .finish = 1.6,
                          .holds = HEAD},
                         {"through-hole", .fit = FIT_H7, .finish = 1.6, .holds = SHANK | END}},
            .in_stack = true),
    FEATURE("runner-gate", "Leads the melt from the sprue to the cavity.",
            {LENGTH(40), {DIM_WIDTH, "6", "The diameter of the runner."}},
            .starters = {{"round-groove", .finish = 0.8}}, .molding = true),
    FEATURE("air-vent", "A shallow channel in from an edge, that lets air out and no melt.",
            {LENGTH(20), WIDTH(6), DEPTH(0.02)}, .starters = {{"blind-slot", .finish = 0.8}},
            .placed = PLACED_AT_EDGE),
    FEATURE("cooling-channel", "Carries the water that cools the mold.", {DIAMETER(8), THROUGH},
            .starters = {{"hole", {[DIM_POINT] = "118"}}}, .side = "left", .wet = true),
    FEATURE("o-ring", "A groove for the seal where water passes from one part to the next.",
            {{DIM_DIAMETER, "18", "Of the outside of the groove."}, WIDTH(3.2), DEPTH(1.8)},
            .starters = {{"ring-groove", .fit = FIT_H9, .finish = 1.6}}),
    FEATURE("stopping-hole", "Takes the plug that stops one end of a cooling channel.", {THROUGH},
            .starters = {{"tapped-hole", .usual_depth = "1.5 * thread"}}, .thread = "M10",
            .side = "left", .wet = true),
    /* Ejection. */
    FEATURE("eject-pin-hole", "Guides a pin that pushes the molding or the runner out.",
            {{DIM_DIAMETER, "6", "Of the pin."}}, .starters = EJECTOR_HOLES(FIT_H7, 0.8),
            .in_stack = true),
    FEATURE("sleeve-pin-hole",
            "Guides a sleeve that pushes a boss of the molding off its core pin.",
            {{DIM_DIAMETER, "8", "Of the outside of the sleeve."}},
            .starters = EJECTOR_HOLES(FIT_H7, 0.4), .in_stack = true),
    FEATURE("lead-pin-hole", "Guides a pin that leads the ejector plates back as the mold shuts.",
            {{DIM_DIAMETER, "12", "Of the pin."}}, .starters = EJECTOR_HOLES(FIT_H8, 1.6),
            .in_stack = true),
    FEATURE("stripper-assembly-pocket", "Seats a stripper ring or block.",
            {DIAMETER(60), DEPTH(12)},
            .starters = {{"round-pocket", .fit = FIT_H7, .finish = 1.6}}),
    /* Guiding. */
    FEATURE("guide-pin-hole", "Holds a pin that brings the two halves together in line.",
            {{DIM_DIAMETER, "20", "Of the pin."}},
            .starters = {{"counterbore",
                          {[DIM_BORE] = "diameter + 6", [DIM_BORE_DEPTH] = "6"},
                          .fit = FIT_H7,
                          .finish = 0.8,
                          .holds = HEAD},
                         {"through-hole", {[DIM_DIAMETER] = "diameter + 1"}, .holds = SHANK},
                         {"through-hole", .fit = FIT_H7, .finish = 0.8, .holds = END}},
            .in_stack = true),
    FEATURE("guide-bush-hole", "Holds the bush that a guide pin runs in.",
            {{DIM_DIAMETER, "30", "Of the outside of the bush."}},
            .starters = {{"counterbore",
                          {[DIM_BORE] = "diameter + 6", [DIM_BORE_DEPTH] = "8"},
                          .fit = FIT_H7,
                          .finish = 0.8}}),
    FEATURE("precise-hole", "Holds a dowel that locates one part on another.",
            {{DIM_DIAMETER, "8", "Of the pin."}, THROUGH},
            .starters = {{"hole", {[DIM_POINT] = "118"}, .fit = FIT_H7, .finish = 0.8}}),
    /* Fastening and handling. */
    FEATURE("assembly-bolt-hole", "For a socket-head bolt that holds the plates together.",
            {THROUGH},
            .starters =
                {{"counterbore",
                  {[DIM_DIAMETER] = "clearance",
                   [DIM_BORE] = "head_bore",
                   [DIM_BORE_DEPTH] = "head_depth"},
                  .holds = HEAD},
                 {"through-hole", {[DIM_DIAMETER] = "clearance"}, .holds = SHANK},
                 {"tapped-hole", {[DIM_POINT] = "118"}, .usual_depth = "2 * thread", .holds = END}},
            .thread = "M10", .in_stack = true),
    FEATURE("tapping-hole", "A thread for any other screw.", {THROUGH},
            .starters = {{"tapped-hole", {[DIM_POINT] = "118"}, .usual_depth = "2 * thread"}},
            .thread = "M8"),
    FEATURE("slant-tapping-hole", "A thread that goes in at a slant.", {THROUGH},
            .starters = {{"tapped-hole", {[DIM_POINT] = "118"}, .usual_depth = "2 * thread"}},
            .thread = "M8", .tilt = "15"),
    FEATURE("eye-bolt-hole", "A thread in a side, to lift the part or the mold by.", {THROUGH},
            .starters = {{"tapped-hole", {[DIM_POINT] = "118"}, .usual_depth = "2.25 * thread"}},
            .thread = "M12", .side = "back"),
    FEATURE("general-hole", "Any other hole, such as one that clears a rod.",
            {DIAMETER(10), THROUGH}, .starters = {{"hole", {[DIM_POINT] = "118"}}}),
    FEATURE("slant-hole", "A plain hole that goes in at a slant.", {DIAMETER(8), THROUGH},
            .starters = {{"hole", {[DIM_POINT] = "118"}}}, .tilt = "15"),
    FEATURE("protection-slot",
            "A channel in from an edge, that keeps a hose, a cable or a nipple from harm.",
            {LENGTH(40), WIDTH(16), DEPTH(10)},
            .starters = {{"blind-slot", {[DIM_RADIUS] = "width / 2"}}}, .placed = PLACED_AT_EDGE),
    /* Undercuts. */
    FEATURE("angular-pin-hole", "Holds the slanted pin that drives a slide.",
            {{DIM_DIAMETER, "12", "Of the pin."}},
            .starters = {{"through-hole", .fit = FIT_H7, .finish = 0.8}}, .tilt = "18"),
    FEATURE("guide-rail", "The way in which a slide runs.",
            {{DIM_WIDTH, "30", "At the face."}, DEPTH(16)},
            .starters = {{"t-slot",
                          {[DIM_BORE_WIDTH] = "width + 10", [DIM_HEIGHT] = "depth / 2"},
                          .fit = FIT_H7,
                          .finish = 0.8}}),
    FEATURE("cotter", "The slanted face that locks a slide shut.",
            {WIDTH(12), {DIM_ANGLE, "20", "Between the slope and the face."}},
            .starters = {{"slope", .fit = FIT_H8, .finish = 0.8}}, .placed = PLACED_ALONG_EDGE),
    FEATURE("slant-slide-core", "The slanted way of a lifter, which frees an inner undercut.",
            {LENGTH(12), WIDTH(10), CORNERS(NULL)},
            .starters = {{"passage", .fit = FIT_H7, .finish = 0.8}}, .tilt = "8"),

    /* Atomic features. */
    FEATURE("pocket", "A rectangular hollow.",
            {LENGTH(60), WIDTH(40), DEPTH(10), CORNERS("6"), FLOOR_RADIUS, DRAFT(NULL)},
            .make = shape_pocket, CATEGORY_POCKET, "passage"),
    FEATURE("round-pocket", "A round hollow, too wide to drill.",
            {DIAMETER(40), DEPTH(10), FLOOR_RADIUS, DRAFT(NULL)}, .make = shape_round_pocket,
            CATEGORY_POCKET, "round-pocket"),
    FEATURE("round-ended-pocket", "A hollow like a keyway.",
            {LENGTH(40), WIDTH(12), DEPTH(6), FLOOR_RADIUS, DRAFT(NULL)},
            .make = shape_round_ended_pocket, CATEGORY_POCKET, "round-ended-pocket"),
    FEATURE("polygon-pocket", "A hollow with equal sides.",
            {{DIM_DIAMETER, "30",
              "Of the circle that touches its sides: a hexagon's width across flats."},
             {DIM_SIDES, "6", "How many."},
             DEPTH(10),
             CORNERS(NULL),
             FLOOR_RADIUS,
             DRAFT(NULL)},
            .make = shape_polygon_pocket, CATEGORY_POCKET, "polygon-pocket"),
    FEATURE("outline-pocket", "A hollow of any outline.", {DEPTH(10), FLOOR_RADIUS, DRAFT(NULL)},
            .make = shape_outline_pocket, CATEGORY_POCKET, "outline-pocket", .outlined = true),
    FEATURE("passage", "A rectangular opening right through.",
            {LENGTH(40), WIDTH(20), CORNERS("4"), DRAFT(NULL)}, .make = shape_pocket,
            CATEGORY_POCKET, "passage"),
    FEATURE("hole", "A blind hole.", {DIAMETER(10), DEPTH(20), POINT}, .make = shape_hole,
            CATEGORY_HOLE, "through-hole"),
    FEATURE("through-hole", "A hole right through.", {DIAMETER(10)}, .make = shape_hole,
            CATEGORY_HOLE, "through-hole"),
    FEATURE("counterbore", "A hole with a wider bore at its mouth.",
            {DIAMETER(11),
             {DIM_BORE, "18", "The diameter at its mouth."},
             {DIM_BORE_DEPTH, "10.6", "Of the wider bore."},
             THROUGH,
             POINT},
            .make = shape_counterbore, CATEGORY_HOLE, "counterbore"),
    FEATURE("countersink", "A hole with a cone at its mouth.",
            {DIAMETER(9),
             {DIM_BORE, "16", "The diameter at its mouth."},
             {DIM_ANGLE, "90", "The whole angle of the cone."},
             THROUGH,
             POINT},
            .make = shape_countersink, CATEGORY_HOLE, "countersink"),
    FEATURE("taper", "A conical hole.",
            {{DIM_DIAMETER, "16", "At its mouth."},
             {DIM_ANGLE, "10", "The whole angle of the cone."},
             DEPTH(20)},
            .make = shape_taper, CATEGORY_HOLE, "taper"),
    FEATURE("tapped-hole", "A hole with a metric coarse thread.",
            {DEPTH(20),
             {DIM_LENGTH, NULL,
              "Of the full thread. If empty, all but the last three turns of a blind hole."},
             POINT},
            .make = shape_tapped_hole, CATEGORY_HOLE, "tapped-hole", .thread = "M8"),
    FEATURE("slot", "A channel right across the face.", {WIDTH(16), DEPTH(10), FLOOR_RADIUS},
            .make = shape_slot, CATEGORY_SLOT, .open = true),
    FEATURE("v-slot", "A channel with sloping walls.",
            {{DIM_WIDTH, "20", "At the face."},
             {DIM_ANGLE, "90", "Between its walls."},
             {DIM_DEPTH, NULL, "To a flat floor. If empty, its walls meet."}},
            .make = shape_v_slot, CATEGORY_SLOT, .open = true),
    FEATURE("dovetail", "A channel that is wider at its floor.",
            {{DIM_WIDTH, "20", "At the face."},
             DEPTH(8),
             {DIM_ANGLE, "60", "Between a wall and the floor."}},
            .make = shape_dovetail, CATEGORY_SLOT, .open = true),
    FEATURE("t-slot", "A channel with an undercut on each side.",
            {{DIM_WIDTH, "14", "At the face."},
             {DIM_BORE_WIDTH, "24", "Beneath the lips."},
             DEPTH(20),
             {DIM_HEIGHT, "10", "Of the wide part."}},
            .make = shape_t_slot, CATEGORY_SLOT, .open = true),
    FEATURE("partial-cylinder", "A channel with a round section.",
            {DIAMETER(16), {DIM_DEPTH, NULL, "If empty, half its diameter."}},
            .make = shape_partial_cylinder, CATEGORY_SLOT, .open = true),
    FEATURE(
        "blind-slot", "A channel in from an edge.",
        {{DIM_LENGTH, "40", "From the edge to its closed end."},
         WIDTH(16),
         DEPTH(10),
         {DIM_RADIUS, NULL, "Of the corners of its closed end; half the width makes that round."},
         FLOOR_RADIUS},
        .make = shape_blind_slot, CATEGORY_SLOT, .open = true, .placed = PLACED_AT_EDGE),
    FEATURE("blind-v-slot", "A V in from an edge.",
            {{DIM_LENGTH, "40", "From the edge to its closed end."},
             {DIM_WIDTH, "20", "At the face."},
             {DIM_ANGLE, "90", "Between its walls."},
             {DIM_DEPTH, NULL, "To a flat floor. If empty, its walls meet."}},
            .make = shape_blind_v_slot, CATEGORY_SLOT, .open = true, .placed = PLACED_AT_EDGE),
    FEATURE("blind-dovetail", "A dovetail in from an edge.",
            {{DIM_LENGTH, "40", "From the edge to its closed end."},
             {DIM_WIDTH, "20", "At the face."},
             DEPTH(8),
             {DIM_ANGLE, "60", "Between a wall and the floor."}},
            .make = shape_blind_dovetail, CATEGORY_SLOT, .open = true, .placed = PLACED_AT_EDGE),
    FEATURE("blind-partial-cylinder", "A round channel in from an edge.",
            {{DIM_LENGTH, "40", "From the edge to its closed end."},
             DIAMETER(16),
             {DIM_DEPTH, NULL, "If empty, half its diameter."}},
            .make = shape_blind_partial_cylinder, CATEGORY_SLOT, .open = true,
            .placed = PLACED_AT_EDGE),
    FEATURE("step", "A shoulder along an edge.",
            {{DIM_WIDTH, "15", "In from the edge."}, DEPTH(10), FLOOR_RADIUS}, .make = shape_step,
            CATEGORY_STEP, .open = true, .placed = PLACED_ALONG_EDGE),
    FEATURE("chamfer", "A bevel along an edge.",
            {{DIM_WIDTH, "3", "In from the edge."}, {DIM_DEPTH, "3", "Down from the edge."}},
            .make = shape_chamfer, CATEGORY_STEP, .open = true, .placed = PLACED_ALONG_EDGE),
    FEATURE("fillet", "An edge that is rounded off.", {{DIM_RADIUS, "5", "Of the rounding."}},
            .make = shape_fillet, CATEGORY_STEP, .open = true, .placed = PLACED_ALONG_EDGE),
    FEATURE("sector", "An edge that is hollowed out.", {{DIM_RADIUS, "8", "Of the hollow."}},
            .make = shape_sector, CATEGORY_STEP, .open = true, .placed = PLACED_ALONG_EDGE),
    FEATURE("blind-step", "A rectangular notch in a corner.",
            {LENGTH(30), WIDTH(20), DEPTH(10), {DIM_RADIUS, NULL, "Of its inner corner."}},
            .make = shape_blind_step, CATEGORY_STEP, "blind-step", true,
            .placed = PLACED_AT_CORNER),
    FEATURE("blind-chamfer", "A corner that is cut off straight.",
            {LENGTH(15), WIDTH(15), DEPTH(10)}, .make = shape_blind_chamfer, CATEGORY_STEP,
            "blind-chamfer", true, .placed = PLACED_AT_CORNER),
    FEATURE("blind-fillet", "A corner that is rounded off.",
            {{DIM_RADIUS, "15", "Of the rounding."}, DEPTH(10)}, .make = shape_blind_fillet,
            CATEGORY_STEP, "blind-fillet", true, .placed = PLACED_AT_CORNER),
    FEATURE("blind-sector", "A corner that is hollowed out.",
            {{DIM_RADIUS, "20", "Of the hollow."}, DEPTH(10)}, .make = shape_blind_sector,
            CATEGORY_STEP, "blind-sector", true, .placed = PLACED_AT_CORNER),
    FEATURE(
        "outline-step", "A shoulder of any outline, which lies partly in the open.",
        {DEPTH(10),
         {DIM_RADIUS, NULL, "Of the tightest corner or gap between its walls, if there is any."}},
        .make = shape_outline_step, CATEGORY_STEP, "outline-step", .outlined = true),
    FEATURE("edge-chamfer", "A bevel along lines and arcs, with the air on their left.",
            {{DIM_WIDTH, "2", "In from the wall."}, {DIM_DEPTH, "2", "Down from the edge."}},
            .make = shape_edge_chamfer, CATEGORY_STEP, .outlined = true, .chained = true),
    FEATURE("edge-fillet", "A rounding along lines and arcs, with the air on their left.",
            {{DIM_RADIUS, "3", "Of the rounding."}, ROUNDING_PART}, .make = shape_edge_fillet,
            CATEGORY_STEP, .outlined = true, .chained = true),
    FEATURE("edge-cove", "A hollow at the foot of walls, which have the air on their left.",
            {{DIM_RADIUS, "3", "Of the hollow."}, ROUNDING_PART}, .make = shape_edge_cove,
            CATEGORY_STEP, .outlined = true, .chained = true),
    FEATURE("ring-groove", "A groove round a circle.",
            {{DIM_DIAMETER, "30", "Of its outside."},
             {DIM_WIDTH, "4", "From its outside to its inside."},
             DEPTH(3)},
            .make = shape_ring_groove, CATEGORY_GROOVE),
    FEATURE("round-groove", "A straight groove with a round floor and round ends.",
            {LENGTH(40), WIDTH(6), {DIM_DEPTH, NULL, "If empty, half its width."}},
            .make = shape_round_groove, CATEGORY_GROOVE),
    FEATURE("trapezoid-groove", "A straight groove with sloping walls and round ends.",
            {LENGTH(40), WIDTH(6), DEPTH(4), DRAFT("10")}, .make = shape_round_ended_pocket,
            CATEGORY_GROOVE),
    FEATURE("boss", "A rectangular island that is left standing on its parent's floor.",
            {LENGTH(30), WIDTH(20), HEIGHT(8), CORNERS(NULL), DRAFT(NULL)}, .make = shape_boss,
            CATEGORY_ISLAND),
    FEATURE("round-boss", "A round island.", {DIAMETER(20), HEIGHT(8), DRAFT(NULL)},
            .make = shape_round_boss, CATEGORY_ISLAND),
    FEATURE("outline-boss", "An island of any outline.", {HEIGHT(8), DRAFT(NULL)},
            .make = shape_outline_boss, CATEGORY_ISLAND, .outlined = true),
    FEATURE("face", "The whole face, taken down flat.", {DEPTH(5)}, .make = shape_face,
            CATEGORY_SURFACE, .open = true, .placed = PLACED_OVER_FACE),
    FEATURE("slope", "A face that falls toward an edge.",
            {{DIM_WIDTH, "30", "In from the edge."},
             {DIM_ANGLE, "10", "Between the slope and the face."}},
            .make = shape_slope, CATEGORY_SURFACE, .open = true, .placed = PLACED_ALONG_EDGE),
    FEATURE("dish", "A hollow like a ball's, such as the seat of a nozzle.",
            {{DIM_RADIUS, "11", "Of the ball."}, DEPTH(3)}, .make = shape_dish, CATEGORY_SURFACE),
    FEATURE(
        "stock",
        "The block itself. It takes nothing away, and its children sit on the part's own sides.",
        .make = shape_stock, CATEGORY_SURFACE, .open = true, .placed = PLACED_OVER_FACE),
    {0},
};

const Parameter *type_parameter(int index, Dim dim)
{
    for (const Parameter *parameter = feature_type(index)->parameters; parameter->help; parameter++)
        if (parameter->dim == dim)
            return parameter;
    return NULL;
}

const Starter *type_starter(int index, Holds holds, int nth)
{
    for (const Starter *starter = feature_type(index)->starters; starter->type; starter++)
        if ((!starter->holds || starter->holds & 1U << holds) && --nth == 0)
            return starter;
    return NULL;
}

const char *type_group(int index)
{
    static const struct {
        const char *first, *name;
    } groups[] = {{"raw-material", "form"},       {"sprue-bush-hole", "flow"},
                  {"cooling-channel", "cooling"}, {"eject-pin-hole", "ejection"},
                  {"guide-pin-hole", "guiding"},  {"assembly-bolt-hole", "fastening"},
                  {"general-hole", "clearing"},   {"angular-pin-hole", "undercut"}};
    if (type_is_atomic(index))
        return categories[feature_type(index)->category].word;
    size_t group = COUNT_OF(groups) - 1;
    while (group && choice_find(feature_types, groups[group].first) > index)
        group--;
    return groups[group].name;
}
