#include "core/toolpath/playback.h"

#include "core/base/units.h"

#include <stdlib.h>
#include <string.h>

/* In mm: GRBL refuses an arc whose ends differ by more in their radius. */
#define ARC_MISMATCH 0.005

enum {
    LONGEST_LINE = 79, /* that GRBL takes */
    MOST_CODES = 8,
    NO_MODE = 80
};

typedef struct {
    double words['Z' + 1]; /* by letter; NAN for one that is not there */
    double g[MOST_CODES];
    size_t codes;
} Block;

typedef struct {
    Arena *arena;
    const Tools *tools;
    bool plain;
    Playback *playback;
    Error *error;
    int line, mode, selected;
    Vec3 at; /* NAN where it is not known */
    double feed, rpm;
    const Tool *tool;
    bool metric, absolute, turning, measured, at_home, ended;
} Control;

static const char *read_word(const char *at, Block *block)
{
    int letter = (unsigned char)*at++;
    size_t length = strspn(at, "-.0123456789");
    char *end;
    double value = strtod(at, &end);
    if (!strchr("FGHIJMOPQRSTXYZ", letter) || !length || end != at + length)
        return NULL;
    if (letter == 'G' && block->codes < MOST_CODES)
        block->g[block->codes++] = value;
    else if (letter == 'G' || !isnan(block->words[letter]))
        return NULL;
    else
        block->words[letter] = value;
    return end;
}

static bool read_block(const char *at, const char *end, Block *block, Error *error)
{
    *block = (Block){0};
    for (size_t i = 0; i < COUNT_OF(block->words); i++)
        block->words[i] = NAN;
    if (end - at > LONGEST_LINE)
        return FAIL(error, "it is too long for a control");
    while (at && at < end) {
        if (*at == '(') {
            at += 1 + strcspn(at + 1, "()\n");
            at = *at == ')' ? at + 1 : NULL;
        } else {
            at = *at == ' ' || *at == '%' ? at + 1 : read_word(at, block);
        }
    }
    return at || FAIL(error, "it cannot be read");
}

static bool has(const Block *block, int letter)
{
    return !isnan(block->words[letter]);
}

static double word_or(const Block *block, int letter, double otherwise)
{
    return has(block, letter) ? block->words[letter] : otherwise;
}

static bool has_code(const Block *block, double code)
{
    for (size_t i = 0; i < block->codes; i++)
        if (block->g[i] == code)
            return true;
    return false;
}

static bool is_among(double code, const double *codes)
{
    while (*codes >= 0 && *codes != code)
        codes++;
    return *codes >= 0;
}

static bool set_modes(Control *control, const Block *block)
{
    static const double modes[] = {0, 1, 2, 3, NO_MODE, 81, 83, 84, 85, -1},
                        others[] = {4, 17, 21, 28, 40, 43, 49, 54, 64, 90, 91, 91.1, 94, 98, -1},
                        refined[] = {43, 64, 81, 83, 84, 85, 98, -1};
    for (size_t i = 0; i < block->codes; i++) {
        double code = block->g[i];
        if (!(is_among(code, modes) || is_among(code, others)) ||
            (control->plain && is_among(code, refined)))
            return FAIL(control->error, "G%s is not for this control", figure(code, 1).text);
        control->mode = is_among(code, modes) ? (int)code : control->mode;
        control->metric |= code == 21;
        control->absolute = code == 90 || (control->absolute && code != 91);
        control->measured &= code != 49;
    }
    if (has_code(block, 43))
        control->measured = word_or(block, 'H', 0) == control->selected;
    control->feed = word_or(block, 'F', control->feed);
    control->rpm = word_or(block, 'S', control->rpm);
    return true;
}

static bool load_tool(Control *control)
{
    if (control->selected < 1 || (size_t)control->selected > control->tools->count)
        return FAIL(control->error, "there is no tool %d", control->selected);
    if (control->at.z < 0)
        return FAIL(control->error, "the tool is changed below Z0");
    control->tool = &control->tools->items[control->selected - 1];
    control->at = vec3(NAN, NAN, NAN);
    control->measured = control->plain;
    control->turning = false;
    return true;
}

static bool switch_things(Control *control, const Block *block)
{
    static const double known[] = {0, 2, 3, 5, 6, 30, -1};
    double code = block->words['M'];
    if (has(block, 'M') && (!is_among(code, known) || (code == 6 && control->plain)))
        return FAIL(control->error, "M%s is not for this control", figure(code, 1).text);
    control->selected = (int)lesser(word_or(block, 'T', control->selected), 1e6);
    control->turning = code == 3 || (control->turning && code != 5);
    control->ended = code == 2 || code == 30;
    if (control->plain && has(block, 'T') && control->tool && code != 0)
        return FAIL(control->error, "it does not stop for the new tool");
    return !(control->plain ? has(block, 'T') : code == 6) || load_tool(control);
}

static void add_motion(Control *control, Segment plan, double z, double feed)
{
    Playback *playback = control->playback;
    double length = hypot(segment_length(&plan), z - control->at.z);
    PUSH(control->arena, &playback->motions,
         (Motion){plan, control->at.z, z, feed, control->tool, control->line});
    *(feed > 0 ? &playback->cut : &playback->rapid) += length;
    playback->minutes += length / (feed > 0 ? feed : RAPID_RATE);
    control->at = lift(plan.to, z);
}

static void go_straight(Control *control, Vec3 to, double feed)
{
    add_motion(control, (Segment){flat(control->at), flat(to)}, to.z, feed);
}

/* An arc that ends where it begins is a whole circle. */
static bool go_round(Control *control, const Block *block, Vec3 to)
{
    Vec3 from = control->at;
    Vec2 center = add2(flat(from), vec2(word_or(block, 'I', 0), word_or(block, 'J', 0)));
    Vec2 first = sub2(flat(from), center), last = sub2(flat(to), center);
    double sense = control->mode == 3 ? 1 : -1, radius = length2(first);
    if (has(block, 'R') || radius == 0 || fabs(radius - length2(last)) > ARC_MISMATCH)
        return FAIL(control->error, "the arc's ends are not on one circle round I and J");
    double sweep = sense * atan2(cross2(first, last), dot2(first, last));
    sweep = sense * (sweep > 0 ? sweep : sweep + 2 * M_PI);
    int parts = fabs(sweep) > M_PI ? 2 : 1;
    if (parts == 2)
        add_motion(control,
                   segment_make(flat(from), add2(center, turn2(first, sweep / 2)), sweep / 2, 0),
                   (from.z + to.z) / 2, control->feed);
    add_motion(control, segment_make(flat(control->at), flat(to), sweep / parts, 0), to.z,
               control->feed);
    return true;
}

static bool run_cycle(Control *control, const Block *block, Vec3 bottom)
{
    double start = control->at.z, plane = block->words['R'];
    double peck = control->mode == 83 ? block->words['Q'] : HUGE_VAL;
    Vec2 at = flat(bottom);
    if (!has(block, 'Z') || !(bottom.z < plane && plane <= start && peck > 0))
        return FAIL(control->error, "the cycle's Z, R or Q is missing or out of order");
    if ((control->mode == 84) != (control->tool->use == USE_TAP))
        return FAIL(control->error, "G%d is not for %s", control->mode, control->tool->name);
    if (control->mode == 84 && fabs(control->feed - control->rpm * control->tool->pitch) > 0.01)
        return FAIL(control->error, "the tap's feed is not its pitch times its speed");
    go_straight(control, lift(at, start), 0);
    for (double z = plane; z > bottom.z;) {
        go_straight(control, lift(at, z), 0);
        z = greater(z - peck, bottom.z);
        go_straight(control, lift(at, z), control->feed);
        go_straight(control, lift(at, plane), control->mode >= 84 ? control->feed : 0);
    }
    go_straight(control, lift(at, start), 0);
    return true;
}

/* Until all three axes are known, the tool must be up before it goes anywhere. */
static bool find_place(Control *control, const Block *block, Vec3 to)
{
    bool sideways = has(block, 'X') || has(block, 'Y');
    if (control->mode != 0 || to.z <= 0 || (sideways && isnan(control->at.z) && !control->at_home))
        return FAIL(control->error, "it moves from where it may be in the stock");
    control->at = to;
    return true;
}

static bool move(Control *control, const Block *block)
{
    Vec3 to = {word_or(block, 'X', control->at.x), word_or(block, 'Y', control->at.y),
               word_or(block, 'Z', control->at.z)};
    if (!control->metric || !control->absolute || !control->tool || control->mode == NO_MODE)
        return FAIL(control->error, "it moves before G21, G90, a tool and a way of moving are set");
    if (has(block, 'Z') && !control->measured)
        return FAIL(control->error, "it moves in Z without the tool's length");
    if (isnan(control->at.x + control->at.y + control->at.z))
        return find_place(control, block, to);
    control->at_home = false;
    if (control->mode != 0 && !(control->feed > 0 && control->turning && control->rpm > 0))
        return FAIL(control->error, "it cuts without a feed, or with the spindle at rest");
    if (control->mode > NO_MODE)
        return run_cycle(control, block, to);
    if (control->mode > 1)
        return go_round(control, block, to);
    go_straight(control, to, control->mode ? control->feed : 0);
    return true;
}

static bool obey(Control *control, const Block *block)
{
    bool sideways = has(block, 'X') || has(block, 'Y');
    if (!set_modes(control, block) || !switch_things(control, block))
        return false;
    if (!has_code(block, 28))
        return !(sideways || has(block, 'Z') || has(block, 'I') || has(block, 'J')) ||
               move(control, block);
    control->at.z = NAN;
    control->at_home = true;
    return (!control->absolute && block->words['Z'] == 0 && !sideways) ||
           FAIL(control->error, "it does not go home straight up");
}

bool playback_read(Arena *arena, const char *program, const Tools *tools, bool plain,
                   Playback *playback, Error *error)
{
    Control control = {
        arena, tools, plain, playback, error, .mode = NO_MODE, .at = {NAN, NAN, NAN}};
    *playback = (Playback){0};
    while (*program && !control.ended) {
        const char *end = program + strcspn(program, "\n");
        Block block;
        control.line++;
        if (!read_block(program, end, &block, error) || !obey(&control, &block)) {
            error_prefix(error, "line %d", control.line);
            return false;
        }
        program = *end ? end + 1 : end;
    }
    return (control.ended && !(control.at.z < 0)) ||
           FAIL(error, "it does not end with M2 or M30, and the tool above the stock");
}
