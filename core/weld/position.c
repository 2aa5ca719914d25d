#include "core/weld/position.h"

#include "core/weld/procedure.h"

#define SAME_WAY 0.99999
#define SAME_LENGTH 0.01

enum {
    MOST_WAYS = 40
};

const Choice positions[] = {[POSITION_PA] = {"PA", "flat"},
                            [POSITION_PB] = {"PB", "horizontal fillet"},
                            [POSITION_PC] = {"PC", "horizontal"},
                            [POSITION_PF] = {"PF", "vertical up"},
                            [POSITION_PD] = {"PD", "overhead fillet"},
                            [POSITION_PE] = {"PE", "overhead"},
                            {0}};

static Position position_of(Vec3 heading, Vec3 torch, Vec3 up)
{
    static const Position by_rotation[] = {POSITION_PA, POSITION_PB, POSITION_PC, POSITION_PD,
                                           POSITION_PE};
    double rise = dot3(heading, up);
    if (fabs(rise) > M_SQRT1_2 + 1e-9)
        return POSITION_PF;
    double upright = dot3(torch, unit3(step3(up, heading, -rise)));
    return by_rotation[lround(acos(CLAMP(upright, -1, 1)) / M_PI_4)];
}

void positions_add(PositionLengths *sum, const Seam *seam, Vec3 up)
{
    for (const Station *from = seam->stations.items; from < &LAST(&seam->stations); from++)
        sum->lengths[position_of(unit3(sub3(from[1].at, from->at)),
                                 bisector3(from->torch, from[1].torch), up)] +=
            from[1].along - from->along;
}

Position position_hardest(const Seam *seam, Vec3 up)
{
    PositionLengths sum = {0};
    positions_add(&sum, seam, up);
    Position hardest = POSITION_PE;
    while (hardest > POSITION_PA && sum.lengths[hardest] == 0)
        hardest--;
    return hardest;
}

typedef struct {
    Down down;
    Vec2 tilt;
    Vec3 up;
    const Member *rests_on; /* where that is why it is offered */
    size_t number;
    PositionLengths sum;
} Way;

typedef LIST(Way) Ways;

static bool is_known(const Ways *ways, Vec3 up)
{
    EACH (const Way, way, ways)
        if (dot3(way->up, up) > SAME_WAY)
            return true;
    return false;
}

static void offer(Arena *arena, Ways *ways, Down down, Vec2 tilt, const Member *rests_on)
{
    Vec3 up = upward(down, tilt.x, tilt.y);
    if (!is_known(ways, up))
        PUSH(arena, ways, (Way){down, tilt, up, rests_on, ways->count});
}

/* Whether nothing of the job reaches beyond this face of a plate. */
static bool can_rest_on(const Job *job, const Member *member, Vec3 down)
{
    double floor = piece_reach(&member->piece, down) + assembly_of(job)->tolerance;
    EACH (const Member, other, &assembly_of(job)->members)
        if (piece_reach(member_solid(job, other), down) > floor)
            return false;
    return true;
}

static Ways ways_to_lie(Arena *arena, const Job *job)
{
    const Procedure *procedure = procedure_of(job);
    Ways ways = {0};
    offer(arena, &ways, procedure->down, vec2(procedure->tilt_x.value, procedure->tilt_y.value),
          NULL);
    for (Down down = DOWN_BOTTOM; down < DOWN_TILTED; down++)
        offer(arena, &ways, down, vec2(0, 0), NULL);
    EACH (const Member, member, &assembly_of(job)->members) {
        for (int sign = -1; sign <= 1 && member_is_flat(member) && ways.count < MOST_WAYS;
             sign += 2) {
            Vec3 up = scale3(member->piece.frame.z, sign);
            if (!is_known(&ways, up) && can_rest_on(job, member, scale3(up, -1)))
                offer(arena, &ways, DOWN_TILTED,
                      vec2(degrees(atan2(up.y, up.z)), degrees(asin(CLAMP(-up.x, -1, 1)))), member);
        }
    }
    return ways;
}

static double flat_length(const Way *way)
{
    return way->sum.lengths[POSITION_PA] + way->sum.lengths[POSITION_PB];
}

static double overhead_length(const Way *way)
{
    return way->sum.lengths[POSITION_PD] + way->sum.lengths[POSITION_PE];
}

static int longer_first(double a, double b)
{
    return ORDER(round(b / SAME_LENGTH), round(a / SAME_LENGTH));
}

/* Of equals, the way that the job lies now comes first. */
static int by_ease(const void *first, const void *second)
{
    const Way *a = first, *b = second;
    int order = longer_first(flat_length(a), flat_length(b));
    order = order ? order : longer_first(overhead_length(b), overhead_length(a));
    order = order ? order : longer_first(a->sum.lengths[POSITION_PA], b->sum.lengths[POSITION_PA]);
    return order ? order : ORDER(a->number, b->number);
}

static void add_way(Table *table, const Way *way)
{
    const double *lengths = way->sum.lengths;
    double whole =
        flat_length(way) + lengths[POSITION_PC] + lengths[POSITION_PF] + overhead_length(way);
    bool tilted = way->down == DOWN_TILTED, best = !table->rows.count;
    int plate = way->rests_on ? member_id(way->rests_on) : 0;
    Cell cells[] = {TEXT_CELL(downs[way->down].word),
                    NUMBER_CELL(100 * flat_length(way) / whole),
                    NUMBER_CELL(flat_length(way)),
                    NUMBER_CELL(lengths[POSITION_PC]),
                    NUMBER_CELL(lengths[POSITION_PF]),
                    NUMBER_CELL(overhead_length(way)),
                    TEXT_CELL(way->number ? best ? "best" : NULL
                              : best      ? "best, as it lies"
                                          : "as it lies"),
                    NUMBER_CELL(tilted ? way->tilt.x : NAN),
                    NUMBER_CELL(tilted ? way->tilt.y : NAN),
                    NUMBER_CELL(plate ? (double)plate : NAN)};
    if (whole > 0)
        table_add(table, (Row){(int)table->rows.count + 1, {plate}, cells});
}

Table *set_down_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"down", .heading = "lies on"},
                                     {"flat_percent", COLUMN_NUMBER, UNIT_PERCENT, "flat %"},
                                     {"flat", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"horizontal", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"vertical", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"overhead", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"note"},
                                     {"tilt_x", COLUMN_NUMBER, UNIT_ANGLE, .detail = true},
                                     {"tilt_y", COLUMN_NUMBER, UNIT_ANGLE, .detail = true},
                                     {"plate", COLUMN_NUMBER, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Ways ways = ways_to_lie(arena, job);
    EACH (Way, way, &ways)
        EACH (const Link, link, &assembly_of(job)->links)
            EACH (const Seam, weld, &link->welds)
                positions_add(&way->sum, weld, way->up);
    SORT(&ways, by_ease);
    EACH (const Way, way, &ways)
        add_way(table, way);
    return table;
}
