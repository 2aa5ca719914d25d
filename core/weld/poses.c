/* A robot's program as a table, and the picture of one of its rows. */
#include "core/geom/attitude.h"
#include "core/weld/order.h"
#include "core/weld/robot.h"

#define FINE(key, unit)                          \
    {                                            \
        key, COLUMN_NUMBER, unit, .detail = true \
    }

static const Column columns[] = {FINE("point", UNIT_NONE),
                                 {"weld", COLUMN_NUMBER},
                                 {"pass", COLUMN_NUMBER},
                                 {"move"},
                                 {"x", COLUMN_NUMBER, UNIT_LENGTH},
                                 {"y", COLUMN_NUMBER, UNIT_LENGTH},
                                 {"z", COLUMN_NUMBER, UNIT_LENGTH},
                                 FINE("dx", UNIT_NONE),
                                 FINE("dy", UNIT_NONE),
                                 FINE("dz", UNIT_NONE),
                                 FINE("tx", UNIT_NONE),
                                 FINE("ty", UNIT_NONE),
                                 FINE("tz", UNIT_NONE),
                                 FINE("q1", UNIT_NONE),
                                 FINE("q2", UNIT_NONE),
                                 FINE("q3", UNIT_NONE),
                                 FINE("q4", UNIT_NONE),
                                 {"torch", .detail = true},
                                 FINE("speed", UNIT_SPEED),
                                 {"stop", .detail = true},
                                 {"note", .detail = true}};

static const char *const moves[] = {
    [ACT_ENTER] = "enter", [ACT_TRAVEL] = "travel",  [ACT_APPROACH] = "approach",
    [ACT_START] = "start", [ACT_LINE] = "line",      [ACT_VIA] = "via",
    [ACT_ARC] = "arc",     [ACT_RETREAT] = "retreat"};

/* What has been said since the last pose. */
typedef struct {
    Strings notes;
    bool stops;
} Aside;

static void add_pose(Table *table, const Job *job, const Act *act, int id, const Aside *aside)
{
    const Seam *seam;
    const Link *link = assembly_weld(job, act->weld, &seam);
    const Frame *pose = &act->pose;
    Quaternion turn = attitude_quaternion(pose);
    bool welds = act->schedule && act->kind != ACT_START;
    Cell cells[] = {
        NUMBER_CELL(table->rows.count + 1),
        NUMBER_CELL(act->weld),
        NUMBER_CELL(act->pass),
        TEXT_CELL(moves[act->kind]),
        VECTOR_CELLS(pose->origin),
        VECTOR_CELLS(pose->z),
        VECTOR_CELLS(pose->x),
        NUMBER_CELL(turn.w),
        VECTOR_CELLS(turn.v),
        TEXT_CELL(act->kind == ACT_START ? "on"
                  : act->ends_run        ? "off"
                                         : NULL),
        NUMBER_CELL(welds ? act->schedule->speed : NAN),
        TEXT_CELL(aside->stops ? "yes" : NULL),
        TEXT_CELL(aside->notes.count ? string_join(table->arena, &aside->notes, " ") : NULL)};
    table_add(table, (Row){id, {link_a(link), link_b(link)}, cells});
}

Table *program_table(Arena *arena, const Job *job, const Program *program)
{
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Aside aside = {0};
    EACH (const Act, act, &program->acts) {
        if (act->text)
            PUSH(arena, &aside.notes, act->text);
        aside.stops = aside.stops || act->kind == ACT_STOP;
        if (!act_has_pose(act))
            continue;
        add_pose(table, job, act, (int)(act - program->acts.items) + 1, &aside);
        aside = (Aside){0};
    }
    return table;
}

Table *pose_table(Arena *arena, const Job *job)
{
    return program_table(arena, job, robot_of(job));
}

static void add_plates(Arena *arena, Scene *scene, const Job *job, int weld)
{
    EACH (const WorkStep, step, &order_of(job)->steps) {
        if (step->member)
            PUSH(arena, &scene->bodies,
                 (Body){member_solid(job, step->member), 1,
                        string_printf(arena, "%d", member_id(step->member))});
        else if (weld_id(step->bead.link, step->bead.seam) == weld)
            return;
    }
}

/* A parabola through an arc's three points is near enough for a picture. */
static void add_bow(Arena *arena, Trace *trace, const Act *via)
{
    enum {
        PIECES = 8
    };
    Vec3 from = via[-1].pose.origin, to = via[1].pose.origin;
    Vec3 bulge = sub3(via->pose.origin, between3(from, to, 0.5));
    for (int i = 1; i < PIECES; i++) {
        double share = (double)i / PIECES;
        PUSH(arena, trace, step3(between3(from, to, share), bulge, 4 * share * (1 - share)));
    }
}

static void add_runs(Arena *arena, Scene *scene, const Program *program, const Act *chosen)
{
    Trace trace = {0};
    EACH (const Act, act, &program->acts) {
        if (act->weld != chosen->weld || act->pass != chosen->pass || act->kind < ACT_APPROACH)
            continue;
        if (act->kind == ACT_VIA)
            add_bow(arena, &trace, act);
        else
            PUSH(arena, &trace, act->pose.origin);
        if (act->kind == ACT_RETREAT) {
            PUSH(arena, &scene->traces, trace);
            trace = (Trace){0};
        }
    }
}

Scene pose_scene(Arena *arena, const Job *job, int id)
{
    const Program *program = robot_of(job);
    const Act *act = &program->acts.items[CLAMP((size_t)id, 1, program->acts.count) - 1];
    Scene scene = {0};
    add_plates(arena, &scene, job, act->weld);
    add_runs(arena, &scene, program, act);
    if (act->kind >= ACT_APPROACH)
        PUSH(arena, &scene.callouts, (Callout){act->pose.origin, moves[act->kind], true});
    return scene;
}
