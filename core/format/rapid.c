/* ABB RAPID, for a controller with RobotWare Arc. */
#include "core/base/map.h"
#include "core/base/units.h"
#include "core/format/program.h"
#include "core/geom/attitude.h"

#define TOOL "tTorch\\WObj:=wobjJob"

/* The layout of welddata varies with the power source, so the integrator declares it. It is named
 * after its figures, so that one which was made for another job is never taken for it. */
static const char *schedule_name(Arena *arena, const Schedule *schedule)
{
    Text name = {.arena = arena};
    text_printf(&name, "wd%.0f", schedule->speed);
    if (!isnan(schedule->current))
        text_printf(&name, "_%.0fA", schedule->current);
    if (!isnan(schedule->voltage))
        text_printf(&name, "_%ldV%ld", lround(schedule->voltage * 10) / 10,
                    lround(schedule->voltage * 10) % 10);
    return text_string(&name);
}

static void put_needs(Text *out, const Program *program)
{
    Map listed = {0};
    text_add(out, "  ! To be declared on the controller:\n"
                  "  !   tooldata tTorch, wobjdata wobjJob, jointtarget jHome, seamdata smJob\n");
    EACH (const Act, act, &program->acts) {
        const Schedule *schedule = act->schedule;
        const char *name = act->kind == ACT_START ? schedule_name(out->arena, schedule) : NULL;
        if (!name || map_get(&listed, name))
            continue;
        map_put(out->arena, &listed, name, true);
        text_printf(out, "  !   welddata %s: %s mm/s", name, figure(schedule->speed / 60, 3).text);
        if (!isnan(schedule->current))
            text_printf(out, ", %s A", figure(schedule->current, 0).text);
        if (!isnan(schedule->voltage))
            text_printf(out, ", %s V", figure(schedule->voltage, 1).text);
        text_add(out, "\n");
    }
}

static void put_target(Text *out, int point, const Frame *pose)
{
    Vec3 at = pose->origin;
    Quaternion turn = attitude_quaternion(pose);
    text_printf(out, "  LOCAL CONST robtarget p%d := [[%s,%s,%s],[%s,%s,%s,%s],\n", point,
                figure(at.x, 3).text, figure(at.y, 3).text, figure(at.z, 3).text,
                figure(turn.w, 7).text, figure(turn.v.x, 7).text, figure(turn.v.y, 7).text,
                figure(turn.v.z, 7).text);
    text_add(out, "    [0,0,0,0],[9E9,9E9,9E9,9E9,9E9,9E9]];\n");
}

static void put_welding(Text *out, const Act *act, int point)
{
    bool starts = act->kind == ACT_START;
    if (act->kind == ACT_ARC)
        text_printf(out, "    ArcC%s p%d, ", act->ends_run ? "End" : "", point - 1);
    else
        text_printf(out, "    ArcL%s ", starts ? "Start" : act->ends_run ? "End" : "");
    text_printf(out, "p%d, v%d, smJob, %s, %s, " TOOL ";\n", point, APPROACH_SPEED,
                schedule_name(out->arena, act->schedule), starts || act->ends_run ? "fine" : "z1");
}

static void put_act(Text *out, const Act *act, int point)
{
    if (act->text)
        program_comment(out, "    ! ", act->text);
    if (act->kind == ACT_STOP)
        text_add(out, "    Stop;\n");
    else if (act->kind == ACT_HOME)
        text_printf(out, "    MoveAbsJ jHome, v%d, fine, tTorch;\n", TRAVEL_SPEED);
    else if (act->schedule && act->kind != ACT_VIA)
        put_welding(out, act, point);
    else if (!act->schedule && act_has_pose(act))
        text_printf(out, "    Move%c p%d, v%d, z1, " TOOL ";\n", act->kind == ACT_ENTER ? 'J' : 'L',
                    point, act->kind == ACT_RETREAT ? APPROACH_SPEED : TRAVEL_SPEED);
}

void rapid_write(Text *out, const Program *program)
{
    text_printf(out, "MODULE %s\n", program->name);
    program_preface(out, "  ! ", program);
    put_needs(out, program);
    int point = 0;
    EACH (const Act, act, &program->acts)
        if (act_has_pose(act))
            put_target(out, ++point, &act->pose);
    text_add(out, "\n  PROC main()\n"
                  "    ! The targets hold no arm configuration.\n"
                  "    ConfJ\\Off;\n"
                  "    ConfL\\Off;\n");
    point = 0;
    EACH (const Act, act, &program->acts) {
        point += act_has_pose(act);
        put_act(out, act, point);
    }
    text_add(out, "  ENDPROC\nENDMODULE\n");
}
