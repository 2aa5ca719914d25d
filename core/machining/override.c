#include "core/machining/override.h"

#include "core/machining/feature.h"

static bool chooses_process(const Job *job, const void *record)
{
    (void)job;
    return ((const Override *)record)->chooses;
}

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
     .help = "One of the shop's, by name."},
    {FIGURE(leave, "leave", "Leave", UNIT_LENGTH, 0, 20),
     .help = "On each face, for a later stage."},
    {FIGURE(rpm, "rpm", "Spindle", UNIT_NONE, 0, 200000, true),
     .help = "In turns a minute. The feed follows."},
    {FIGURE(feed, "feed", "Feed", UNIT_SPEED, 0, 100000, true),
     .help = "A tap's always follows from its pitch."},
    {FIGURE(setup, "setup", "Set-up", UNIT_TIME, 0, 1e5), .help = "Once for the lot."},
    {FIGURE(run, "run", "Run", UNIT_TIME, 0, 1e6, true), .help = "For each piece."},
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

const Schema override_schema = {.word = "override",
                                .noun = "override",
                                .table = "override",
                                .fields = FIELDS(override_fields, Override),
                                .key = override_key,
                                .label = label_override};

const Override *override_of(Arena *arena, const Job *job, int part, int feature, PlanStage stage)
{
    return job_shelf(job, &override_schema)->records.count
               ? job_keyed(job, &override_schema, key_for(arena, part, feature, stage))
               : NULL;
}
