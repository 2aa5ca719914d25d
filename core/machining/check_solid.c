/* Whether an imported part's features make the faces that they name, and cut nothing of it. */
#include "core/machining/checking.h"
#include "core/machining/proof.h"

typedef struct {
    Checking *check;
    Proof proof;
    Map entities;        /* to the number of their face */
    const Node **namers; /* by that: the last feature that names it and makes any of it */
} Verifying;

static const char *entity_of(Arena *arena, const BrepFace *face)
{
    return string_printf(arena, "%d", face->entity);
}

static Pieces islands_in(const Job *job, const Node *node)
{
    Pieces islands = {0};
    EACH (Node *const, other, &node->workpiece->atomics)
        for (const Node *seat = node_is_island(*other) ? (*other)->seat : NULL; seat;
             seat = seat->seat)
            if (seat == node)
                node_pieces(job, *other, &FRAME_IDENTITY, &islands);
    return islands;
}

static FaceNodes faces_named(Verifying *verifying, const Node *node)
{
    Checking *check = verifying->check;
    Strings words =
        string_split(check->arena, node->feature->faces ? node->feature->faces : "", ' ');
    FaceNodes faces = {0};
    EACH (const char *, word, &words) {
        int number = map_get(&verifying->entities, *word);
        if (number)
            PUSH(check->arena, &faces, &verifying->proof.graph->nodes.items[number - 1]);
        else if (**word)
            check_report(check, (Finding){"no-face", node, NULL, NAN, NAN},
                         "Feature %s names the face %s, which the solid does not have",
                         check_full_name(check, node), *word);
    }
    return faces;
}

static void report_unmade(Checking *check, const Node *node, const FaceNode *face, const char *how)
{
    check_report(check, (Finding){"not-made", node, NULL, NAN, NAN},
                 "Feature %s names the face %s, but %s", check_full_name(check, node),
                 entity_of(check->arena, face->faces.items[0]), how);
}

static void verify(Verifying *verifying, const Node *node)
{
    Checking *check = verifying->check;
    Pieces pieces = {0}, islands = islands_in(check->job, node);
    node_pieces(check->job, node, &FRAME_IDENTITY, &pieces);
    if (proof_gouges(&verifying->proof, &pieces, &islands))
        check_report(check, (Finding){"cuts-part", node, NULL, NAN, NAN},
                     "Feature %s cuts into the solid that was imported",
                     check_full_name(check, node));
    FaceNodes named = faces_named(verifying, node),
              made = proof_accept(&verifying->proof, &pieces, &named);
    EACH (FaceNode *const, face, &made)
        verifying->namers[(*face)->number] = node;
    EACH (FaceNode *const, face, &named)
        if (verifying->namers[(*face)->number] != node)
            report_unmade(check, node, *face, "makes none of it");
}

void check_solid(Checking *check, const Workpiece *workpiece)
{
    Arena *arena = check->arena;
    Verifying verifying = {check, proof_begin(arena, check->job, workpiece)};
    const Graph *graph = verifying.proof.graph;
    verifying.namers = NEW_ARRAY(arena, const Node *, graph->nodes.count + 1);
    EACH (const FaceNode, node, &graph->nodes)
        EACH (const BrepFace *const, face, &node->faces)
            map_put(arena, &verifying.entities, entity_of(arena, *face), node->number);
    EACH (Node *const, node, &workpiece->atomics)
        verify(&verifying, *node);
    EACH (const FaceNode, face, &graph->nodes)
        if (verifying.namers[face->number] && !proof_is_made(&verifying.proof, face))
            report_unmade(check, verifying.namers[face->number], face,
                          "all that name it make only some of it");
    size_t count = original_unexplained(arena, check->job, workpiece).count;
    if (count)
        check_report(check,
                     (Finding){"unexplained", NULL, NULL, NAN, NAN, workpiece, .only_warns = true},
                     "The plan does not make %zu unexplained face%s of %s", count, plural(count),
                     workpiece->part->name);
}
