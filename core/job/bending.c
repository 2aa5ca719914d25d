#include "core/job/bending.h"

#include "core/job/chart.h"
#include "core/job/shop.h"

#define MATERIAL                                                          \
    FIELD(BendingRule, material, "material", "Material", FIELD_REF),      \
        .flags = DISTINCT, .target = &material_schema, .if_empty = "any", \
        .help = "If empty, the row serves every material that has no row of its own."

static const Field k_factor_fields[] = {
    {MATERIAL},
    {FIELD(BendingRule, limit, "up-to", "Up to r/t", FIELD_NUMBER), .flags = DISTINCT,
     .range = RANGE_POSITIVE, .if_empty = "any",
     .help = "The greatest inside radius, in thicknesses, that the row holds for."},
    {FIELD(BendingRule, value, "k", "K-factor", FIELD_NUMBER), .flags = REQUIRED,
     .range = {0, 0.5, true}, .fallback = "0.4",
     .help = "The neutral axis, as a share of the thickness from the inside. Halve a DIN k."},
    SOURCE_FIELD(BendingRule),
};

static const Field least_radius_fields[] = {
    {MATERIAL},
    {FIELD(BendingRule, limit, "up-to", "Up to thickness", FIELD_NUMBER), .flags = DISTINCT,
     .unit = UNIT_LENGTH, .range = RANGE_POSITIVE, .if_empty = "any",
     .help = "The greatest thickness that the row holds for."},
    {FIELD(BendingRule, value, "times", "Least r/t", FIELD_NUMBER), .flags = REQUIRED,
     .range = {0, 50, true}, .fallback = "1", .help = "The least inside radius, in thicknesses."},
    SOURCE_FIELD(BendingRule),
};

static const char *material_name(const Job *job, const BendingRule *rule)
{
    const Material *material = job_record(job, &material_schema, rule->material);
    return material ? material->name : "any";
}

static const char *label_rule(Arena *arena, const Job *job, const void *record)
{
    const BendingRule *rule = record;
    return string_printf(arena, "%d (%s, up to %s)", rule->record.id, material_name(job, rule),
                         rule->limit.text ? rule->limit.text : "any");
}

const Schema k_factor_schema = {
    CHART(k_factor_fields, BendingRule, "k-factor", "K-factor", "k_factor"), .label = label_rule};
const Schema least_radius_schema = {
    CHART(least_radius_fields, BendingRule, "least-radius", "least radius", "least_radius"),
    .label = label_rule};

static double limit_of(const BendingRule *rule)
{
    return formula_or(rule->limit, HUGE_VAL);
}

const BendingRule *bending_rule(const Job *job, const Schema *schema, int material, double measure)
{
    const Shelf *rules = job_shelf(job, schema);
    const BendingRule *best = NULL;
    EACH_RECORD (const BendingRule, rule, rules)
        if (rule->material == material && measure <= limit_of(rule) + 1e-9 &&
            (!best || limit_of(rule) < limit_of(best)))
            best = rule;
    return best || !material ? best : bending_rule(job, schema, 0, measure);
}

static double look_up(const Job *job, const Schema *schema, int material, double measure)
{
    const BendingRule *rule = bending_rule(job, schema, material, measure);
    return rule ? rule->value.value : NAN;
}

double shop_k_factor(const Job *job, int material, double radius_over_thickness)
{
    return look_up(job, &k_factor_schema, material, radius_over_thickness);
}

double shop_least_radius(const Job *job, int material, double thickness)
{
    return thickness * look_up(job, &least_radius_schema, material, thickness);
}
