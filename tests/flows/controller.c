#include "tests/flows/controller.h"

#include <regex.h>
#include <stdlib.h>
#include <string.h>

#define NUMBER "(-?[0-9]+\\.?[0-9]*)"
#define THREE NUMBER "," NUMBER "," NUMBER
#define TOOL ", tTorch\\\\WObj:=wobjJob;"
#define KRL_POSE \
    "\\{X " NUMBER ", Y " NUMBER ", Z " NUMBER ", A " NUMBER ", B " NUMBER ", C " NUMBER "\\}"

enum {
    MOST_PARTS = 16,
    LONGEST_LINE = 200
};

typedef struct {
    const char *text[MOST_PARTS];
    double number[MOST_PARTS];
} Parts;

static bool is(const char *statement, const char *pattern, Parts *parts)
{
    regex_t regex;
    regmatch_t found[MOST_PARTS];
    assert_int_equal(regcomp(&regex, string_printf(test_arena(), "^(%s)$", pattern), REG_EXTENDED),
                     0);
    bool matches = regexec(&regex, statement, MOST_PARTS, found, 0) == 0;
    regfree(&regex);
    for (int i = 2; matches && i < MOST_PARTS; i++) {
        parts->text[i - 2] = found[i].rm_so < 0
                                 ? ""
                                 : string_slice(test_arena(), statement + found[i].rm_so,
                                                (size_t)(found[i].rm_eo - found[i].rm_so));
        parts->number[i - 2] = strtod(parts->text[i - 2], NULL);
    }
    return matches;
}

/* Without comments. A line that ends with a comma goes on in the next. */
static Strings statements_of(const char *source, char comment)
{
    Strings lines = string_split(test_arena(), source, '\n'), statements = {0};
    const char *begun = "";
    EACH (const char *, line, &lines) {
        assert_true(strlen(*line) < LONGEST_LINE);
        for (const char *at = *line; *at; at++)
            assert_that(*at >= ' ' && *at <= '~', "not plain ASCII: %s", *line);
        const char *code = string_slice(test_arena(), *line, strcspn(*line, (char[]){comment, 0}));
        begun = string_printf(test_arena(), "%s%s", begun, string_trim(test_arena(), code));
        if (*begun && begun[strlen(begun) - 1] != ',') {
            PUSH(test_arena(), &statements, begun);
            begun = "";
        }
    }
    assert_that(statements.items && statements.count > 2, "not a program: %s", source);
    return statements;
}

static void move(Motion *motion, Frame pose, bool is_via, double speed)
{
    PUSH(test_arena(), &motion->targets,
         (Target){pose, is_via, motion->burning, speed, motion->stops});
    motion->at_home = false;
}

static void set_arc(Motion *motion, bool burning)
{
    assert_that(motion->burning != burning, "the arc is switched twice");
    motion->burning = burning;
}

static void rest(Motion *motion, bool stops)
{
    assert_that(!motion->burning, "the arc is left burning");
    assert_that(!stops || motion->at_home, "it stops away from home");
    motion->stops += stops;
    motion->at_home = true;
}

static Vec3 spun(double w, Vec3 v, Vec3 point)
{
    return step3(point, cross3(v, step3(cross3(v, point), point, w)), 2);
}

Frame frame_of_quaternion(double w, Vec3 v)
{
    assert_near(w * w + dot3(v, v), 1, 1e-5);
    return (Frame){spun(w, v, vec3(1, 0, 0)), spun(w, v, vec3(0, 1, 0)), spun(w, v, vec3(0, 0, 1))};
}

typedef LIST(Frame) Frames;

static Frame declared(const Frames *points, double number)
{
    assert_that(number >= 1 && number <= (double)points->count, "p%g is not declared", number);
    return points->items[(size_t)number - 1];
}

/* The module leaves its welddata to the integrator, and lists them. */
static double listed_speed(const char *source, const char *name)
{
    const char *entry = string_printf(test_arena(), "welddata %s: ", name),
               *at = strstr(source, entry);
    assert_that(at, "%s is not listed", name);
    return strtod(at + strlen(entry), NULL);
}

static void obey_rapid(Motion *motion, const Frames *points, const char *source,
                       const char *statement)
{
    Parts parts;
    if (is(statement, "Move[JL] p([0-9]+), v[0-9]+, z1" TOOL, &parts)) {
        assert_false(motion->burning);
        move(motion, declared(points, parts.number[0]), false, 0);
    } else if (is(statement,
                  "Arc([LC])(Start|End)? (p([0-9]+), )?p([0-9]+), v[0-9]+, smJob, "
                  "([a-z][A-Za-z0-9_]{0,31}), (fine|z1)" TOOL,
                  &parts)) {
        double speed = listed_speed(source, parts.text[5]);
        assert_int_equal(*parts.text[0] == 'C', *parts.text[2] != '\0');
        assert_int_equal(*parts.text[1] != '\0', string_equal(parts.text[6], "fine"));
        assert_int_equal(motion->burning, *parts.text[1] != 'S');
        if (*parts.text[2])
            move(motion, declared(points, parts.number[3]), true, speed);
        move(motion, declared(points, parts.number[4]), false, speed);
        motion->burning = *parts.text[1] != 'E';
    } else if (is(statement, "(Stop;)|MoveAbsJ jHome, v[0-9]+, fine, tTorch;", &parts)) {
        rest(motion, *parts.text[0]);
    } else {
        assert_that(is(statement, "Conf[JL]\\\\Off;", &parts), "not RAPID: %s", statement);
    }
}

Motion controller_rapid(const char *source)
{
    Strings statements = statements_of(source, '!');
    const char **at = statements.items, **end = &LAST(&statements) - 1;
    Parts parts;
    Frames points = {0};
    assert_that(is(*at, "MODULE ([A-Za-z][A-Za-z0-9_]{0,31})", &parts), "not a module: %s", *at);
    Motion motion = {parts.text[0]};
    while (is(*++at,
              "LOCAL CONST robtarget p([0-9]+) := \\[\\[" THREE "],\\[" NUMBER "," THREE
              "],\\[0,0,0,0],\\[9E9,9E9,9E9,9E9,9E9,9E9]];",
              &parts)) {
        const double *n = parts.number;
        PUSH(test_arena(), &points, frame_of_quaternion(n[4], vec3(n[5], n[6], n[7])));
        LAST(&points).origin = vec3(n[1], n[2], n[3]);
        assert_int_equal(n[0], points.count);
    }
    assert_text(*at, "PROC main()");
    while (++at < end)
        obey_rapid(&motion, &points, source, *at);
    assert_text(end[0], "ENDPROC");
    assert_text(end[1], "ENDMODULE");
    assert_true(motion.at_home);
    return motion;
}

/* Rz(A) Ry(B) Rx(C), from X Y Z A B C. */
static Frame frame_of_angles(const double *n)
{
    Frame frame = FRAME_IDENTITY;
    Vec3 *axes[] = {&frame.x, &frame.y, &frame.z};
    for (int about = 0; about < 3; about++) {
        double half = radians(n[5 - about]) / 2;
        for (int i = 0; i < 3; i++)
            *axes[i] = spun(cos(half), scale3(vec3(about == 0, about == 1, about == 2), sin(half)),
                            *axes[i]);
    }
    frame.origin = vec3(n[0], n[1], n[2]);
    return frame;
}

static void obey_krl(Motion *motion, double *speed, const char *const *statement)
{
    Parts parts;
    if (is(*statement, "(LIN|PTP) " KRL_POSE "( C_DIS)?", &parts)) {
        assert_int_equal(*parts.text[0] == 'P', motion->at_home);
        move(motion, frame_of_angles(parts.number + 1), false, *speed);
    } else if (is(*statement, "CIRC " KRL_POSE ", " KRL_POSE "( C_DIS)?", &parts)) {
        move(motion, frame_of_angles(parts.number), true, *speed);
        move(motion, frame_of_angles(parts.number + 6), false, *speed);
    } else if (is(*statement, "\\$VEL\\.CP = " NUMBER, &parts)) {
        *speed = parts.number[0] * 1000;
    } else if (is(*statement, "TORCH_ON\\(" NUMBER ", " NUMBER "\\)|TORCH_OFF\\(\\)", &parts)) {
        assert_text(statement[-1], "WAIT SEC 0");
        assert_lacks(statement[-2], "C_DIS");
        set_arc(motion, *parts.text[0]);
    } else if (is(*statement, "(HALT)|PTP XHOME", &parts)) {
        rest(motion, *parts.text[0]);
    } else {
        assert_that(is(*statement,
                       "WAIT SEC 0|BAS\\(#[A-Z_]+, [0-9]+\\)|\\$APO\\.CDIS = 1|"
                       "\\$TOOL = TOOL_DATA\\[1]|\\$BASE = BASE_DATA\\[1]",
                       &parts),
                    "not KRL: %s", *statement);
    }
}

Motion controller_krl(const char *source)
{
    Strings statements = statements_of(source, ';');
    Parts parts;
    double speed = 0;
    assert_that(is(statements.items[0], "DEF ([A-Za-z][A-Za-z0-9_]{0,23})\\(\\)", &parts),
                "not a program: %s", statements.items[0]);
    Motion motion = {parts.text[0]};
    for (size_t i = 1; i + 1 < statements.count; i++)
        obey_krl(&motion, &speed, &statements.items[i]);
    assert_text(LAST(&statements), "END");
    assert_true(motion.at_home);
    return motion;
}
