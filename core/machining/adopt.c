#include "core/machining/adopt.h"

#include "core/job/edit.h"
#include "core/job/param.h"
#include "core/machining/carve.h"
#include "core/machining/placing.h"
#include "core/machining/proof.h"
#include "core/machining/proposal.h"
#include "core/machining/sizing.h"
#include "core/recognize/report.h"

/* In mm: parts lie side by side. */
#define BETWEEN_PARTS 20.0
/* In faces: a later proposal must make this much more than an earlier one. */
#define WORTH_MORE 0.2

enum {
    DECIMALS = 4
};

/* A proposal that makes a solid. */
typedef struct {
    Words words;
    Pieces pieces;
    double faces;   /* how many of its finding's it makes */
    Pieces islands; /* that stand in it */
    Feature *record;
} Trial;

typedef struct {
    const Adoption *adoption;
    Job *job;
    Arena *arena;
    const Workpiece *workpiece;
    Proof proof;
    Findings findings;
    Trial *trials; /* by finding; one that came to nothing has no words */
} Adopting;

static Word reference(Arena *arena, const char *key, int id)
{
    return (Word){key, string_printf(arena, "#%d", id)};
}

static bool shape(const Adopting *adopting, Trial *trial)
{
    Arena *arena = adopting->arena;
    Job job = *adopting->job;
    Feature feature = {0};
    Workpiece alone = *adopting->workpiece;
    Node node = {&feature, &alone}, *only = &node;
    Error error;
    size_t room = 1;
    job.arena = arena;
    alone.atomics = (Nodes){&only, 1};
    PUSH(arena, &trial->words, reference(arena, "part", alone.part->record.id));
    if (!fields_fill(arena, &feature_schema.fields, &job, &feature, NULL, &trial->words, &error) ||
        !fields_evaluate(&feature_schema.fields, &job, &feature, &error) ||
        !node_size(&job, &node, &error) || !node_place(arena, &node, &room, &error) ||
        !node_carve(arena, &node, &error))
        return false;
    node_pieces(&job, &node, &FRAME_IDENTITY, &trial->pieces);
    return trial->pieces.count > 0;
}

static Trial *trial_of(const Adopting *adopting, const Finding *finding)
{
    return &adopting->trials[finding - adopting->findings.items];
}

static void try_finding(Adopting *adopting, const Finding *finding)
{
    Trial *best = trial_of(adopting, finding);
    Proposals proposals =
        finding_proposals(adopting->arena, adopting->workpiece, adopting->proof.graph, finding);
    EACH (const Words, words, &proposals) {
        Trial trial = {*words, .islands = best->islands};
        if (best->faces + WORTH_MORE > (double)finding->faces.count || !shape(adopting, &trial))
            continue;
        EACH (FaceNode *const, face, &finding->faces)
            trial.faces += proof_share(&adopting->proof, &trial.pieces, *face);
        if (trial.faces > best->faces + WORTH_MORE &&
            !(trial.pieces.items->subtracted &&
              proof_gouges(&adopting->proof, &trial.pieces, &trial.islands)))
            *best = trial;
    }
    if (!best->words.count)
        return;
    EACH (FaceNode *const, face, &finding->faces)
        proof_accept(&adopting->proof, &best->pieces, *face);
    for (const Finding *above = finding->parent; above; above = above->parent)
        EACH (const Piece, piece, &best->pieces)
            if (!piece->subtracted)
                PUSH(adopting->arena, &trial_of(adopting, above)->islands, *piece);
}

static const char *made_faces(Adopting *adopting, const Finding *finding)
{
    FaceNodes made = {0};
    EACH (FaceNode *const, face, &finding->faces)
        if (proof_is_made(&adopting->proof, *face) &&
            proof_share(&adopting->proof, &trial_of(adopting, finding)->pieces, *face) > 0)
            PUSH(adopting->arena, &made, *face);
    return faces_text(adopting->arena, &made, " ");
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
static void gather_pattern(Adopting *adopting, const Finding *first)
{
    const Trial *lead = trial_of(adopting, first);
    Text places = {.arena = adopting->arena}, faces = {.arena = adopting->arena};
    for (const Finding *other = first + 1; other <= &LAST(&adopting->findings); other++) {
        Trial *trial = trial_of(adopting, other);
        if (other->pattern != first->pattern || trial->record ||
            !differ_only_in_place(&lead->words, &trial->words))
            continue;
        const char *made = made_faces(adopting, other);
        trial->record = lead->record;
        text_printf(&places, "%s%s,%s", places.length ? "; " : "", value_of(&trial->words, "x"),
                    value_of(&trial->words, "y"));
        text_printf(&faces, "%s%s", faces.length && *made ? " " : "", made);
    }
    append(adopting->job->arena, &lead->record->also, "; ", &places);
    append(adopting->job->arena, &lead->record->faces, " ", &faces);
}

static bool enter_finding(Adopting *adopting, const Finding *finding, Error *error)
{
    Trial *trial = trial_of(adopting, finding);
    const Finding *parent = finding->parent;
    Words words = trial->words;
    if (!words.count || trial->record)
        return true;
    UNSHARE(adopting->arena, &words);
    while (parent && !trial_of(adopting, parent)->record)
        parent = parent->parent;
    if (parent)
        PUSH(adopting->arena, &words,
             reference(adopting->arena, "parent", trial_of(adopting, parent)->record->record.id));
    PUSH(adopting->arena, &words, (Word){"faces", made_faces(adopting, finding)});
    trial->record =
        edit_add(adopting->job, &feature_schema, &words, adopting->adoption->line, error);
    if (trial->record && finding->pattern)
        gather_pattern(adopting, finding);
    return trial->record != NULL;
}

static bool adopt_features(const Adoption *adoption, const Workpiece *workpiece, Error *error)
{
    Job *job = adoption->job;
    Arena *arena = arena_new();
    const Graph *graph = original_graph(job, workpiece);
    Adopting adopting = {adoption,
                         job,
                         arena,
                         workpiece,
                         proof_begin(arena, graph, original_piece(job, workpiece)),
                         recognize(arena, graph).findings};
    bool entered = true;
    adopting.trials = NEW_ARRAY(arena, Trial, adopting.findings.count);
    /* Children first: a hollow may leave its islands standing. */
    for (size_t i = adopting.findings.count; i > 0; i--)
        try_finding(&adopting, &adopting.findings.items[i - 1]);
    EACH (const Finding, finding, &adopting.findings)
        entered = entered && enter_finding(&adopting, finding, error);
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
    Arena *arena = adoption->job->arena, *scratch = arena_new();
    const Graph *graph = original_read(scratch, solid, error);
    Vec3 size = graph ? box3_size(graph->box) : vec3(0, 0, 0);
    bool read = graph != NULL, round = graph && graph->bar > 0;
    arena_free(scratch);
    Words words = adoption->words;
    double y = isnan(*free_y) ? 0 : *free_y + BETWEEN_PARTS + size.y / 2;
    *free_y = y + size.y / 2;
    UNSHARE(arena, &words);
    PUSH(arena, &words, (Word){"name", job_free_name(arena, adoption->job, &part_schema, name)});
    PUSH(arena, &words, (Word){"solid", solid});
    PUSH(arena, &words, (Word){"stock", stock_shapes[round].word});
    add_size(arena, &words, round ? "diameter" : "length", size.x);
    if (!round)
        add_size(arena, &words, "width", size.y);
    add_size(arena, &words, "thickness", size.z);
    add_size(arena, &words, "y", y);
    return read ? edit_add(adoption->job, &part_schema, &words, adoption->line, error) : NULL;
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
