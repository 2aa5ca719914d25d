#include "core/machining/override.h"

#include "core/machining/plan.h"

static bool chooses_process(const Job *job, const void *record)
{
    (void)job;
    return ((const Override *)record)->chooses;
}

#define PLANNED(member)                                                 \
    static double planned_##member(const Job *job, const void *record)  \
    {                                                                   \
        const Operation *operation = operation_settled_by(job, record); \
        return operation ? operation->member : NAN;                     \
    }

PLANNED(leave)
PLANNED(speed)
PLANNED(rpm)
PLANNED(feed)
PLANNED(setup_time)
PLANNED(run_time)

#define FIGURE(member, key, label, unit_, ...)                                                  \
    FIELD(Override, member, key, label, FIELD_NUMBER), .unit = (unit_), .range = {__VA_ARGS__}, \
                                                       .if_empty = "as planned"

static const Field override_fields[] = {
    {FIELD(Override, part, "part", "Part", FIELD_REF), .flags = REQUIRED, .target = &part_schema,
     .help = "The part that is worked."},
    {FIELD(Override, feature, "feature", "Feature", FIELD_REF), .target = &feature_schema,
     .if_empty = "the whole part", .help = "The atomic feature that is worked."},
    {FIELD(Override, stage, "stage", "Stage", FIELD_CHOICE), .flags = REQUIRED,
     .choices = plan_stages, .help = "Which of its operations."},
    {FIELD(Override, chooses, "own-process", "Own process", FIELD_CHOICE), .choices = answers,
     .help = "Whether the process is chosen here, and not by the rules."},
    {FIELD(Override, method, "process", "Process", FIELD_CHOICE), .flags = REQUIRED,
     .choices = methods, .applies = chooses_process, .help = "\"none\" leaves the operation out."},
    {FIELD(Override, machine, "machine", "Machine", FIELD_TEXT), .if_empty = "as planned",
     .help = "One of the shop's, by name."},
    {FIELD(Override, tool, "tool", "Tool", FIELD_TEXT), .if_empty = "as planned",
     .help = "One of the shop's, by name; of a set also with its size, as in: drill 6.8."},
    {FIGURE(leave, "leave", "Leave", UNIT_LENGTH, 0, 20), .usual = planned_leave,
     .help = "On each face, for a later stage."},
    {FIGURE(speed, "speed", "Speed", UNIT_CUTTING, 0, 5000, true), .usual = planned_speed,
     .help = "At the cutting edge, in m/min. The spindle and the feed follow."},
    {FIGURE(rpm, "rpm", "Spindle", UNIT_NONE, 0, 200000, true), .usual = planned_rpm,
     .help = "In turns a minute, in place of a speed. The feed follows."},
    {FIGURE(feed, "feed", "Feed", UNIT_SPEED, 0, 100000, true), .usual = planned_feed,
     .help = "A tap's always follows from its pitch."},
    {FIGURE(setup, "setup", "Set-up", UNIT_TIME, 0, 1e5), .usual = planned_setup_time,
     .help = "Once for the lot."},
    {FIGURE(run, "run", "Run", UNIT_TIME, 0, 1e6, true), .usual = planned_run_time,
     .help = "For each piece."},
    {FIGURE(place, "place", "Place in order", UNIT_NONE, 1, 1e6, .whole = true),
     .help = "Its number in the part's plan. It still follows all that it must."},
    {FIELD(Override, note, "note", "Note", FIELD_TEXT), .if_empty = "none",
     .help = "For the operation sheet."},
};

static const char *key_for(Arena *arena, int part, int feature, PlanStage stage)
{
    return string_printf(arena, "#%d,%d,%d", part, feature, stage);
}

static const char *override_key(Arena *arena, const void *record)
{
    const Override *override = record;
    return key_for(arena, override->part, override->feature, override->stage);
}

static const char *label_override(Arena *arena, const Job *job, const void *record)
{
    const Override *override = record;
    const Part *part = job_record(job, &part_schema, override->part);
    return string_printf(arena, "of stage %s of %s", plan_stages[override->stage].word,
                         override->feature ? feature_label(arena, job, override->feature)
                                           : part->name);
}

static const char *remark_on(const Job *job, const void *record)
{
    const Override *override = record;
    const Operation *operation = operation_settled_by(job, override);
    if (operation)
        return operation->missing;
    return override->chooses && override->method == NO_WORK
               ? NULL
               : "the plan has no such operation, so it has no effect";
}

static const char *caution_at(Arena *arena, const Job *job, const void *record, const char *key)
{
    (void)arena;
    return string_equal(key, "tool") ? remark_on(job, record) : NULL;
}

const Schema override_schema = {.word = "override",
                                .noun = "override",
                                .table = "override",
                                .fields = FIELDS(override_fields, Override),
                                .key = override_key,
                                .label = label_override,
                                .remark = remark_on,
                                .caution = caution_at};

const Override *override_of(Arena *arena, const Job *job, int part, int feature, PlanStage stage)
{
    return job_shelf(job, &override_schema)->records.count
               ? job_keyed(job, &override_schema, key_for(arena, part, feature, stage))
               : NULL;
}

bool override_check(Arena *arena, const Job *job, const Override *override, Error *error)
{
    const Feature *feature = feature_at(job, override->feature);
    const char *stage = plan_stages[override->stage].word;
    if (stage_is_for_part(override->stage) != !feature)
        return FAIL_AT(error, "feature",
                       feature ? "feature: stage %s is for the whole part"
                               : "feature: stage %s needs one",
                       stage);
    if (feature && feature->part != override->part)
        return FAIL_AT(error, "feature", "feature: %s is in another part",
                       feature_label(arena, job, override->feature));
    if (feature && !type_is_atomic(feature->type))
        return FAIL_AT(error, "feature",
                       "feature: %s is a functional one; name one of its atomic features",
                       feature_label(arena, job, override->feature));
    return !override->chooses || method_suits(override->method, override->stage, error);
}
