/* KUKA KRL: a .src file that needs no .dat. */
#include "core/base/units.h"
#include "core/format/program.h"
#include "core/geom/attitude.h"

/* The editor obeys a comment that begins with FOLD or ENDFOLD. */
#define COMMENT "  ;- "

static void put_pose(Text *out, const char *before, const Frame *pose, const char *after)
{
    Vec3 at = pose->origin;
    Euler turn = attitude_euler(pose);
    text_printf(out, "%s{X %s, Y %s, Z %s, A %s, B %s, C %s}%s", before, figure(at.x, 3).text,
                figure(at.y, 3).text, figure(at.z, 3).text, figure(turn.a, 4).text,
                figure(turn.b, 4).text, figure(turn.c, 4).text, after);
}

static double speed_of(const Act *act)
{
    return act->kind == ACT_START || act->kind == ACT_RETREAT ? APPROACH_SPEED
           : act->schedule                                    ? act->schedule->speed / 60
                                                              : TRAVEL_SPEED;
}

/* The wait keeps the interpreter, which reads ahead, from switching before the torch is there. */
static void put_switch(Text *out, const Act *act)
{
    if (act->schedule && act->kind == ACT_START)
        text_printf(out, "  WAIT SEC 0\n  TORCH_ON(%s, %s)\n",
                    figure_fixed(fmax(act->schedule->current, 0), 1).text,
                    figure_fixed(fmax(act->schedule->voltage, 0), 1).text);
    else if (act->ends_run)
        text_add(out, "  WAIT SEC 0\n  TORCH_OFF()\n");
}

static void put_move(Text *out, const Act *act, double *speed)
{
    static const char *const openings[ACT_RETREAT + 1] = {
        [ACT_ENTER] = "  PTP ", [ACT_VIA] = "  CIRC ", [ACT_ARC] = ", "};
    bool blends = act->schedule && act->kind != ACT_START && !act->ends_run;
    if (speed_of(act) != *speed)
        text_printf(out, "  $VEL.CP = %s\n", figure(speed_of(act) / 1000, 7).text);
    *speed = speed_of(act);
    put_pose(out, openings[act->kind] ? openings[act->kind] : "  LIN ", &act->pose,
             act->kind == ACT_VIA ? ""
             : blends             ? " C_DIS\n"
                                  : "\n");
    put_switch(out, act);
}

void krl_write(Text *out, const Program *program)
{
    text_printf(out, "DEF %s()\n", program->name);
    program_preface(out, COMMENT, program);
    program_comment(out, COMMENT,
                    string_printf(out->arena,
                                  "This file must be named %s.src. To be supplied on the "
                                  "controller: tool 1, base 1, XHOME, and the subprograms "
                                  "TORCH_ON(amperes, volts) and TORCH_OFF(). A figure of 0 is not "
                                  "known.",
                                  program->name));
    text_add(out, "  BAS(#INITMOV, 0)\n"
                  "  BAS(#VEL_PTP, 10)\n"
                  "  $TOOL = TOOL_DATA[1]\n"
                  "  $BASE = BASE_DATA[1]\n"
                  "  $APO.CDIS = 1\n");
    double speed = 0;
    EACH (const Act, act, &program->acts) {
        if (act->text)
            program_comment(out, COMMENT, act->text);
        if (act_has_pose(act))
            put_move(out, act, &speed);
        else if (act->kind != ACT_NOTE)
            text_add(out, act->kind == ACT_STOP ? "  HALT\n" : "  PTP XHOME\n");
    }
    text_add(out, "END\n");
}
