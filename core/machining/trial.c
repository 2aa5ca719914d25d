#include "core/machining/trial.h"

#include "core/job/param.h"
#include "core/machining/carve.h"
#include "core/machining/placing.h"
#include "core/machining/sizing.h"

/* A little within its mouth, and off the middle of an edge. A bevel is begun from beside its foot.
 */
static Vec3 approach_of(const Node *node)
{
    const Instance *place = node->instances.items;
    bool beside = node_type(node)->chained && node_type(node)->make != shape_edge_cove;
    const Segment *first =
        (beside ? node->sizes.outline : place->carving->mouth.items)->segments.items;
    Vec2 at = step2(segment_point(first, 0.4), left2(segment_tangent(first, 0.4)), 2 * TRUE_TO);
    return frame_point(&place->frame, lift(at, 2 * TRUE_TO - (beside ? place->carving->depth : 0)));
}

Trial *trial_make(const Bench *bench, Words words)
{
    Arena *arena = bench->arena;
    Job job = *bench->job;
    Feature feature = {0};
    Workpiece alone = *bench->workpiece;
    Node node = {&feature, &alone}, *only = &node;
    Error error;
    size_t room = 1;
    job.arena = arena;
    alone.atomics = (Nodes){&only, 1};
    UNSHARE(arena, &words);
    PUSH(arena, &words, word_for_id(arena, "part", alone.part->record.id));
    if (!fields_fill(arena, &feature_schema.fields, &job, &feature, NULL, &words, &error) ||
        !fields_evaluate(&feature_schema.fields, &job, &feature, &error) ||
        !node_size(&job, &node, &error) || !node_place(arena, &node, &room, &error) ||
        !node_carve(arena, &node, &error))
        return NULL;
    Trial *trial = NEW(arena, Trial);
    *trial = (Trial){words, .box = box3_empty(), node.instances.items->frame, approach_of(&node)};
    node_pieces(&job, &node, &FRAME_IDENTITY, &trial->pieces);
    EACH (const Piece, piece, &trial->pieces)
        trial->box = box3_join(trial->box, piece_bounds(piece, &FRAME_IDENTITY));
    return trial->pieces.count ? trial : NULL;
}

Trial *trial_if_harmless(Bench *bench, Words words)
{
    Trial *trial = trial_make(bench, words);
    return trial && !proof_gouges(&bench->proof, &trial->pieces, &(Pieces){0}) ? trial : NULL;
}

void trial_keep(Bench *bench, Trial *trial, const FaceNodes *among)
{
    trial->faces = proof_accept(&bench->proof, &trial->pieces, among);
    PUSH(bench->arena, &bench->kept, trial);
}

Uncut uncut_within(const Bench *bench, Box3 box)
{
    Uncut uncut = {{bench->arena}, form_piece(bench->arena, &bench->workpiece->stock)};
    LIST(Box3) boxes = {0};
    EACH (Trial *const, trial, &bench->kept) {
        for (size_t i = 0; i < (*trial)->pieces.count && box3_meets((*trial)->box, box); i++) {
            PUSH(bench->arena, &uncut.cuts, (*trial)->pieces.items[i]);
            PUSH(bench->arena, &boxes, (*trial)->box);
        }
    }
    uncut.tree = boxtree_build(bench->arena, boxes.items, boxes.count);
    return uncut;
}

double uncut_beyond(Uncut *uncut, Ray ray, double from, double *end)
{
    double length = 0;
    uncut->spans.count = 0;
    piece_apply(&uncut->work, &uncut->stock, ray, &uncut->spans);
    boxtree_along(uncut->work.arena, uncut->tree, ray, &uncut->along);
    EACH (const size_t, index, &uncut->along)
        piece_apply(&uncut->work, &uncut->cuts.items[*index], ray, &uncut->spans);
    EACH (const Span, span, &uncut->spans) {
        double own = span->leave.distance - greater(from, span->enter.distance);
        if (own > TRUE_TO) {
            length += own;
            *end = greater(*end, span->leave.distance);
        }
    }
    return length;
}
