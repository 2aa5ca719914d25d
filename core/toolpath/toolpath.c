#include "core/toolpath/toolpath.h"

/* A hole that is more diameters deep is pecked. */
#define DEEP_HOLE 3

enum {
    MOST_MOVES = 1000000
};

static void add_move(Toolpath *path, Move move)
{
    PUSH(path->arena, &path->moves, move);
    path->at = move.to;
}

void toolpath_step(Toolpath *path, const char *title, const Tool *tool, double rpm)
{
    size_t index = 0;
    while (index < path->tools.count && !string_equal(path->tools.items[index].name, tool->name))
        index++;
    if (index == path->tools.count)
        PUSH(path->arena, &path->tools, *tool);
    toolpath_retract(path);
    add_move(path, (Move){MOVE_STEP, lift(flat(path->at), path->safe), .rate = round(rpm), title,
                          (int)index + 1});
}

void toolpath_retract(Toolpath *path)
{
    if (path->moves.count && path->at.z < path->safe)
        add_move(path, (Move){MOVE_RAPID, lift(flat(path->at), path->safe)});
}

void toolpath_hop(Toolpath *path, Vec3 to)
{
    toolpath_retract(path);
    add_move(path, (Move){MOVE_RAPID, lift(flat(to), path->safe)});
    if (to.z < path->safe)
        add_move(path, (Move){MOVE_RAPID, to});
}

void toolpath_feed(Toolpath *path, Vec3 to, double sweep, double feed)
{
    if (distance3(path->at, to) > SAME_POINT)
        add_move(path, (Move){MOVE_FEED, to, sweep, feed});
}

static const Move *last_step(const Toolpath *path, int tool)
{
    for (size_t i = path->moves.count; i-- > 0;)
        if (path->moves.items[i].kind == MOVE_STEP && (!tool || path->moves.items[i].tool == tool))
            return &path->moves.items[i];
    return NULL;
}

void toolpath_hole(Toolpath *path, MoveKind kind, Vec3 bottom, double feed)
{
    const Tool *tool = &path->tools.items[last_step(path, 0)->tool - 1];
    bool deep = kind == MOVE_DRILL && -bottom.z > DEEP_HOLE * 2 * tool->radius;
    add_move(path, (Move){deep ? MOVE_PECK : kind, bottom, .rate = feed});
    path->at.z = path->safe;
}

bool toolpath_end_step(Toolpath *path)
{
    if (LAST(&path->moves).kind != MOVE_STEP) {
        toolpath_retract(path);
        return true;
    }
    int tool = path->moves.items[--path->moves.count].tool;
    if (!last_step(path, tool))
        path->tools.count--;
    return false;
}

bool toolpath_has_room(const Toolpath *path, Error *error)
{
    return path->moves.count <= MOST_MOVES ||
           FAIL(error,
                "the program would have over %d moves: take a larger cutter or deeper passes",
                MOST_MOVES);
}
