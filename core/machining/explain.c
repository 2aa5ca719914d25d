#include "core/machining/explain.h"

#include "core/machining/bevel.h"
#include "core/machining/clearing.h"
#include "core/machining/proposal.h"
#include "core/recognize/hollow.h"

/* In faces: a later proposal must make this much more than an earlier one. */
#define WORTH_MORE 0.2
/* In mm: a larger straight bevel is rather a wall, cut from its end. */
#define WIDEST_BEVEL 10.0

typedef struct {
    Trial *best;    /* NULL if it came to nothing */
    Pieces islands; /* that stand in it */
} Outcome;

typedef struct {
    Bench *bench;
    Findings findings;
    Outcome *outcomes; /* by finding */
} Explaining;

static Outcome *outcome_of(const Explaining *explaining, const Finding *finding)
{
    return &explaining->outcomes[finding - explaining->findings.items];
}

static bool is_shaped(const Finding *finding)
{
    return finding->sizes.of[DIM_DRAFT] > 0 || finding->sizes.of[DIM_FLOOR_RADIUS] > 0;
}

static bool bears_a_boss(const FaceNode *face)
{
    EACH (const GraphArc, arc, &face->arcs)
        if (face_is(face, SURFACE_PLANE) && arc->edge->inner[arc->side] && arc->bend == ARC_CONCAVE)
            return true;
    return false;
}

/* A boss and its floor become the steps round it, unless there are walls that steps cannot have. */
static bool is_worth_trying(const Explaining *explaining, const Finding *finding)
{
    if (finding->type == CLASS_BOSS)
        return finding->parent && (finding->sizes.of[DIM_DRAFT] > 0 || is_shaped(finding->parent));
    if (finding->faces.count == 1 && finding->type >= CLASS_STEP &&
        bevel_runs_on(finding->faces.items[0]))
        return false;
    EACH (FaceNode *const, face, &finding->faces)
        if (bears_a_boss(*face))
            return outcome_of(explaining, finding)->islands.count > 0;
    return true;
}

static void try_finding(Explaining *explaining, const Finding *finding)
{
    Bench *bench = explaining->bench;
    Outcome *outcome = outcome_of(explaining, finding);
    Proposals proposals = finding_proposals(bench->arena, bench->workpiece, finding);
    /* An island puts metal back, so it must be right all round. */
    double most = finding->type == CLASS_BOSS ? (double)finding->faces.count - 2 * WORTH_MORE : 0;
    EACH (const Words, words, &proposals) {
        Trial *trial =
            most + WORTH_MORE > (double)finding->faces.count ? NULL : trial_make(bench, *words);
        double faces = 0;
        for (size_t i = 0; trial && i < finding->faces.count; i++)
            faces += proof_share(&bench->proof, &trial->pieces, finding->faces.items[i]);
        if (trial && faces > most + WORTH_MORE &&
            !proof_gouges(&bench->proof, &trial->pieces, &outcome->islands)) {
            outcome->best = trial;
            most = faces;
        }
    }
    for (const Finding *above = finding->parent; above && outcome->best; above = above->parent)
        EACH (const Piece, piece, &outcome->best->pieces)
            if (!piece->subtracted)
                PUSH(bench->arena, &outcome_of(explaining, above)->islands, *piece);
}

/* An island is made only by a hollow round it. */
static void keep_finding(const Explaining *explaining, const Finding *finding)
{
    Outcome *outcome = outcome_of(explaining, finding);
    if (outcome->best && finding->type == CLASS_BOSS &&
        !outcome_of(explaining, finding->parent)->best)
        outcome->best = NULL;
    if (!outcome->best)
        return;
    for (const Finding *above = finding->parent; above && !outcome->best->parent;
         above = above->parent)
        outcome->best->parent = outcome_of(explaining, above)->best;
    outcome->best->pattern = finding->pattern;
    trial_keep(explaining->bench, outcome->best, &finding->faces);
}

static void keep_findings(Bench *bench)
{
    Explaining explaining = {bench, recognize(bench->arena, bench->proof.graph).findings};
    explaining.outcomes = NEW_ARRAY(bench->arena, Outcome, explaining.findings.count);
    /* Children first: a hollow may leave its islands standing. */
    for (size_t i = explaining.findings.count; i > 0; i--)
        if (is_worth_trying(&explaining, &explaining.findings.items[i - 1]))
            try_finding(&explaining, &explaining.findings.items[i - 1]);
    EACH (const Finding, finding, &explaining.findings)
        keep_finding(&explaining, finding);
    EACH (Trial *const, trial, &bench->kept) {
        FaceNodes more = proof_accept(&bench->proof, &(*trial)->pieces, NULL);
        EACH (FaceNode *const, face, &more)
            if (!hollow_has(&(*trial)->faces, *face))
                PUSH(bench->arena, &(*trial)->faces, *face);
    }
}

static bool holds(Bench *bench, const Trial *trial, Vec3 point)
{
    Spans *spans = &bench->proof.spans;
    spans->count = 0;
    for (size_t i = 0; i < trial->pieces.count && box3_meets(trial->box, (Box3){point, point});
         i++) {
        Piece piece = trial->pieces.items[i];
        piece.subtracted = !piece.subtracted;
        piece_apply(&bench->proof.work, &piece, (Ray){point, trial->frame.z}, spans);
    }
    EACH (const Span, span, spans)
        if (span->enter.distance < 0 && span->leave.distance > 0)
            return true;
    return false;
}

static bool may_carry(const Trial *parent, const Trial *child)
{
    for (int generation = 0; parent && generation < DEEPEST_FEATURE / 4; generation++) {
        if (parent == child)
            return false;
        parent = parent->parent;
    }
    return !parent;
}

/* What was added to the findings may open the way to them, and they to it. */
static void find_parents(Bench *bench, size_t findings)
{
    Trial **all = bench->kept.items;
    for (size_t i = 0; i < bench->kept.count; i++) {
        for (size_t k = bench->kept.count; k > (i < findings ? findings : 0) && !all[i]->parent;
             k--)
            if (holds(bench, all[k - 1], all[i]->approach) && may_carry(all[k - 1], all[i]))
                all[i]->parent = all[k - 1];
    }
}

void bench_explain(Bench *bench)
{
    keep_findings(bench);
    size_t findings = bench->kept.count;
    bevels_cut(bench, WIDEST_BEVEL);
    clear_from_sides(bench);
    bevels_cut(bench, HUGE_VAL);
    clear_from_slopes(bench);
    find_parents(bench, findings);
}
