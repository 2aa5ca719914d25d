#include "core/kinds.h"

#include "core/design/design.h"
#include "core/machining/mold.h"
#include "core/weld/weldment.h"

const JobKind *const job_kinds[] = {&weldment_kind, &mold_kind, &part_kind, &design_kind, NULL};

const Choice job_kind_choices[] = {
    {"weldment", NULL, "Plates, joints and grooves."},
    {"mold", NULL, "Machined parts with their features, and a process plan."},
    {"part", NULL, "Solids from a STEP file or a drawing, with features and a process plan."},
    {"design", NULL, "A mechanism: lines and sheets first, then constraints, motions and parts."},
    {0}};

const JobKind *job_kind_named(const char *word)
{
    int index = choice_find(job_kind_choices, word);
    return index < 0 ? NULL : job_kinds[index];
}
