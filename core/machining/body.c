#include "core/machining/set.h"

void node_pieces(const Job *job, const Node *node, const Frame *into, Pieces *pieces)
{
    Pieces local = {0};
    if (!node_is_atomic(node)) {
        EACH (const Node, other, &set_of(job)->nodes)
            if (other->function == node && other != node)
                node_pieces(job, other, into, pieces);
        return;
    }
    EACH (const Instance, place, &node->instances) {
        if (place == node->instances.items || place->forms != place[-1].forms) {
            local.count = 0;
            EACH (const Form, form, place->forms)
                PUSH(job->arena, &local, form_piece(job->arena, form));
        }
        Frame frame = frame_compose(into, &place->frame);
        EACH (const Piece, piece, &local) {
            PUSH(job->arena, pieces, piece_placed(piece, &frame));
            LAST(pieces).subtracted = !node_is_island(node);
        }
    }
}

/* An island fills again all that was cut before it. So islands, and the hollows that they stand in,
 * come before everything else. */
const Body *workpiece_body(const Job *job, const Workpiece *workpiece)
{
    const Node *nodes = set_of(job)->nodes.items;
    if (workpiece->body->pieces)
        return workpiece->body;
    bool *early = NEW_ARRAY(job->arena, bool, set_of(job)->nodes.count);
    EACH (Node *const, atomic, &workpiece->atomics)
        for (const Node *node = node_is_island(*atomic) ? *atomic : NULL; node; node = node->seat)
            early[node - nodes] = true;
    Pieces pieces = {0};
    Piece stock = form_piece(job->arena, &workpiece->stock);
    PUSH(job->arena, &pieces, piece_placed(&stock, &workpiece->frame));
    for (int round = 1; round >= 0; round--)
        EACH (Node *const, atomic, &workpiece->atomics)
            if (early[*atomic - nodes] == round)
                node_pieces(job, *atomic, &workpiece->frame, &pieces);
    *workpiece->body = (Body){pieces.items, pieces.count, workpiece->part->name};
    return workpiece->body;
}
