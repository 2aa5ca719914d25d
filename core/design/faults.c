#include "core/design/faults.h"

#include "core/design/coupling.h"
#include "core/design/mechanism.h"
#include "core/design/overlap.h"
#include "core/design/tables.h"
#include "core/design/telling.h"
#include "core/job/shop.h"

typedef struct {
    const Job *job;
    Faults *faults;
} Inspection;

static void report(const Inspection *work, Fault fault, const char *format, ...) PRINTF_LIKE(3, 4);

static void report(const Inspection *work, Fault fault, const char *format, ...)
{
    Text message = {.arena = work->job->arena};
    va_list args;
    va_start(args, format);
    text_vprintf(&message, format, args);
    va_end(args);
    fault.message = text_string(&message);
    for (int i = 0; i < 2; i++)
        if (fault.elements[i])
            fault.parts[i] = layout_posed(work->job, fault.elements[i])->element->part;
    PUSH(work->job->arena, &work->faults->all, fault);
}

static void check_motions(const Inspection *work)
{
    const Job *job = work->job;
    const Shelf *connections = job_shelf(job, &connection_schema);
    EACH_RECORD (const Connection, connection, connections) {
        const char *flaw = coupling_of(job, connection).flaw;
        if (flaw)
            report(work,
                   (Fault){"apart",
                           .about = {&connection_schema, connection->record.id},
                           {connection->element, connection->other}},
                   "Connection %s holds nothing: %s.",
                   job_label(job->arena, job, &connection_schema, connection), flaw);
    }
    EACH (const Pairing, pairing, &mechanism_of(job)->pairings)
        if (pairing_is_wrong(pairing))
            report(work,
                   (Fault){"motion", .about = {&motion_schema, pairing->id},
                           .parts = {pairing->part, pairing->other}},
                   "Between %s and %s: %s.", design_part_name(job, pairing->part),
                   design_part_name(job, pairing->other),
                   tell_wrong_motion(job->arena, job, pairing->id));
}

static void report_overlap(const Inspection *work, const Overlap *overlap)
{
    const Element *a = overlap->elements[0], *b = overlap->elements[1];
    Display display = shop_settings(work->job)->display;
    report(work,
           (Fault){"clash", .about = {&element_schema, a->record.id}, {a->record.id, b->record.id}},
           "%s (in %s) runs into %s (in %s), near %s, %s, %s.", a->name,
           design_part_name(work->job, a->part), b->name, design_part_name(work->job, b->part),
           figure_shown(overlap->at.x, UNIT_LENGTH, display).text,
           figure_shown(overlap->at.y, UNIT_LENGTH, display).text,
           figure_shown(overlap->at.z, UNIT_LENGTH, display).text);
}

static void warn_of_element(const Inspection *work, const Posed *posed)
{
    const Job *job = work->job;
    const Element *element = posed->element;
    const char *freedom = tell_freedom(job->arena, job, element->record.id);
    Fault fault = {"free", NULL, true, {&element_schema, element->record.id}, {element->record.id}};
    if (freedom)
        report(work, fault, "%s can still %s.", element->name, freedom);
    fault.kind = element->part ? "idle" : "no-part";
    if (!element->part && element->type != ELEMENT_DATUM)
        report(work, fault, "%s is in no part yet.", element->name);
    else if (posed->radius > 0 && !detail_form(job, posed) &&
             !detail_solid(job, element->part)->undetailed.count)
        report(work, fault, "%s goes through nothing of %s.", element->name,
               design_part_name(job, element->part));
}

static void warn(const Inspection *work)
{
    const Job *job = work->job;
    const Shelf *constraints = job_shelf(job, &constraint_schema);
    EACH_RECORD (const Constraint, constraint, constraints) {
        const char *repetition = tell_repetition(job->arena, job, constraint->record.id);
        if (repetition)
            report(work,
                   (Fault){"redundant",
                           NULL,
                           true,
                           {&constraint_schema, constraint->record.id},
                           {constraint->operands[0].element, constraint->operands[1].element}},
                   "Constraint %s is redundant: it %s.",
                   job_label(job->arena, job, &constraint_schema, constraint), repetition);
    }
    EACH (const Posed, posed, &layout_of(job)->posed)
        warn_of_element(work, posed);
    EACH (const PartSolid, solid, &detail_of(job)->solids) {
        int id = solid->part->record.id;
        if (!solid->elements)
            report(work, (Fault){"empty", NULL, true, {&design_part_schema, id}, .parts = {id}},
                   "Part %s has no elements yet.", solid->part->name);
        const Element *stray = solid->undetailed.count ? NULL : solid_stray(solid);
        if (stray)
            report(
                work,
                (Fault){
                    "loose", NULL, true, {&element_schema, stray->record.id}, {stray->record.id}},
                "%s does not touch the rest of %s.", stray->name, solid->part->name);
    }
}

bool faults_prepare(const Job *job, const Progress *progress, Error *error)
{
    Afterthoughts *later = layout_of(job)->later;
    Overlaps overlaps = {0};
    if (later->faults)
        return true;
    if (!overlaps_find(job->arena, job, progress, &overlaps, error))
        return false;
    Inspection work = {job, later->faults = NEW(job->arena, Faults)};
    check_motions(&work);
    EACH (const Overlap, overlap, &overlaps)
        report_overlap(&work, overlap);
    warn(&work);
    return true;
}

const Fault *faults_at(const Job *job, int id)
{
    faults_prepare(job, NULL, &(Error){0});
    const Faults *faults = layout_of(job)->later->faults;
    return id > 0 && (size_t)id <= faults->all.count ? &faults->all.items[id - 1] : NULL;
}

Table *faults_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"kind"},
                                     {"about"},
                                     {"part_a", .detail = true},
                                     {"part_b", .detail = true},
                                     {"severity"},
                                     {"message", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Fault *fault;
    for (int id = 1; (fault = faults_at(job, id)); id++) {
        const Schema *schema = fault->about.schema;
        const char *about =
            schema == &constraint_schema || schema == &connection_schema
                ? string_printf(arena, "%s %d", schema->noun, fault->about.id)
                : job_label(arena, job, schema, job_record(job, schema, fault->about.id));
        Cell cells[] = {TEXT_CELL(fault->kind),
                        TEXT_CELL(about),
                        TEXT_CELL(design_part_name(job, fault->parts[0])),
                        TEXT_CELL(design_part_name(job, fault->parts[1])),
                        TEXT_CELL(fault->is_warning ? "warning" : "fault"),
                        TEXT_CELL(fault->message)};
        table_add(table, (Row){id, {fault->parts[0], fault->parts[1]}, cells});
    }
    return table;
}
