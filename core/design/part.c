#include "core/design/part.h"

#include "core/job/shop.h"

const char *design_part_name(const Job *job, int part)
{
    const DesignPart *record = job_record(job, &design_part_schema, part);
    return record ? record->name : NULL;
}

static const char *suggest_name(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    return job_free_name(arena, job, &design_part_schema, "part");
}

static const Field part_fields[] = {
    {FIELD(DesignPart, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .suggest = suggest_name, .help = "What the shop calls it, such as bracket or axle."},
    {FIELD(DesignPart, material, "material", "Material", FIELD_REF), .target = &material_schema,
     .suggest = material_suggest, .help = "Its mass goes by it, and so do jobs made from it."},
};

const Schema design_part_schema = {.word = "part",
                                   .noun = "part",
                                   .table = "design_part",
                                   .fields = FIELDS(part_fields, DesignPart)};
