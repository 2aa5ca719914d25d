#include "core/weld/position.h"

#include "core/weld/procedure.h"

#define SAME_WAY 0.99999
#define SAME_LENGTH 0.01
/* In radians. A weld midway between two positions counts as the harder. */
#define MIDWAY 1e-4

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

static Position position_of(SeamForm form, Vec3 heading, Vec3 torch, Vec3 up)
{
    static const Position by_rotation[] = {POSITION_PA, POSITION_PB, POSITION_PC, POSITION_PD,
                                           POSITION_PE};
    double rise = dot3(heading, up);
    if (fabs(rise) > sin(M_PI_4 - MIDWAY))
        return POSITION_PF;
    double upright = dot3(torch, unit3(step3(up, heading, -rise)));
    /* PB and PD are only for welds that lie in an angle. */
    int step = form == SEAM_FLUSH ? 2 : 1;
    return by_rotation[step * lround((acos(CLAMP(upright, -1, 1)) + MIDWAY) / (step * M_PI_4))];
}

Vec3 weld_upward(const Job *job, const Link *link)
{
    return link->groove->place == ON_SITE ? upward(DOWN_BOTTOM, 0, 0) : job_upward(job);
}

void positions_add(PositionLengths *sum, const Seam *seam, Vec3 up)
{
    for (const Station *from = seam->stations.items; from < &LAST(&seam->stations); from++)
        sum->lengths[position_of(seam->form, unit3(sub3(from[1].at, from->at)),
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

static Vec2 tilt_for(Vec3 up)
{
    bool on_end = fabs(up.x) > 1 - 1e-12;
    return vec2(on_end ? 0 : degrees(atan2(up.y, up.z)), degrees(asin(CLAMP(-up.x, -1, 1))));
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
                offer(arena, &ways, DOWN_TILTED, tilt_for(up), member);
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

static Ways ways_by_ease(Arena *arena, const Job *job)
{
    Ways ways = ways_to_lie(arena, job);
    EACH (Way, way, &ways)
        EACH (const Link, link, &assembly_of(job)->links)
            EACH (const Seam, weld, &link->welds)
                if (link->groove->place == IN_SHOP)
                    positions_add(&way->sum, weld, way->up);
    SORT(&ways, by_ease);
    return ways;
}

int set_down_row(Arena *arena, const Job *job)
{
    Ways ways = ways_by_ease(arena, job);
    int row = 1;
    while (ways.items[row - 1].number)
        row++;
    return row;
}

Frame set_down_turn(Arena *arena, const Job *job, int row)
{
    Vec2 tilt = tilt_for(row ? ways_by_ease(arena, job).items[row - 1].up : job_upward(job));
    Frame first = frame_rotation(vec3(1, 0, 0), radians(tilt.x)),
          then = frame_rotation(vec3(0, 1, 0), radians(tilt.y));
    return frame_compose(&then, &first);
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
                              : best      ? "best, now"
                                          : "now"),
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
                                     {"flat", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"horizontal", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"vertical", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"overhead", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"note"},
                                     {"tilt_x", COLUMN_NUMBER, UNIT_ANGLE, .detail = true},
                                     {"tilt_y", COLUMN_NUMBER, UNIT_ANGLE, .detail = true},
                                     {"plate", COLUMN_NUMBER, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Ways ways = ways_by_ease(arena, job);
    EACH (const Way, way, &ways)
        add_way(table, way);
    return table;
}
