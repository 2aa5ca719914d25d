#include "core/toolpath/post.h"

#include "core/base/utf8.h"
#include "core/geom/segment.h"

#include <string.h>

/* In mm. */
#define RESOLUTION 0.001
#define SHORTEST_ARC 0.02   /* rounding could make a whole circle of a shorter one */
#define LARGEST_RADIUS 5000 /* a control with short numbers would misplace a further center */
#define PECK_GAP 0.3        /* above the last peck, where the next begins to feed */

enum {
    COMMENT_CELLS = 64
};

const Choice posts[] = {
    [POST_LINUXCNC] = {"linuxcnc", "LinuxCNC", "With tool changes and canned cycles.",
                       &(const Dialect){"ngc", true, true}},
    [POST_GRBL] = {"grbl", "GRBL", "No canned cycles and no tapping. It stops for each new tool.",
                   &(const Dialect){"nc", .spin_up = 3}},
    [POST_FANUC] = {"fanuc", "Fanuc style", "With a program number, and homing before each tool.",
                    &(const Dialect){"nc", true, true, true}},
    {0}};

typedef struct {
    Text *out;
    const Toolpath *path;
    const Dialect *dialect;
    Vec3 at; /* as it was written; NAN where the control may be anywhere */
    double feed, rpm;
    int tool;
    const Move *cycle; /* that is in force */
} Writing;

/* Only plain characters get through, and the dash keeps a control from taking the first word for
 * an order, as LinuxCNC would MSG or LOGOPEN. */
static void add_comment(const Writing *writing, const char *words)
{
    Text plain = {.arena = writing->out->arena};
    while (*words) {
        Rune rune = utf8_next(&words);
        int byte = rune < 0x80 ? (int)rune : '_';
        byte = is_letter(byte) || is_digit(byte) || strchr(".,-+/=_", byte) ? byte : ' ';
        if (byte != ' ' || (plain.length && plain.bytes[plain.length - 1] != ' '))
            text_repeat(&plain,
                        (char)(writing->dialect->punched && byte >= 'a' ? byte - 'a' + 'A' : byte),
                        1);
    }
    Strings lines = utf8_wrap(plain.arena, text_string(&plain), COMMENT_CELLS);
    EACH (const char *, line, &lines)
        text_printf(writing->out, "(- %s)\n", *line);
}

static double rounded(double length)
{
    return round(length / RESOLUTION) * RESOLUTION;
}

static void add_word(const Writing *writing, char letter, double value)
{
    Figure number = figure(value, 3);
    char word[] = {' ', letter, 0};
    text_add(writing->out, word);
    text_add(writing->out, number.text);
    if (writing->dialect->punched && !strchr(number.text, '.'))
        text_add(writing->out, ".");
}

static void add_axis(const Writing *writing, char letter, double *at, double to, bool always)
{
    if (always || *at != rounded(to))
        add_word(writing, letter, rounded(to));
    *at = rounded(to);
}

static void end_with_feed(Writing *writing, double feed)
{
    if (feed > 0 && feed != writing->feed)
        add_word(writing, 'F', writing->feed = feed);
    text_add(writing->out, "\n");
}

/* In rapid if there is no feed. */
static void add_line(Writing *writing, Vec3 to, double feed)
{
    Vec3 *at = &writing->at;
    if (at->x == rounded(to.x) && at->y == rounded(to.y) && at->z == rounded(to.z))
        return;
    text_add(writing->out, feed > 0 ? "G1" : "G0");
    add_axis(writing, 'X', &at->x, to.x, false);
    add_axis(writing, 'Y', &at->y, to.y, false);
    add_axis(writing, 'Z', &at->z, to.z, false);
    end_with_feed(writing, feed);
}

/* The center is found from the ends as they are written, so that both lie on its circle. */
static void add_feed(Writing *writing, const Move *move)
{
    Vec3 from = writing->at, *at = &writing->at;
    Segment arc = segment_make(flat(from), vec2(rounded(move->to.x), rounded(move->to.y)),
                               move->sweep, NO_EDGE);
    double chord = distance2(arc.from, arc.to), bulge = chord / 2 * tan(fabs(arc.sweep) / 4);
    if (bulge < RESOLUTION / 2 || chord < SHORTEST_ARC || arc.radius > LARGEST_RADIUS) {
        int chords = bulge < RESOLUTION / 2 ? 1 : segment_chords(&arc, RESOLUTION);
        for (int i = 1; i <= chords; i++) {
            double share = (double)i / chords;
            add_line(writing,
                     lift(segment_point(&arc, share), from.z + (move->to.z - from.z) * share),
                     move->rate);
        }
        return;
    }
    text_add(writing->out, arc.sweep > 0 ? "G3" : "G2");
    add_axis(writing, 'X', &at->x, move->to.x, true);
    add_axis(writing, 'Y', &at->y, move->to.y, true);
    add_axis(writing, 'Z', &at->z, move->to.z, false);
    add_word(writing, 'I', arc.center.x - from.x);
    add_word(writing, 'J', arc.center.y - from.y);
    end_with_feed(writing, move->rate);
}

/* A control that has gone home crosses over up there. Any other may still be low, and rises first.
 */
static void come_in(Writing *writing, Vec2 over)
{
    const Dialect *dialect = writing->dialect;
    Vec3 *at = &writing->at;
    for (int turn = 0; turn < 2; turn++) {
        text_add(writing->out, "G0");
        if (turn == dialect->punched) {
            if (dialect->changer)
                text_printf(writing->out, " G43 H%d", writing->tool);
            add_axis(writing, 'Z', &at->z, writing->path->safe, true);
        } else {
            add_axis(writing, 'X', &at->x, over.x, true);
            add_axis(writing, 'Y', &at->y, over.y, true);
        }
        text_add(writing->out, "\n");
    }
}

static double peck_of(const Writing *writing)
{
    return 2 * writing->path->tools.items[writing->tool - 1].radius;
}

static void spell_out_hole(Writing *writing, const Move *move)
{
    Vec2 at = flat(move->to);
    double peck = move->kind == MOVE_PECK ? peck_of(writing) : HUGE_VAL, z = APPROACH_HEIGHT;
    add_line(writing, lift(at, writing->path->safe), 0);
    while (z > move->to.z) {
        add_line(writing, lift(at, lesser(z + PECK_GAP, APPROACH_HEIGHT)), 0);
        z = greater(z - peck, move->to.z);
        add_line(writing, lift(at, z), move->rate);
        add_line(writing, lift(at, APPROACH_HEIGHT), move->kind == MOVE_REAM ? move->rate : 0);
    }
    add_line(writing, lift(at, writing->path->safe), 0);
}

static bool repeats_cycle(const Writing *writing, const Move *move)
{
    const Move *cycle = writing->cycle;
    return cycle && cycle->kind == move->kind && cycle->rate == move->rate &&
           rounded(cycle->to.z) == rounded(move->to.z);
}

static void add_cycle(Writing *writing, const Move *move)
{
    static const char *const codes[] = {
        [MOVE_DRILL] = "G81", [MOVE_PECK] = "G83", [MOVE_REAM] = "G85", [MOVE_TAP] = "G84"};
    bool repeats = repeats_cycle(writing, move);
    text_printf(writing->out, "%s%s", repeats ? "" : "G98 ", codes[move->kind]);
    add_axis(writing, 'X', &writing->at.x, move->to.x, true);
    add_axis(writing, 'Y', &writing->at.y, move->to.y, true);
    add_word(writing, 'Z', move->to.z);
    add_word(writing, 'R', APPROACH_HEIGHT);
    if (move->kind == MOVE_PECK)
        add_word(writing, 'Q', peck_of(writing));
    writing->feed = repeats ? writing->feed : NAN;
    end_with_feed(writing, move->rate);
    writing->cycle = move;
}

static void end_cycle(Writing *writing)
{
    text_add(writing->out, writing->cycle ? "G80\n" : "");
    writing->cycle = NULL;
}

static void put_tool_away(const Writing *writing)
{
    text_add(writing->out, writing->tool ? "M5\n" : "");
    text_add(writing->out, writing->dialect->punched ? "G91 G28 Z0.\nG90\n" : "");
}

static void add_step(Writing *writing, const Move *step)
{
    const Dialect *dialect = writing->dialect;
    Arena *arena = writing->out->arena;
    add_comment(writing, step->title);
    if (step->tool != writing->tool) {
        bool stops = writing->tool && !dialect->changer;
        put_tool_away(writing);
        if (stops)
            add_comment(writing, string_printf(arena, "Put in %s, and set Z0 again",
                                               writing->path->tools.items[step->tool - 1].name));
        text_printf(writing->out, "T%d%s\n", step->tool,
                    dialect->changer ? " M6"
                    : stops          ? " M0"
                                     : "");
        writing->tool = step->tool;
        writing->at = vec3(NAN, NAN, NAN);
        writing->rpm = NAN;
    }
    if (step->rate == writing->rpm)
        return;
    text_printf(writing->out, "S%s M3\n", figure(writing->rpm = step->rate, 0).text);
    if (dialect->spin_up)
        text_printf(writing->out, "G4 P%d\n", dialect->spin_up);
}

static void add_move(Writing *writing, const Move *move)
{
    if (!repeats_cycle(writing, move))
        end_cycle(writing);
    if (move->kind != MOVE_STEP && isnan(writing->at.z))
        come_in(writing, flat(move->to));
    if (move->kind == MOVE_STEP)
        add_step(writing, move);
    else if (move->kind == MOVE_RAPID)
        add_line(writing, move->to, 0);
    else if (move->kind == MOVE_FEED)
        add_feed(writing, move);
    else
        (writing->dialect->cycles ? add_cycle : spell_out_hole)(writing, move);
}

/* What the program counts on, that a tool's name may not say. */
static const char *proviso_for(Arena *arena, const Tool *tool)
{
    if (tool->use == USE_DRILL && tool->cone != DRILL_CONE)
        return string_printf(arena, ", of %s degrees, measured to a sharp point",
                             figure(2 * degrees(atan2(1, tool->cone)), 1).text);
    return tool->use == USE_TAP ? ", in a floating holder" : "";
}

void post_write(Text *out, const Toolpath *path, Post post)
{
    const Dialect *dialect = post_dialect(post);
    Writing writing = {out, path, dialect};
    text_add(out, dialect->punched ? "%\nO0001\n" : "");
    add_comment(&writing, path->title);
    EACH (const char *const, remark, &path->remarks)
        add_comment(&writing, *remark);
    EACH (const Tool, tool, &path->tools)
        add_comment(&writing,
                    string_printf(out->arena, "T%d = %s%s", (int)(tool - path->tools.items) + 1,
                                  tool->name, proviso_for(out->arena, tool)));
    add_comment(&writing, "Make a dry run first");
    text_add(out, "G21 G17 G90 G94\nG40 G49 G80 G54\n");
    /* Left to itself, LinuxCNC rounds corners as much as its speed asks for. */
    text_add(out, post == POST_LINUXCNC ? "G91.1 G64 P0.005\n" : "");
    EACH (const Move, move, &path->moves)
        add_move(&writing, move);
    end_cycle(&writing);
    put_tool_away(&writing);
    text_add(out, dialect->punched ? "M30\n%\n" : "M2\n");
}
