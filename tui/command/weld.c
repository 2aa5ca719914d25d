#include "tui/command/records.h"

#include "core/job/param.h"
#include "core/weld/bend.h"
#include "core/weld/brace.h"
#include "core/weld/copy.h"
#include "core/weld/groove.h"
#include "core/weld/procedure.h"
#include "core/weld/touching.h"

typedef struct {
    const char *name;
    Mirror place;
    Formula count, pitch;
    RepeatWay way;
} CopyArguments;

#define COPY_NAME(help_)                                                 \
    {                                                                    \
        FIELD(CopyArguments, name, "name", "Name", FIELD_NAME),          \
            .flags = POSITIONAL, .if_empty = "numbered", .help = (help_) \
    }

static const Choice places[] = {
    [MIRROR_NONE] = {"none", "not joined", "Only the plate is made; join it afterwards."},
    [MIRROR_ACROSS] = {"across", "on the other side",
                       "Joined and welded alike, as far from the opposite edge."},
    [MIRROR_ALONG] = {"along", "at the other end",
                      "Joined and welded alike, at the other end of the same edge."},
    {0}};

static const Choice ways[] = {
    [REPEAT_ACROSS] = {"across", "side by side",
                       "Each has its center line one pitch further from the edge."},
    [REPEAT_ALONG] = {"along", "end to end", "Each is sheared one pitch further along the edge."},
    [REPEAT_ROUND] = {"round", "round the tube",
                      "Each stands one pitch, in degrees, further round."},
    {0}};

static const Field copy_fields[] = {COPY_NAME("The name of the copy.")};

static const Field mirror_fields[] = {
    COPY_NAME("The name of the mirrored plate."),
    {FIELD(CopyArguments, place, "place", "Place it", FIELD_CHOICE), .choices = places,
     .help = "Where the mirrored plate goes."},
};

static Unit pitch_unit(const void *record)
{
    return ((const CopyArguments *)record)->way == REPEAT_ROUND ? UNIT_ANGLE : UNIT_LENGTH;
}

static const Field repeat_fields[] = {
    {FIELD(CopyArguments, count, "count", "How many more", FIELD_NUMBER), .flags = REQUIRED,
     .range = RANGE_COUNT(1000), .fallback = "1", .help = "Not counting the plate itself."},
    {FIELD(CopyArguments, way, "way", "Set them", FIELD_CHOICE), .choices = ways,
     .help = "Which measure of the joint steps on."},
    {FIELD(CopyArguments, pitch, "pitch", "Pitch", FIELD_NUMBER), .flags = REQUIRED,
     .unit_of = pitch_unit, .fallback = "50",
     .help = "From each plate to the next; less than 0 goes back."},
    COPY_NAME("The name of the first copy; the others are numbered after it."),
};

static Copying copying_of(const Call *call)
{
    const CopyArguments *arguments = call->arguments;
    return (Copying){call->job, call->subject->id, arguments->name, call->session->line};
}

static bool announce_copy(Call *call, const char *done, const Plate *copy)
{
    if (copy)
        record_announce(call, done, &plate_schema, copy);
    return copy != NULL;
}

static bool plate_copy(Call *call, Error *error)
{
    return announce_copy(call, "Added", copy_plate(copying_of(call), error));
}

static bool plate_mirror(Call *call, Error *error)
{
    const CopyArguments *arguments = call->arguments;
    return announce_copy(call, "Added", copy_mirrored(copying_of(call), arguments->place, error));
}

static bool plate_repeat(Call *call, Error *error)
{
    const CopyArguments *arguments = call->arguments;
    if (arguments->pitch.value == 0)
        return FAIL_AT(error, "pitch", "pitch: at 0 all would stand in one place");
    return announce_copy(call, "Added up to",
                         copy_repeated(copying_of(call), (int)arguments->count.value,
                                       arguments->pitch.text, arguments->way, error));
}

typedef struct {
    int plate, other;
} Pair;

static const Field touching_fields[] = {
    {FIELD(Pair, plate, "plate", "Plate", FIELD_REF), .flags = POSITIONAL, .target = &plate_schema,
     .if_empty = "any", .help = "Joins only the plates that touch this one."},
    {FIELD(Pair, other, "other", "Other plate", FIELD_REF), .flags = POSITIONAL,
     .target = &plate_schema, .if_empty = "any", .help = "And this one."},
};

static bool involves(const Touching *touching, int plate)
{
    return !plate || touching->onto == plate || touching->plate == plate;
}

static bool joint_touching(Call *call, Error *error)
{
    const Pair *pair = call->arguments;
    if (!job_solve(call->job, error))
        return false;
    Touchings found = touching_find(call->arena, call->job);
    size_t added = 0;
    EACH (const Touching, touching, &found) {
        if (!involves(touching, pair->plate) || !involves(touching, pair->other))
            continue;
        if (!touching_accept(call->job, touching, call->session->line, error))
            return false;
        call->session->made =
            (Handle){&joint_schema, shelf_next_id(job_shelf(call->job, &joint_schema)) - 1};
        added++;
    }
    if (!added && pair->other)
        return FAIL(error, "these plates do not touch, or have a joint already");
    if (!call->session->depth)
        session_note(call->session, "Added %zu joint%s.", added, plural(added));
    return true;
}

static const Choice brace_sides[] = {
    [BRACE_WIDE_SIDE] = {"wide", "the wide side", "Where the plate beneath reaches out further."},
    [BRACE_NARROW_SIDE] = {"narrow", "the narrow side", "Where it reaches out less."},
    [BRACE_BOTH_SIDES] = {"both", "both sides", "As many on each side of the standing plate."},
    {0}};

#define GUSSET_SIZE(member, label, range_, usual)                                               \
    FIELD(Bracing, member, #member, label, FIELD_NUMBER), .unit = UNIT_LENGTH, .range = range_, \
                                                          .if_empty = (usual)

static const Field brace_fields[] = {
    {FIELD(Bracing, count, "count", "How many", FIELD_NUMBER), .range = RANGE_COUNT(100),
     .fallback = "1", .help = "Spread evenly along the joint."},
    {FIELD(Bracing, side, "side", "On", FIELD_CHOICE), .choices = brace_sides,
     .help = "Which side of the standing plate."},
    {GUSSET_SIZE(reach, "Reach", RANGE_POSITIVE, "to fit"),
     .help = "The leg on the plate beneath."},
    {GUSSET_SIZE(height, "Height", RANGE_POSITIVE, "to fit"),
     .help = "The leg up the standing plate."},
    {GUSSET_SIZE(thickness, "Thickness", RANGE_POSITIVE, "the plate's"),
     .help = "If empty, that of the standing plate."},
    {GUSSET_SIZE(clip, "Clip", RANGE_FROM_ZERO, "to fit"),
     .help = "Cut off the corner, to clear the joint's own weld. 0 leaves it sharp."},
};

static bool joint_brace(Call *call, Error *error)
{
    const Bracing *bracing = call->arguments;
    bool several = bracing->count.value > 1 || bracing->side == BRACE_BOTH_SIDES;
    return announce_copy(
        call, several ? "Added and welded up to" : "Added and welded",
        brace_joint(call->job, call->subject->id, bracing, call->session->line, error));
}

#define PLATE_COMMAND(verb, title_, help_, fields, run_)                   \
    {                                                                      \
        "plate " verb, title_, help_, ON_JOB, ACCESS_WRITE, &plate_schema, \
            .arguments = FIELDS(fields, CopyArguments), .run = (run_)      \
    }

const Command weld_commands[] = {
    ADD_COMMAND("plate", plate_schema, ON_JOB, "New plate", "Adds a plate."),
    SET_COMMAND("plate", plate_schema, ON_JOB, "Change plate",
                "Changes a plate. All that is set on it follows."),
    PLATE_COMMAND("copy", "Copy plate", "Adds a plate like another, with its holes and corners.",
                  copy_fields, plate_copy),
    PLATE_COMMAND("mirror", "Mirror plate", "Adds the opposite hand of a plate.", mirror_fields,
                  plate_mirror),
    PLATE_COMMAND("repeat", "Repeat plate",
                  "Adds a row of plates, each joined and welded like the first.", repeat_fields,
                  plate_repeat),
    DELETE_COMMAND("plate", plate_schema, ON_JOB, "Delete plate",
                   "Deletes a plate, with its holes, joints and grooves."),
    ADD_COMMAND("hole", hole_schema, ON_JOB, "New hole",
                "Cuts a hole, or a row of holes, in a plate."),
    SET_COMMAND("hole", hole_schema, ON_JOB, "Change hole", "Changes a hole."),
    DELETE_COMMAND("hole", hole_schema, ON_JOB, "Delete hole", "Deletes a hole."),
    ADD_COMMAND("corner", corner_schema, ON_JOB, "New corner cut",
                "Cuts some of a plate's corners differently from the rest."),
    SET_COMMAND("corner", corner_schema, ON_JOB, "Change corner cut", "Changes such a cut."),
    DELETE_COMMAND("corner", corner_schema, ON_JOB, "Delete corner cut", "Deletes such a cut."),
    ADD_COMMAND("bend", bend_schema, ON_JOB, "New bend",
                "Bends a plate along a line, or adds a leg to a bent section."),
    SET_COMMAND("bend", bend_schema, ON_JOB, "Change bend", "Changes a bend."),
    DELETE_COMMAND("bend", bend_schema, ON_JOB, "Delete bend", "Deletes a bend."),
    ADD_COMMAND("joint", joint_schema, ON_JOB, "New joint",
                "Joins two plates, and so places the new one."),
    SET_COMMAND("joint", joint_schema, ON_JOB, "Change joint",
                "Changes a joint. Name it by its plates, as 1,2."),
    {"joint touching", "Join touching plates",
     "Adds a joint wherever two plates touch and have none.", ON_JOB, ACCESS_WRITE,
     .arguments = FIELDS(touching_fields, Pair), .run = joint_touching},
    {"joint brace", "Gussets", "Sets gussets into a joint's angle, and welds them to both plates.",
     ON_JOB, ACCESS_WRITE, &joint_schema, .arguments = FIELDS(brace_fields, Bracing),
     .run = joint_brace},
    DELETE_COMMAND("joint", joint_schema, ON_JOB, "Delete joint",
                   "Deletes a joint, with its groove."),
    ADD_COMMAND("groove", groove_schema, ON_JOB, "New groove",
                "Says how a joint is welded. Name the joint by its plates, as 1,2."),
    SET_COMMAND("groove", groove_schema, ON_JOB, "Change groove",
                "Changes a groove. Name it by its plates, as 1,2."),
    DELETE_COMMAND("groove", groove_schema, ON_JOB, "Delete groove", "Leaves a joint unwelded."),
    {"welding set", "Welding set-up",
     "Changes the process, how the job is set down, and its torch.", ON_JOB, ACCESS_WRITE,
     .edits = &procedure_schema, .run = record_set},
    {0},
};
