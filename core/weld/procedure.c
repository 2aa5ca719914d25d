#include "core/weld/procedure.h"

const Choice downs[] = {[DOWN_BOTTOM] = {"bottom", "its bottom", "As it is drawn, with Z up."},
                        [DOWN_TOP] = {"top", "its top", "Upside down."},
                        [DOWN_FRONT] = {"front", "its front", "With Y up."},
                        [DOWN_BACK] = {"back", "its back", "With Y down."},
                        [DOWN_LEFT] = {"left", "its left side", "With X up."},
                        [DOWN_RIGHT] = {"right", "its right side", "With X down."},
                        [DOWN_TILTED] = {"tilted", "a slant", "In a cradle or on a positioner."},
                        {0}};

static bool is_tilted(const Job *job, const void *record)
{
    (void)job;
    return ((const Procedure *)record)->down == DOWN_TILTED;
}

#define NOZZLE(Type, member)                               \
    FIELD(Type, member, "nozzle", "Nozzle", FIELD_NUMBER), \
        .unit = UNIT_LENGTH, .range = {2, 200},            \
        .help = "The outside diameter of the torch's gas nozzle."
#define TORCH_LENGTH(Type, member)                                     \
    FIELD(Type, member, "torch-length", "Torch length", FIELD_NUMBER), \
        .unit = UNIT_LENGTH, .range = {10, 2000},                      \
        .help = "Of its straight part, from the end of the nozzle back."
#define STICK_OUT(Type, member)                                  \
    FIELD(Type, member, "stick-out", "Stick-out", FIELD_NUMBER), \
        .unit = UNIT_LENGTH, .range = {3, 500}, .help = "From the end of the nozzle to the weld."
#define LEAN(Type, member)                                       \
    FIELD(Type, member, "most-lean", "Most lean", FIELD_NUMBER), \
        .unit = UNIT_ANGLE, .range = {0, 70},                    \
        .help = "How far the torch may be leaned to clear a plate."
#define THE_SHOPS .flags = ADVANCED, .if_empty = "the shop's"

static const Field torch_fields[] = {
    {NOZZLE(ShopTorch, sizes.nozzle), .fallback = "20"},
    {TORCH_LENGTH(ShopTorch, sizes.length), .fallback = "150"},
    {STICK_OUT(ShopTorch, sizes.stick_out), .fallback = "15"},
    {LEAN(ShopTorch, sizes.lean), .fallback = "45"},
};

const Schema torch_schema = {.word = "torch",
                             .noun = "torch",
                             .table = "torch",
                             .fields = FIELDS(torch_fields, ShopTorch),
                             .shop_wide = true,
                             .single = true};

static const TorchSizes *shop_sizes(const Job *job, const void *record)
{
    (void)record;
    return &((const ShopTorch *)job_record(job, &torch_schema, 1))->sizes;
}

static double usual_nozzle(const Job *job, const void *record)
{
    return shop_sizes(job, record)->nozzle.value;
}
static double usual_length(const Job *job, const void *record)
{
    return shop_sizes(job, record)->length.value;
}
static double usual_stick_out(const Job *job, const void *record)
{
    return shop_sizes(job, record)->stick_out.value;
}
static double usual_lean(const Job *job, const void *record)
{
    return shop_sizes(job, record)->lean.value;
}

#define TURN(member, key, label, most)                                      \
    FIELD(Procedure, member, key, label, FIELD_NUMBER), .unit = UNIT_ANGLE, \
                                                        .range = {-(most), most}, .fallback = "0"

static const Field procedure_fields[] = {
    {FIELD(Procedure, process, "process", "Process", FIELD_CHOICE), .choices = processes,
     .help = "Settings, filler mass and heat input follow from it."},
    {FIELD(Procedure, gas, "gas", "Gas", FIELD_CHOICE), .choices = gases,
     .help = "Settings for another gas are shown, and named, where the chart has none for this."},
    {FIELD(Procedure, down, "down", "Lies on", FIELD_CHOICE), .choices = downs,
     .help = "How the job is set down. Welding positions and the order follow from it."},
    {TURN(tilt_x, "tilt-x", "Tilt about X", 180), .applies = is_tilted,
     .help = "The job is first turned about X, by the right hand."},
    {TURN(tilt_y, "tilt-y", "Tilt about Y", 180), .applies = is_tilted,
     .help = "And then about the floor's Y."},
    {TURN(work_angle, "work-angle", "Work angle", 45),
     .help = "Off the middle of the joint, toward the plate whose edge is welded."},
    {TURN(travel_angle, "travel-angle", "Travel angle", 45),
     .help = "More than 0 pushes the torch; less drags it."},
    {FIELD(Procedure, approach, "approach", "Approach", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = {1, 2000}, .fallback = "50",
     .help = "How far back along the torch a robot starts and ends each run."},
    {NOZZLE(Procedure, torch.nozzle), THE_SHOPS, .usual = usual_nozzle},
    {TORCH_LENGTH(Procedure, torch.length), THE_SHOPS, .usual = usual_length},
    {STICK_OUT(Procedure, torch.stick_out), THE_SHOPS, .usual = usual_stick_out},
    {LEAN(Procedure, torch.lean), THE_SHOPS, .usual = usual_lean},
};

const Schema procedure_schema = {.word = "welding",
                                 .noun = "welding",
                                 .table = "welding",
                                 .fields = FIELDS(procedure_fields, Procedure),
                                 .single = true};

const Procedure *procedure_of(const Job *job)
{
    return job_record(job, &procedure_schema, 1);
}

Torch torch_of(const Job *job)
{
    const TorchSizes *own = &procedure_of(job)->torch, *shops = shop_sizes(job, NULL);
    return (Torch){formula_or(own->nozzle, shops->nozzle.value),
                   formula_or(own->length, shops->length.value),
                   formula_or(own->stick_out, shops->stick_out.value),
                   formula_or(own->lean, shops->lean.value)};
}

Vec3 upward(Down down, double tilt_x, double tilt_y)
{
    double x = radians(tilt_x), y = radians(tilt_y);
    const Vec3 ways[] = {[DOWN_BOTTOM] = {0, 0, 1},
                         [DOWN_TOP] = {0, 0, -1},
                         [DOWN_FRONT] = {0, 1, 0},
                         [DOWN_BACK] = {0, -1, 0},
                         [DOWN_LEFT] = {1, 0, 0},
                         [DOWN_RIGHT] = {-1, 0, 0},
                         [DOWN_TILTED] = {-sin(y), sin(x) * cos(y), cos(x) * cos(y)}};
    return ways[down];
}

Vec3 job_upward(const Job *job)
{
    const Procedure *procedure = procedure_of(job);
    return upward(procedure->down, procedure->tilt_x.value, procedure->tilt_y.value);
}
