/* The order of work as tables, and as pictures of their rows. */
#include "core/weld/order.h"

#include "core/job/shop.h"
#include "core/weld/figure.h"
#include "core/weld/mark.h"
#include "core/weld/position.h"

static void add_fitting(Table *table, const WorkStep *step)
{
    int number = (int)table->rows.count + 1, plate = member_id(step->member);
    Cell cells[] = {
        NUMBER_CELL(number),
        TEXT_CELL("fit"),
        TEXT_CELL(string_printf(table->arena, "%d %s", plate, step->member->plate->name)),
        TEXT_CELL(NULL),
        TEXT_CELL(step->reason),
        NUMBER_CELL(NAN),
        NUMBER_CELL(plate),
        NUMBER_CELL(NAN),
        TEXT_CELL(NULL),
        TEXT_CELL(NULL),
        NUMBER_CELL(NAN),
        NUMBER_CELL(NAN),
        TEXT_CELL(NULL),
        TEXT_CELL(NULL)};
    table_add(table, (Row){number, {plate}, cells});
}

static void add_welding(Table *table, const Job *job, const WorkStep *step)
{
    const Link *link = step->bead.link;
    const Seam *weld = step->bead.seam;
    const Tick *tick = tick_of(table->arena, job, link, weld);
    int number = (int)table->rows.count + 1, id = weld_id(link, weld);
    Cell cells[] = {
        NUMBER_CELL(number),
        TEXT_CELL("weld"),
        TEXT_CELL(string_printf(table->arena, "%d (%d,%d)", id, link_a(link), link_b(link))),
        TEXT_CELL(!tick                                  ? NULL
                  : tick_holds(table->arena, tick, link) ? "yes"
                                                         : "changed"),
        TEXT_CELL(step->reason),
        NUMBER_CELL(id),
        NUMBER_CELL(link_a(link)),
        NUMBER_CELL(link_b(link)),
        TEXT_CELL(step->backward ? "backward" : "forward"),
        TEXT_CELL(positions[position_hardest(weld, weld_upward(job, link))].word),
        NUMBER_CELL(seam_length(weld)),
        NUMBER_CELL(stretches_lost(&step->stretches)),
        TEXT_CELL(tick ? tick->by : NULL),
        TEXT_CELL(tick ? tick->at : NULL)};
    table_add(table, (Row){number, {link_a(link), link_b(link)}, cells});
}

Table *order_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"step", COLUMN_NUMBER},
                                     {"action", .heading = "do"},
                                     {"what"},
                                     {"done"},
                                     {"reason", .detail = true},
                                     {"weld", COLUMN_NUMBER, .detail = true},
                                     {"plate_a", COLUMN_NUMBER, .heading = "a", true},
                                     {"plate_b", COLUMN_NUMBER, .heading = "b", true},
                                     {"direction", .detail = true},
                                     {"position", .heading = "pos", true},
                                     {"length", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"unreachable", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"by", .detail = true},
                                     {"at", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const WorkStep, step, &order_of(job)->steps) {
        if (step->member)
            add_fitting(table, step);
        else
            add_welding(table, job, step);
    }
    return table;
}

/* A row of the access table. */
typedef struct {
    const WorkStep *step;
    const Stretch *stretch;
} Hitch;

typedef LIST(Hitch) Hitches;

/* What cannot be welded comes first. */
static Hitches list_hitches(Arena *arena, const Job *job)
{
    Hitches hitches = {0};
    for (int lost = 1; lost >= 0; lost--)
        EACH (const WorkStep, step, &order_of(job)->steps)
            EACH (const Stretch, stretch, &step->stretches)
                if (stretch->reach != REACH_CLEAR && stretch_is_lost(stretch) == lost)
                    PUSH(arena, &hitches, (Hitch){step, stretch});
    return hitches;
}

static void add_stretch(Table *table, const WorkStep *step, int number, const Stretch *stretch)
{
    static const char *const reaches[] = {
        [REACH_LEANED] = "leaned", [REACH_BLOCKED] = "blocked", [REACH_SHUT_IN] = "shut-in"};
    const Link *link = step->bead.link;
    bool lost = stretch_is_lost(stretch);
    double push = step->backward ? -stretch->lean.travel : stretch->lean.travel;
    Cell cells[] = {NUMBER_CELL(weld_id(link, step->bead.seam)),
                    NUMBER_CELL(link_a(link)),
                    NUMBER_CELL(link_b(link)),
                    NUMBER_CELL(stretch->from),
                    NUMBER_CELL(stretch->to),
                    TEXT_CELL(reaches[stretch->reach]),
                    NUMBER_CELL(member_id(stretch->in_the_way)),
                    TEXT_CELL(stretch->in_the_way->plate->name),
                    NUMBER_CELL(lost ? NAN : stretch->lean.work),
                    NUMBER_CELL(lost ? NAN : push),
                    NUMBER_CELL(number)};
    table_add(table, (Row){(int)table->rows.count + 1, {link_a(link), link_b(link)}, cells});
}

Table *access_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"weld", COLUMN_NUMBER},
                                     {"plate_a", COLUMN_NUMBER, .heading = "a", true},
                                     {"plate_b", COLUMN_NUMBER, .heading = "b", true},
                                     {"from", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"to", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"reach"},
                                     {"in_the_way", COLUMN_NUMBER, .heading = "by"},
                                     {"name", .detail = true},
                                     {"work_angle", COLUMN_NUMBER, UNIT_ANGLE, "work", true},
                                     {"travel_angle", COLUMN_NUMBER, UNIT_ANGLE, "travel", true},
                                     {"step", COLUMN_NUMBER, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Hitches hitches = list_hitches(arena, job);
    EACH (const Hitch, hitch, &hitches)
        add_stretch(table, hitch->step, (int)(hitch->step - order_of(job)->steps.items) + 1,
                    hitch->stretch);
    return table;
}

const char *order_remark(Arena *arena, const Job *job)
{
    double lost = 0;
    size_t welds = 0;
    EACH (const WorkStep, step, &order_of(job)->steps) {
        lost += stretches_lost(&step->stretches);
        welds += stretches_lost(&step->stretches) > 0;
    }
    const char *stale = marks_remark(arena, job);
    if (!welds)
        return stale;
    return string_printf(arena, "The torch cannot reach %s of weld, in %zu line%s.%s%s",
                         figure_with_unit(lost, UNIT_LENGTH, shop_settings(job)->display).text,
                         welds, plural(welds), stale ? " " : "", stale ? stale : "");
}

static Scene stage_scene(Arena *arena, const Job *job, const WorkStep *step, const Member *marked)
{
    const Assembly *assembly = assembly_of(job);
    Scene scene = {0};
    EACH (const Member, member, &assembly->members)
        if (order_of(job)->ranks[member - assembly->members.items] <= step->stage)
            PUSH(arena, &scene.bodies,
                 (Body){member_solid(job, member), 1, string_printf(arena, "%d", member_id(member)),
                        member == marked});
    return scene;
}

Scene order_scene(Arena *arena, const Job *job, int number)
{
    const WorkStep *step = &order_of(job)->steps.items[number - 1];
    Scene scene = stage_scene(arena, job, step, step->member);
    if (step->member)
        return scene;
    const Seam *seam = step->bead.seam;
    scene_add_seam(arena, &scene, seam);
    PUSH(arena, &scene.callouts,
         (Callout){seam_station(seam, step->backward ? seam_length(seam) : 0).at, "start", true});
    return scene;
}

Scene access_scene(Arena *arena, const Job *job, int row)
{
    Hitches hitches = list_hitches(arena, job);
    if (row < 1 || (size_t)row > hitches.count)
        return (Scene){0};
    const WorkStep *step = hitches.items[row - 1].step;
    const Stretch *stretch = hitches.items[row - 1].stretch;
    Scene scene = stage_scene(arena, job, step, stretch->in_the_way);
    Seam part = seam_part(arena, step->bead.seam, stretch->from, stretch->to);
    scene_add_seam(arena, &scene, &part);
    /* A short stretch would be lost among the marked plate's lines. */
    PUSH(arena, &scene.callouts,
         (Callout){seam_station(&part, seam_length(&part) / 2).at, "here", true});
    return scene;
}
