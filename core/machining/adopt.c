#include "core/machining/adopt.h"

#include "core/job/edit.h"
#include "core/job/param.h"
#include "core/machining/explain.h"
#include "core/recognize/report.h"

/* In mm: parts lie side by side. */
#define BETWEEN_PARTS 20.0

enum {
    DECIMALS = 4
};

typedef struct {
    const Adoption *adoption;
    Job *job;
    Bench bench;
} Adopting;

static const char *made_faces(const Bench *bench, const Trial *trial)
{
    FaceNodes made = {0};
    EACH (FaceNode *const, face, &trial->faces)
        if (proof_is_made(&bench->proof, *face))
            PUSH(bench->arena, &made, *face);
    return faces_text(bench->arena, &made, " ");
}

static bool differ_only_in_place(const Words *a, const Words *b)
{
    for (size_t i = 0; i < a->count && a->count == b->count; i++)
        if (!string_equal(a->items[i].key, b->items[i].key) ||
            !(string_equal(a->items[i].value, b->items[i].value) ||
              string_equal(a->items[i].key, "x") || string_equal(a->items[i].key, "y")))
            return false;
    return a->count == b->count;
}

static const char *value_of(const Words *words, const char *key)
{
    EACH (const Word, word, words)
        if (string_equal(word->key, key))
            return word->value;
    return "";
}

static void append(Arena *arena, const char **text, const char *separator, const Text *more)
{
    if (more->length)
        *text = string_printf(arena, "%s%s%s", *text ? *text : "", *text ? separator : "",
                              text_string(more));
}

/* Like holes are further places of the first of them. */
static void gather_pattern(Adopting *adopting, const Trial *lead)
{
    Bench *bench = &adopting->bench;
    Text places = {.arena = bench->arena}, faces = {.arena = bench->arena};
    EACH (Trial *const, other, &bench->kept) {
        Trial *trial = *other;
        if (trial->pattern != lead->pattern || trial->record ||
            !differ_only_in_place(&lead->words, &trial->words))
            continue;
        const char *made = made_faces(bench, trial);
        trial->record = lead->record;
        text_printf(&places, "%s%s,%s", places.length ? "; " : "", value_of(&trial->words, "x"),
                    value_of(&trial->words, "y"));
        text_printf(&faces, "%s%s", faces.length && *made ? " " : "", made);
    }
    append(adopting->job->arena, &lead->record->also, "; ", &places);
    append(adopting->job->arena, &lead->record->faces, " ", &faces);
}

static bool enter(Adopting *adopting, Trial *trial, Error *error)
{
    Arena *arena = adopting->bench.arena;
    Words words = trial->words;
    if (trial->parent && !enter(adopting, trial->parent, error))
        return false;
    if (trial->record)
        return true;
    UNSHARE(arena, &words);
    if (trial->parent)
        PUSH(arena, &words, word_for_id(arena, "parent", trial->parent->record->record.id));
    if (trial->name)
        PUSH(arena, &words,
             (Word){"name", job_free_name(arena, adopting->job, &feature_schema, trial->name)});
    PUSH(arena, &words, (Word){"faces", made_faces(&adopting->bench, trial)});
    trial->record =
        edit_add(adopting->job, &feature_schema, &words, adopting->adoption->line, error);
    if (trial->record && trial->pattern)
        gather_pattern(adopting, trial);
    return trial->record != NULL;
}

static bool adopt_features(const Adoption *adoption, const Workpiece *workpiece, Error *error)
{
    Job *job = adoption->job;
    Arena *arena = arena_new();
    Adopting adopting = {
        adoption, job, {arena, job, workpiece, proof_begin(arena, job, workpiece)}};
    bool entered = true;
    bench_explain(&adopting.bench);
    EACH (Trial *const, trial, &adopting.bench.kept)
        entered = entered && enter(&adopting, *trial, error);
    arena_free(arena);
    return entered;
}

static void add_size(Arena *arena, Words *words, const char *key, double size)
{
    PUSH(arena, words, (Word){key, string_copy(arena, figure(size, DECIMALS).text)});
}

/* `free_y` is where the room behind the parts that are there begins; NAN if there are none. */
static const Part *add_part(const Adoption *adoption, const char *name, const char *solid,
                            double *free_y, Error *error)
{
    Arena *arena = adoption->job->arena;
    Stocked stock;
    if (!original_stock(arena, solid, &stock, error))
        return NULL;
    Vec3 size = stock.size;
    bool round = stock.round;
    Words words = adoption->words;
    double y = isnan(*free_y) ? 0 : *free_y + BETWEEN_PARTS + size.y / 2;
    *free_y = y + size.y / 2;
    UNSHARE(arena, &words);
    PUSH(arena, &words, (Word){"name", job_free_name(arena, adoption->job, &part_schema, name)});
    PUSH(arena, &words, (Word){"solid", stock.text});
    PUSH(arena, &words, (Word){"stock", stock_shapes[round].word});
    add_size(arena, &words, round ? "diameter" : "length", size.x);
    if (!round)
        add_size(arena, &words, "width", size.y);
    add_size(arena, &words, "thickness", size.z);
    add_size(arena, &words, "y", y);
    return edit_add(adoption->job, &part_schema, &words, adoption->line, error);
}

bool solids_adopt(const Adoption *adoption, const Strings *solids, Ids *parts, Error *error)
{
    Job *job = adoption->job;
    double free_y = NAN;
    if (!job_solve(job, error))
        return false;
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        free_y =
            fmax(free_y, workpiece->frame.origin.y + workpiece->stock.profile.items->bounds.high.y);
    for (size_t i = 0; i < solids->count; i++) {
        const char *name = solids->count > 1
                               ? string_printf(job->arena, "%s %zu", adoption->name, i + 1)
                               : adoption->name;
        const Part *part = add_part(adoption, name, solids->items[i], &free_y, error);
        if (!part)
            return false;
        PUSH(job->arena, parts, part->record.id);
    }
    if (!job_solve(job, error))
        return false;
    const Set *set = set_of(job);
    const Workpiece *added = set->workpieces.items + set->workpieces.count - solids->count;
    for (size_t i = 0; i < solids->count; i++)
        if (!progress_goes_on(adoption->progress, "Recognizing features",
                              (double)i / (double)solids->count, error) ||
            !adopt_features(adoption, &added[i], error))
            return false;
    return job_solve(job, error);
}
