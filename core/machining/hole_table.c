#include "core/machining/hole_table.h"

#define SQUARE_ON 1e-9

/* To the right, up, and toward the eye. For its bottom a part is turned over left to right. */
static const Frame views[SIDE_COUNT] = {
    [ON_TOP_SIDE] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    [ON_BOTTOM_SIDE] = {{-1, 0, 0}, {0, 1, 0}, {0, 0, -1}},
    [ON_FRONT_SIDE] = {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}},
    [ON_BACK_SIDE] = {{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}},
    [ON_LEFT_SIDE] = {{0, -1, 0}, {0, 0, 1}, {-1, 0, 0}},
    [ON_RIGHT_SIDE] = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}},
};

typedef LIST(Opening) Openings;

static Side side_facing(Vec3 direction)
{
    Side best = ON_TOP_SIDE;
    for (Side side = best; side < SIDE_COUNT; side++)
        best = dot3(direction, views[side].z) > dot3(direction, views[best].z) + SQUARE_ON ? side
                                                                                           : best;
    return best;
}

/* A slanted hole need not come out opposite to where it went in. */
static Side exit_side(Arena *arena, const Piece *stock, const Frame *hole)
{
    Spans spans = {0};
    Vec3 inward = scale3(hole->z, -1);
    piece_apply(&(RayWork){arena}, stock, (Ray){hole->origin, inward}, &spans);
    bool round = contour_is_circle(stock->profile->items);
    Vec3 out = spans.count ? spans.items->leave.normal : inward;
    return side_facing(round && fabs(out.z) < SQUARE_ON ? lift(flat(inward), 0) : out);
}

static void add_openings(Arena *arena, const Piece *stock, const Node *node, Openings *openings)
{
    EACH (const Instance, place, &node->instances) {
        const Frame *frame = &place->frame;
        double depth = place->carving->depth;
        Side side = side_facing(place->seating.frame.z),
             other = node->sizes.through ? exit_side(arena, stock, frame) : SIDE_COUNT;
        PUSH(arena, openings, (Opening){node, depth, frame->origin, frame->z, side, other});
        if (other != SIDE_COUNT && node_type(node)->make != shape_taper)
            PUSH(arena, openings,
                 (Opening){node, depth, step3(frame->origin, frame->z, -depth),
                           scale3(frame->z, -1), other, side, true});
    }
}

/* In the table's order. */
static Openings set_openings(Arena *arena, const Job *job)
{
    Openings all = {0};
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        Piece stock = form_piece(arena, &workpiece->stock);
        Openings own = {0};
        EACH (Node *const, node, &workpiece->atomics)
            if (node_type(*node)->category == CATEGORY_HOLE)
                add_openings(arena, &stock, *node, &own);
        for (Side side = 0; side < SIDE_COUNT; side++) {
            int number = 0;
            EACH (const Opening, opening, &own) {
                if (opening->side == side) {
                    PUSH(arena, &all, *opening);
                    LAST(&all).number = ++number;
                }
            }
        }
    }
    return all;
}

const Opening *hole_opening(Arena *arena, const Job *job, int id)
{
    Openings openings = set_openings(arena, job);
    return id > 0 && (size_t)id <= openings.count ? &openings.items[id - 1] : NULL;
}

static double or_none(double size)
{
    return size > SAME_POINT ? size : NAN;
}

static void add_row(Table *table, const Opening *opening)
{
    Piece block = form_piece(table->arena, &opening->node->workpiece->stock);
    Box3 stock = piece_bounds(&block, &FRAME_IDENTITY);
    const Node *node = opening->node, *entered = node_as_entered(node);
    const Thread *thread = node->sizes.thread;
    Sizes sizes = node->sizes;
    sizes.of[DIM_DEPTH] = opening->depth;
    const double *of = sizes.of;
    const Frame *view = &views[opening->side];
    Vec3 at = frame_local_direction(view, sub3(opening->at, box3_center(stock))),
         inward = frame_local_direction(view, scale3(opening->toward_tool, -1));
    double slant =
        length2(flat(inward)) > SQUARE_ON ? degrees(atan2(length2(flat(inward)), -inward.z)) : NAN;
    bool is_threaded =
        thread && (!opening->is_exit || thread_length(&sizes) > opening->depth - SAME_POINT);
    Cell cells[] = {
        TEXT_CELL(node->workpiece->part->name),
        TEXT_CELL(sides[opening->side].word),
        NUMBER_CELL(opening->number),
        NUMBER_CELL(at.x),
        NUMBER_CELL(at.y),
        NUMBER_CELL(fabs(dot3(box3_size(stock), view->z)) / 2 - at.z),
        NUMBER_CELL(thread ? thread->tap_drill : of[DIM_DIAMETER]),
        NUMBER_CELL(opening->depth),
        TEXT_CELL(opening->other == SIDE_COUNT ? NULL : sides[opening->other].word),
        NUMBER_CELL(opening->is_exit ? NAN : or_none(of[DIM_BORE])),
        NUMBER_CELL(opening->is_exit ? NAN : or_none(of[DIM_BORE_DEPTH])),
        NUMBER_CELL(opening->is_exit ? NAN : or_none(of[DIM_ANGLE])),
        TEXT_CELL(is_threaded ? string_printf(table->arena, "M%s", figure(thread->diameter, 1).text)
                              : NULL),
        NUMBER_CELL(is_threaded ? thread_length(&sizes) : NAN),
        TEXT_CELL(node->fit >= FIT_H6 ? hole_fits[node->fit].word : NULL),
        NUMBER_CELL(or_none(node->tolerance)),
        NUMBER_CELL(slant),
        NUMBER_CELL(isnan(slant) ? NAN
                                 : fmod(degrees(atan2(inward.y, inward.x)) + 360 + SQUARE_ON, 360) -
                                       SQUARE_ON),
        TEXT_CELL(opening->is_exit ? "exit" : "mouth"),
        TEXT_CELL(feature_types[entered->type].word),
        NUMBER_CELL(node_id(entered)),
        TEXT_CELL(entered->feature->name)};
    table_add(table,
              (Row){(int)table->rows.count + 1, {node->feature->part, node_id(entered)}, cells});
}

#define LENGTH(key, ...)                             \
    {                                                \
        key, COLUMN_NUMBER, UNIT_LENGTH, __VA_ARGS__ \
    }

Table *mold_hole_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"part"},
                                     {"side"},
                                     {"hole", COLUMN_NUMBER, .heading = "no", .detail = true},
                                     LENGTH("x", NULL),
                                     LENGTH("y", NULL),
                                     LENGTH("start", .detail = true),
                                     LENGTH("diameter", .heading = "dia"),
                                     LENGTH("depth", NULL),
                                     {"through_to", .detail = true},
                                     LENGTH("bore", .detail = true),
                                     LENGTH("bore_depth", .detail = true),
                                     {"cone", COLUMN_NUMBER, UNIT_ANGLE, .detail = true},
                                     {"thread", .detail = true},
                                     LENGTH("thread_depth", .detail = true),
                                     {"fit", .detail = true},
                                     LENGTH("tolerance", .detail = true),
                                     {"slant", COLUMN_NUMBER, UNIT_ANGLE, .detail = true},
                                     {"toward", COLUMN_NUMBER, UNIT_ANGLE, .detail = true},
                                     {"end", .detail = true},
                                     {"function", .detail = true},
                                     {"feature", COLUMN_NUMBER, .detail = true},
                                     {"name", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Openings openings = set_openings(arena, job);
    EACH (const Opening, opening, &openings)
        add_row(table, opening);
    return table;
}
