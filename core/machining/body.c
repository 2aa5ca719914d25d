/* A part as pieces: its stock, and then each form of each place of each atomic feature. */
#include "core/machining/set.h"

#include "core/geom/bulk.h"
#include "core/machining/original.h"

/* The facets of a form that is less than this share of the stock hardly tell on a volume. */
#define SMALL_SHARE 0.05
/* Nor do any, while what is cut twice is less than this share of what is left. */
#define SMALL_OVERLAP 0.1

enum {
    REMEMBERED_MESHES = 64
};

/* Most meshes are drill points, of which a part has few sizes. */
typedef struct {
    Arena *arena;
    Faceting faceting;
    double small; /* a form of less volume never gets fine facets */
    struct {
        const Form *form;
        const Mesh *mesh;
    } meshes[REMEMBERED_MESHES];
    size_t made;
} Mesher;

static Piece piece_of(Mesher *mesher, const Form *form)
{
    if (form->kind == FORM_PRISM)
        return form_piece(mesher->arena, form);
    for (size_t i = 0; i < MIN(mesher->made, REMEMBERED_MESHES); i++)
        if (forms_are_alike(mesher->meshes[i].form, form))
            return (Piece){.frame = form->frame, .mesh = mesher->meshes[i].mesh};
    Piece piece = form_faceted(mesher->arena, form,
                               mesher->faceting == FACETS_FINE && form_volume(form) < mesher->small
                                   ? FACETS_EVEN
                                   : mesher->faceting);
    size_t slot = mesher->made++ % REMEMBERED_MESHES;
    mesher->meshes[slot].form = form;
    mesher->meshes[slot].mesh = piece.mesh;
    return piece;
}

static void add_pieces(Mesher *mesher, const Node *atomic, const Frame *into, Pieces *pieces)
{
    EACH (const Instance, place, &atomic->instances) {
        Frame frame = frame_compose(into, &place->frame);
        EACH (const Form, form, place->forms) {
            Piece piece = piece_of(mesher, form);
            piece.subtracted = !node_is_island(atomic);
            PUSH(mesher->arena, pieces, piece_placed(&piece, &frame));
        }
    }
}

static bool is_of(const Node *atomic, const Node *node)
{
    return atomic == node || atomic->function == node;
}

void node_pieces(const Job *job, const Node *node, const Frame *into, Pieces *pieces)
{
    Mesher mesher = {job->arena};
    EACH (Node *const, atomic, &node->workpiece->atomics)
        if (is_of(*atomic, node))
            add_pieces(&mesher, *atomic, into, pieces);
}

/* An island fills again all that was cut before it. So islands, and the hollows that they stand in,
 * come before everything else. */
Nodes workpiece_order(Arena *arena, const Job *job, const Workpiece *workpiece)
{
    const Node *nodes = set_of(job)->nodes.items;
    bool *early = NEW_ARRAY(arena, bool, set_of(job)->nodes.count);
    EACH (Node *const, atomic, &workpiece->atomics)
        for (const Node *node = node_is_island(*atomic) ? *atomic : NULL; node; node = node->seat)
            early[node - nodes] = true;
    Nodes order = {0};
    for (int round = 1; round >= 0; round--)
        EACH (Node *const, atomic, &workpiece->atomics)
            if (early[*atomic - nodes] == round)
                PUSH(arena, &order, *atomic);
    return order;
}

static Pieces pieces_in_order(Mesher *mesher, const Workpiece *workpiece, const Nodes *order)
{
    Pieces pieces = {0};
    Piece stock = piece_of(mesher, &workpiece->stock);
    PUSH(mesher->arena, &pieces, piece_placed(&stock, &workpiece->frame));
    EACH (Node *const, atomic, order)
        add_pieces(mesher, *atomic, &workpiece->frame, &pieces);
    return pieces;
}

const Body *workpiece_body(const Job *job, const Workpiece *workpiece)
{
    if (workpiece->body->pieces)
        return workpiece->body;
    Nodes order = workpiece_order(job->arena, job, workpiece);
    Pieces pieces = pieces_in_order(&(Mesher){job->arena}, workpiece, &order);
    *workpiece->body = (Body){pieces.items, pieces.count, workpiece->part->name};
    return workpiece->body;
}

Pieces workpiece_fine_pieces(Arena *arena, const Job *job, const Workpiece *workpiece)
{
    Nodes order = workpiece_order(arena, job, workpiece);
    return pieces_in_order(&(Mesher){arena, FACETS_FINE}, workpiece, &order);
}

const bool *node_marks(Arena *arena, const Job *job, const Node *node)
{
    LIST(bool) marks = {0};
    PUSH(arena, &marks, false);
    Nodes order = workpiece_order(arena, job, node->workpiece);
    EACH (Node *const, atomic, &order) {
        marks.items[0] |= is_of(*atomic, node) && node_type(*atomic)->make == shape_stock;
        EACH (const Instance, place, &(*atomic)->instances)
            for (size_t i = 0; i < place->forms->count; i++)
                PUSH(arena, &marks, is_of(*atomic, node));
    }
    return marks.items;
}

static double measure(const Job *job, const Workpiece *workpiece,
                      double (*bulk)(const Piece *, const double *, size_t))
{
    Arena *arena = arena_new();
    LIST(double) volumes = {0};
    double sum = form_volume(&workpiece->stock), small = SMALL_SHARE * sum, largest_curved = 0;
    PUSH(arena, &volumes, sum);
    Nodes order = workpiece_order(arena, job, workpiece);
    EACH (Node *const, atomic, &order) {
        EACH (const Instance, place, &(*atomic)->instances) {
            EACH (const Form, form, place->forms) {
                double own = form_volume(form);
                PUSH(arena, &volumes, own);
                sum += node_is_island(*atomic) ? own : -own;
                largest_curved = greater(largest_curved, form->kind == FORM_PRISM ? 0 : own);
            }
        }
    }
    Pieces pieces = pieces_in_order(&(Mesher){arena, FACETS_EVEN}, workpiece, &order);
    double volume = bulk(pieces.items, volumes.items, volumes.count);
    if (bulk == bulk_of && largest_curved >= small && fabs(volume - sum) > SMALL_OVERLAP * volume) {
        pieces = pieces_in_order(&(Mesher){arena, FACETS_FINE, small}, workpiece, &order);
        volume = bulk(pieces.items, volumes.items, volumes.count);
    }
    arena_free(arena);
    return volume;
}

double workpiece_cut_volume(const Job *job, const Workpiece *workpiece)
{
    return measure(job, workpiece, bulk_of);
}

double workpiece_taken_volume(const Job *job, const Workpiece *workpiece)
{
    return measure(job, workpiece, bulk_taken);
}

double workpiece_volume(const Job *job, const Workpiece *workpiece)
{
    const Graph *graph = original_graph(job, workpiece);
    return graph ? graph->brep->volume : workpiece_cut_volume(job, workpiece);
}

Body workpiece_likeness(Arena *arena, const Job *job, const Workpiece *workpiece)
{
    if (!original_graph(job, workpiece))
        return *workpiece_body(job, workpiece);
    Piece solid = original_piece(job, workpiece);
    solid = piece_placed(&solid, &workpiece->frame);
    return (Body){arena_clone(arena, &solid, sizeof solid), 1, workpiece->part->name};
}
