/* Edges and faces are read from where each weld line lies on the blank, and not from the joint's
 * fields. So touching joints, mirrored uses and welds that turn a corner need no rules. */
#include "core/weld/preparation.h"

#include "core/weld/assembly.h"

/* A stretch is looked at this far in from its ends, where it is clear of the next edge. In mm. */
#define INSET 0.5
#define BESIDE_SEAM 0.05
#define SAME_DEPTH 0.01
/* A direction is carried over to the blank as a step of this length. */
#define SHORT_STEP 0.001

/* Edges that have no letter. */
enum {
    CORNER_EDGE = NO_EDGE,
    HOLE_EDGE = NO_EDGE - 1
};

/* What one groove asks of one edge. */
typedef struct {
    const Member *member;
    const Link *link;
    int edge;
    bool edgeways; /* the groove goes into the edge, and not through the thickness */
    double length[2], depth[2], angle[2]; /* by Face; 0 where that one is left alone */
} Chamfer;

typedef LIST(Chamfer) Chamfers;

/* One side of one weld line. */
typedef struct {
    const Link *link;
    const Seam *seam;
    const Member *member;
    bool facing; /* it is not the edge that the line was found from, but the one across the gap */
} Wall;

/* A segment of a blank, and what its edge is called. */
typedef struct {
    const Segment *segment;
    int edge;
} Rim;

static Rim nearest_rim(const Wall *wall, Vec3 point)
{
    const Blank *blank = &wall->member->blank;
    bool ends_only = blank->sheet.form == SHEET_ROLLED && wall->link->onto != wall->link->plate;
    Vec2 at = flat(member_locate(wall->member, point));
    double nearest = HUGE_VAL;
    Rim rim = {blank->profile.items->segments.items, NO_EDGE};
    EACH (const Contour, contour, &blank->profile) {
        EACH (const Segment, segment, &contour->segments) {
            double distance = distance2(at, segment_point(segment, segment_nearest(segment, at)));
            if (distance >= nearest || (ends_only && segment->edge > 0 && segment->edge % 2))
                continue;
            nearest = distance;
            bool hole = segment->edge == NO_EDGE && contour != blank->profile.items;
            rim = (Rim){segment, hole ? HOLE_EDGE : segment->edge};
        }
    }
    return rim;
}

static int edge_at(const Wall *wall, double along)
{
    const Seam *seam = wall->seam;
    Station station = seam_station(seam, along);
    if (wall->link->onto != wall->link->plate)
        return nearest_rim(wall, station.at).edge;
    if (!wall->facing)
        return station.edge;
    /* Where a plate meets itself, both edges are equally near; a step to the side tells which. */
    Vec3 across = unit3(cross3(station.torch, sub3(LAST(&seam->stations).at, station.at)));
    double aside = fabs(seam->gap) / 2 + BESIDE_SEAM;
    int edge = nearest_rim(wall, step3(station.at, across, aside)).edge;
    return edge != station.edge ? edge : nearest_rim(wall, step3(station.at, across, -aside)).edge;
}

/* In a butt the line can lie at any height of the thicker plate, so there the torch must tell. */
static Face face_at(const Link *link, const Member *member, Station station)
{
    Vec3 at = member_locate(member, station.at);
    bool top = link->contact.kind == CONTACT_BUTT
                   ? member_locate(member, add3(station.at, station.torch)).z > at.z
                   : at.z > member->piece.height / 2;
    return top ? FACE_TOP : FACE_BOTTOM;
}

/* How far a plate's face stands above the weld line. */
static double height_over(const Link *link, const Member *member, Station station)
{
    double z = member_locate(member, station.at).z;
    return face_at(link, member, station) == FACE_TOP ? member->piece.height - z : z;
}

/* How far the joint stands open before any cutting, in degrees, where plates meet askew: a leaning
 * Tee, a saddle, a cone on a shell. Less than 0 on the side that closes. The torch halves the angle
 * between the faces, so its tilt from this plate's normal tells. */
static double opening_at(const Wall *wall, Station station)
{
    bool butt = wall->link->contact.kind == CONTACT_BUTT;
    if (!butt && wall->seam->form != SEAM_INSIDE)
        return 0;
    Vec3 at = member_locate(wall->member, station.at);
    Vec3 way = sub3(member_locate(wall->member, step3(station.at, station.torch, SHORT_STEP)), at);
    double bend = round(200 * degrees(acos(lesser(1, fabs(way.z) / SHORT_STEP)))) / 100;
    if (!butt)
        return 90 - bend;
    const Segment *edge = nearest_rim(wall, station.at).segment;
    Vec2 outward = right2(segment_tangent(edge, segment_nearest(edge, flat(at))));
    return dot2(flat(way), outward) > 0 ? bend : -bend;
}

/* From square, so that the groove opens as far as was asked. */
static double angle_at(const Wall *wall, Station station)
{
    GrooveType type = wall->link->groove->type;
    int walls = groove_cuts_both_plates(type) && wall->seam->form != SEAM_INSIDE ? 2 : 1;
    double wanted = wall->link->shape.angle * (type == GROOVE_U ? walls : 1);
    return (wanted - opening_at(wall, station)) / walls;
}

/* From the plate's own face: the higher one in a butt is cut deeper, so that the roots meet. */
static double depth_at(const Wall *wall, Station station)
{
    const Link *link = wall->link;
    const GrooveShape *shape = &link->shape;
    int sides = link->groove->side == SIDE_DOUBLE && link->contact.kind != CONTACT_LAP ? 2 : 1;
    double depth = lesser(shape->size, (shape->thickness - shape->root_face) / sides);
    if (link->contact.kind != CONTACT_BUTT || opening_at(wall, station) != 0)
        return depth;
    return depth + greater(0, height_over(link, wall->member, station) -
                                  height_over(link, link_other(link, wall->member), station));
}

/* Those of one link are together at the end of the list. */
static Chamfer *chamfer_for(Arena *arena, Chamfers *chamfers, const Wall *wall, int edge)
{
    for (size_t i = chamfers->count; i-- > 0 && chamfers->items[i].link == wall->link;)
        if (chamfers->items[i].member == wall->member && chamfers->items[i].edge == edge)
            return &chamfers->items[i];
    bool edgeways = wall->facing && wall->link->contact.kind != CONTACT_BUTT;
    PUSH(arena, chamfers, (Chamfer){wall->member, wall->link, edge, edgeways});
    return &LAST(chamfers);
}

/* How far an edge goes on, at most to `end`. */
static double edge_end(const Wall *wall, int edge, double from, double end)
{
    if (end - from < INSET || edge_at(wall, end - INSET) == edge)
        return end;
    while (end - from > SAME_POINT) {
        double middle = (from + end) / 2;
        *(edge_at(wall, middle) == edge ? &from : &end) = middle;
    }
    return end;
}

static void add_stretch(Arena *arena, Chamfers *chamfers, const Wall *wall, double from, double end)
{
    while (end - from > SAME_POINT) {
        double inside = from + lesser(INSET, (end - from) / 2);
        int edge = edge_at(wall, inside);
        double to = edge_end(wall, edge, inside, end);
        /* A station lies on the true curve, whereas a point between two is on a chord. */
        Station station = seam_station(wall->seam, seam_is_straight(wall->seam) ? inside : from);
        Face face = face_at(wall->link, wall->member, station);
        Chamfer *chamfer = chamfer_for(arena, chamfers, wall, edge);
        chamfer->length[face] += to - from;
        chamfer->depth[face] = greater(chamfer->depth[face], depth_at(wall, station));
        chamfer->angle[face] = greater(chamfer->angle[face], angle_at(wall, station));
        from = to;
    }
}

static void add_wall(Arena *arena, Chamfers *chamfers, Wall wall)
{
    const Station *stations = wall.seam->stations.items;
    for (size_t i = 1; i < wall.seam->stations.count; i++)
        add_stretch(arena, chamfers, &wall, stations[i - 1].along, stations[i].along);
}

static void add_link(Arena *arena, Chamfers *chamfers, const Link *link)
{
    GrooveType type = link->groove->type;
    /* The square edges of an open corner make their own V. */
    if (type == GROOVE_FILLET || type == GROOVE_I || link->joint->type == JOINT_OPEN_CORNER)
        return;
    EACH (const Seam, seam, &link->welds) {
        const Member *member = seam_owner(link, seam);
        add_wall(arena, chamfers, (Wall){link, seam, member});
        /* At an inside seam the other plate has a face, and no edge to prepare. */
        if (groove_cuts_both_plates(type) && seam->form != SEAM_INSIDE)
            add_wall(arena, chamfers, (Wall){link, seam, link_other(link, member), true});
    }
}

static int by_plate(const void *first, const void *second)
{
    const Chamfer *a = first, *b = second;
    return a->member != b->member ? ORDER(a->member, b->member)
           : a->edge != b->edge   ? ORDER(a->edge, b->edge)
                                  : ORDER(a->link, b->link);
}

static const char *edge_name(Arena *arena, int edge)
{
    return edge == HOLE_EDGE     ? "hole"
           : edge == CORNER_EDGE ? "corner"
                                 : string_copy(arena, letter_text(edge).text);
}

/* A straight wall that stands open far enough already is left alone. */
static double depth_cut(const Chamfer *chamfer, Face face)
{
    return chamfer->angle[face] > 0 || chamfer->link->shape.radius > 0 ? chamfer->depth[face] : 0;
}

static void add_row(Table *table, const Chamfer *chamfer, Face face, bool both)
{
    const Member *member = chamfer->member;
    const Link *link = chamfer->link;
    const double *length = chamfer->length;
    double land =
        member->piece.height - depth_cut(chamfer, FACE_TOP) - depth_cut(chamfer, FACE_BOTTOM);
    Cell cells[] = {
        NUMBER_CELL(member_id(member)),
        TEXT_CELL(member->plate->name),
        TEXT_CELL(edge_name(table->arena, chamfer->edge)),
        TEXT_CELL(both ? "both" : faces[face].word),
        TEXT_CELL(groove_types[link->groove->type].word),
        NUMBER_CELL(chamfer->angle[face]),
        NUMBER_CELL(chamfer->depth[face]),
        NUMBER_CELL(chamfer->edgeways ? NAN : land),
        NUMBER_CELL(link->shape.radius),
        NUMBER_CELL(both ? greater(length[FACE_TOP], length[FACE_BOTTOM]) : length[face]),
        NUMBER_CELL(member_id(link_other(link, member)))};
    table_add(table, (Row){(int)table->rows.count + 1, {member_id(member)}, cells});
}

static void add_rows(Table *table, const Chamfer *chamfer)
{
    bool alike = fabs(chamfer->depth[FACE_TOP] - chamfer->depth[FACE_BOTTOM]) < SAME_DEPTH &&
                 chamfer->angle[FACE_TOP] == chamfer->angle[FACE_BOTTOM];
    for (Face face = FACE_TOP; face <= (alike ? FACE_TOP : FACE_BOTTOM); face++)
        if (depth_cut(chamfer, face) > 0)
            add_row(table, chamfer, face, alike);
}

Table *preparation_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"plate", COLUMN_NUMBER},
                                     {"name", .detail = true},
                                     {"edge"},
                                     {"face"},
                                     {"type"},
                                     {"angle", COLUMN_NUMBER, UNIT_ANGLE},
                                     {"depth", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"root_face", COLUMN_NUMBER, UNIT_LENGTH, "root"},
                                     {"radius", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"length", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"welded_to", COLUMN_NUMBER, .heading = "to", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Chamfers chamfers = {0};
    EACH (const Link, link, &assembly_of(job)->links)
        if (link->groove)
            add_link(arena, &chamfers, link);
    SORT(&chamfers, by_plate);
    EACH (const Chamfer, chamfer, &chamfers)
        add_rows(table, chamfer);
    return table;
}
