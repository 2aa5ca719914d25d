#include "core/weld/copy.h"

#include "core/job/param.h"
#include "core/weld/links.h"

#include <string.h>

/* The first measured joint that sets this plate on another, or NULL. */
static const Joint *joint_setting(const Job *job, int plate)
{
    const Shelf *joints = job_shelf(job, &joint_schema);
    EACH_RECORD (const Joint, joint, joints)
        if (joint->plate == plate && joint->fit == FIT_MEASURED)
            return joint;
    return NULL;
}

static bool copy_cuts(Copying copying, const Schema *schema, int new_plate, Error *error)
{
    const Shelf *shelf = job_shelf(copying.job, schema);
    const Field *owner = fields_find(&schema->fields, "plate");
    for (size_t i = 0, count = shelf->records.count; i < count; i++) {
        if (MEMBER_OF(int, shelf->records.items[i], owner) != copying.plate)
            continue;
        Record *cut =
            edit_add_like(copying.job, schema, shelf->records.items[i], copying.line, error);
        if (!cut)
            return false;
        MEMBER(int, cut, owner) = new_plate;
    }
    return true;
}

static Plate *add_copy(Copying copying, Error *error)
{
    Job *job = copying.job;
    Plate model = *(const Plate *)job_record(job, &plate_schema, copying.plate);
    if (model.like) {
        error_set(error, false, "",
                  "plate %s follows plate %s; copy that one, or use its sub-assembly again",
                  model.name, plate_label(job->arena, job, model.like));
        return NULL;
    }
    model.name =
        copying.name ? copying.name : job_free_name(job->arena, job, &plate_schema, model.name);
    model.plane = PLANE_AUTO;
    model.x = model.y = model.z = model.turn_x = model.turn_y = model.turn_z = (Formula){0};
    Plate *copy = edit_add_like(job, &plate_schema, &model, copying.line, error);
    return copy && copy_cuts(copying, &corner_schema, copy->record.id, error) &&
                   copy_cuts(copying, &hole_schema, copy->record.id, error) &&
                   copy_cuts(copying, &bend_schema, copy->record.id, error)
               ? copy
               : NULL;
}

const Plate *copy_plate(Copying copying, Error *error)
{
    return add_copy(copying, error);
}

/* `joint` is a changed copy of a joint in the job, whose groove is copied too. */
static bool join_alike(Copying copying, Joint joint, const Plate *copy, Error *error)
{
    const Groove *groove = groove_of(copying.job, &joint);
    joint.plate = copy->record.id;
    const Record *added = edit_add_like(copying.job, &joint_schema, &joint, copying.line, error);
    if (!added || !groove)
        return added != NULL;
    Groove model = *groove;
    model.joint = added->id;
    return edit_add_like(copying.job, &groove_schema, &model, copying.line, error) != NULL;
}

static bool can_mirror(const Joint *joint, Mirror where, Error *error)
{
    if (!joint)
        return FAIL_AT(error, "place",
                       "place: no joint sets this plate on another, so it has no place to mirror");
    if (joint_is_tubular(joint))
        return FAIL_AT(
            error, "place",
            "place: a tube's joint cannot be mirrored; repeat it round the tube instead");
    if (joint->mirror != MIRROR_NONE && joint->mirror != where)
        return FAIL_AT(error, "place",
                       "place: its joint is mirrored the other way already; mirror the plate that "
                       "it came from");
    return true;
}

const Plate *copy_mirrored(Copying copying, Mirror where, Error *error)
{
    const Joint *setting = joint_setting(copying.job, copying.plate);
    Plate *copy =
        where == MIRROR_NONE || can_mirror(setting, where, error) ? add_copy(copying, error) : NULL;
    if (!copy)
        return NULL;
    copy->mirrored = copy->mirrored ? NO : YES;
    if (where == MIRROR_NONE)
        return copy;
    Joint joint = *setting;
    joint.mirror = joint.mirror == where ? MIRROR_NONE : where;
    return join_alike(copying, joint, copy, error) ? copy : NULL;
}

/* The measure that a repeat steps on; NULL, with the reason, if there is none. */
static Formula *stepped_measure(const Job *job, Joint *joint, RepeatWay way, Error *error)
{
    const char *key = way == REPEAT_ROUND        ? "around"
                      : way == REPEAT_ALONG      ? "shear"
                      : joint->type == JOINT_LAP ? "lap"
                                                 : "center-line";
    const Field *field = fields_find(&joint_schema.fields, key);
    Formula *measure = &MEMBER(Formula, joint, field);
    bool used = field_applies(field, job, joint) && (!field->shows || field->shows(job, joint));
    if (used)
        return measure;
    if (way == REPEAT_ACROSS && !joint_is_tubular(joint))
        error_set(error, false, "way",
                  "way: its joint is tied to the edge, so it can only be repeated along it");
    else
        error_set(error, false, "way", "way: its joint has no \"%s\" to step on", key);
    return NULL;
}

/* Kept as arithmetic, so that the copies follow the parameters that it names. */
static const char *stepped(Arena *arena, const char *start, int steps, const char *pitch)
{
    bool plain = !pitch[strcspn(pitch, "+- ")];
    return string_printf(arena, "%s + %d * %s%s%s", start, steps, plain ? "" : "(", pitch,
                         plain ? "" : ")");
}

/* A joint that stands in the middle is stepped on from where that now is. */
static bool spell_out_middle(Job *job, Joint *joint, Error *error)
{
    if (!field_applies(fields_find(&joint_schema.fields, "center-line"), job, joint))
        return true;
    if (!job_solve(job, error))
        return false;
    Fitting fitting = link_fitting(assembly_joint(job, joint->record.id));
    const Sheet *onto = &fitting.onto->sheet;
    double middle = (onto->form == SHEET_ROLLED ? onto->roll.length : fitting.onto_grip.depth) / 2;
    joint->center_line.text = string_copy(job->arena, figure(middle, 6).text);
    return true;
}

const Plate *copy_repeated(Copying copying, int count, const char *pitch, RepeatWay way,
                           Error *error)
{
    Job *job = copying.job;
    const Joint *setting = joint_setting(job, copying.plate);
    const Plate *copy = job_record(job, &plate_schema, copying.plate);
    const char *stem = copying.name;
    if (!setting) {
        error_set(
            error, false, "",
            "no joint sets plate %s on another; join it first, and its copies are joined alike",
            copy->name);
        return NULL;
    }
    Joint first = *setting;
    if (way == REPEAT_ACROSS && !first.center_line.text && !spell_out_middle(job, &first, error))
        return NULL;
    for (int i = 1; i <= count; i++) {
        Joint joint = first;
        Formula *measure = stepped_measure(job, &joint, way, error);
        if (!measure)
            return NULL;
        measure->text = stepped(job->arena, measure->text, i, pitch);
        copying.name =
            job_free_name(job->arena, job, &plate_schema, i == 1 && stem ? stem : copy->name);
        copy = add_copy(copying, error);
        if (!copy || !join_alike(copying, joint, copy, error))
            return NULL;
    }
    return copy;
}
