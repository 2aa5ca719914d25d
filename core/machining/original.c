#include "core/machining/original.h"

#include "core/recognize/stock.h"

#include <stdlib.h>
#include <string.h>

/* In mm. */
#define SAME_CORNER 1e-5
#define SAME_STOCK 0.01

enum {
    STOCK_WORDS = sizeof "stock 0 " - 1
};

Strings original_texts(Arena *arena, const char *reply)
{
    Strings texts = {0};
    for (const char *from = strstr(reply, "solid "), *to; from; from = strstr(to, "solid ")) {
        to = strstr(from, "\nsolid ");
        to = to ? to : strstr(from, "\nend");
        char *text = string_slice(arena, from, (size_t)(to - from));
        for (char *at = strchr(text, '\n'); at; at = strchr(at, '\n'))
            *at = ' ';
        PUSH(arena, &texts, text);
    }
    return texts;
}

static Graph *graph_of(Arena *arena, const char *text, Brep **brep, Error *error)
{
    Breps breps;
    if (breps_read(arena, string_printf(arena, "%s end\n", text), &breps, error) &&
        breps.count == 1 && breps.items->faces.count && breps.items->triangles.count)
        return graph_make(arena, *brep = breps.items);
    error_set(error, false, "solid", "solid: it is no solid with faces that can be drawn");
    return NULL;
}

bool original_stock(Arena *arena, const char *solid, Stocked *stocked, Error *error)
{
    Arena *scratch = arena_new();
    Brep *brep;
    const Graph *graph = graph_of(scratch, solid, &brep, error);
    if (graph) {
        const Vec3 vectors[] = {box3_size(graph->box), graph->axes.x, graph->axes.y, graph->axes.z,
                                graph->axes.origin};
        Text text = {.arena = scratch};
        for (size_t i = 0; i < COUNT_OF(vectors); i++)
            text_printf(&text, " %.15g %.15g %.15g", vectors[i].x, vectors[i].y, vectors[i].z);
        *stocked = (Stocked){
            string_printf(arena, "stock %d%s %s", graph->bar > 0, text_string(&text), solid),
            vectors[0], graph->bar > 0};
    }
    arena_free(scratch);
    return graph != NULL;
}

/* Gives what follows it, or "" if it makes no sense. */
static const char *take_stock(const char *text, Stocked *stock, Frame *axes)
{
    Vec3 *const vectors[] = {&stock->size, &axes->x, &axes->y, &axes->z, &axes->origin};
    stock->round = strncmp(text, "stock 1 ", STOCK_WORDS) == 0;
    if (!stock->round && strncmp(text, "stock 0 ", STOCK_WORDS) != 0)
        return "";
    text += STOCK_WORDS;
    for (size_t i = 0; i < COUNT_OF(vectors); i++) {
        char *end;
        double x = strtod(text, &end), y = strtod(end, &end), z = strtod(end, &end);
        *vectors[i] = vec3(x, y, z);
        text = isfinite(x + y + z) ? end : "";
    }
    double askew = fabs(length3(axes->x) - 1) + fabs(length3(axes->y) - 1) +
                   fabs(dot3(axes->x, axes->y)) + distance3(cross3(axes->x, axes->y), axes->z);
    return askew < NO_ANGLE ? text : "";
}

/* Whatever stock would be found for it today. */
static void put_in_stock(Graph *graph, Brep *brep, const Stocked *stock, const Frame *axes)
{
    Frame back = frame_inverse(&graph->axes), shift = frame_compose(&back, axes);
    Vec2 half = scale2(flat(stock->size), 0.5);
    brep_move(brep, &shift);
    graph->axes = *axes;
    graph->box = (Box3){lift(scale2(half, -1), 0), lift(half, stock->size.z)};
    graph->bar = stock->round ? stock->size.x : 0;
    EACH (FaceNode, node, &graph->nodes) {
        node->surface = node->faces.items[0]->surface;
        node->stock = stock_holds(graph, &node->surface);
        node->box = box3_empty();
        EACH (const GraphArc, arc, &node->arcs)
            EACH (const Vec3, point, &arc->edge->points)
                node->box = box3_with(node->box, *point);
    }
}

static const Graph *original_read(Arena *arena, const char *text, Error *error)
{
    Stocked stock = {0};
    Frame axes = FRAME_IDENTITY;
    Brep *brep;
    Graph *graph = graph_of(arena, take_stock(text, &stock, &axes), &brep, error);
    if (graph)
        put_in_stock(graph, brep, &stock, &axes);
    return graph;
}

const Graph *original_graph(const Job *job, const Workpiece *workpiece)
{
    Original *original = workpiece->original;
    if (workpiece->part->solid && !original->graph)
        original->graph = original_read(job->arena, workpiece->part->solid, &(Error){0});
    return original->graph;
}

static bool check_face_numbers(const Job *job, const Node *node, Error *error)
{
    Strings words = string_split(job->arena, node->feature->faces, ' ');
    int entity;
    EACH (const char *, word, &words)
        if (**word && !string_to_count(*word, &entity))
            return FAIL_AT(error, "faces", "faces: \"%s\" is not the number of a face", *word);
    return true;
}

static bool check_stock(const Job *job, const Workpiece *workpiece, Error *error)
{
    const Graph *graph = original_graph(job, workpiece);
    if (!graph)
        return original_read(job->arena, workpiece->part->solid, error) != NULL;
    Vec3 stock = lift(box2_size(workpiece->stock.profile.items->bounds), workpiece->stock.height);
    return (distance3(stock, box3_size(graph->box)) < SAME_STOCK &&
            (workpiece->part->stock == STOCK_ROUND) == (graph->bar > 0)) ||
           FAIL(error, "an imported part keeps the stock of its solid; allowance= saws it larger");
}

bool original_check(const Job *job, const Workpiece *workpiece, Error *error)
{
    const Part *part = workpiece->part;
    if (part->solid && part->record.changed && !check_stock(job, workpiece, error))
        return job_blame(job, &part_schema, part, error);
    EACH (Node *const, node, &workpiece->atomics)
        if ((*node)->feature->faces && !check_face_numbers(job, *node, error))
            return job_blame(job, &feature_schema, (*node)->feature, error);
    return true;
}

/* By a face's place in the solid. */
static FaceNode **nodes_by_face(Arena *arena, const Graph *graph)
{
    FaceNode **nodes = NEW_ARRAY(arena, FaceNode *, graph->brep->faces.count);
    EACH (FaceNode, node, &graph->nodes)
        EACH (const BrepFace *const, face, &node->faces)
            nodes[*face - graph->brep->faces.items] = node;
    return nodes;
}

/* Where two faces meet there is a line, even if they run on smoothly. */
static void mark_ridges(Arena *scratch, Facets *facets, FaceNode *const *owners)
{
    const size_t *partners = facets_pair(scratch, facets);
    for (size_t side = 0; side < 3 * facets->count; side++)
        if (partners[side] != NO_PARTNER && owners[side / 3] != owners[partners[side] / 3])
            facets->items[side / 3].ridges[side % 3] = RIDGE_SHARP;
}

/* Gives the number of the one vertex that is at this place. */
static size_t vertex_at(Arena *arena, Arena *scratch, MeshVertices *vertices, Map *known, Vec3 at)
{
    const char *key = string_printf(scratch, "%lld %lld %lld", llround(at.x / SAME_CORNER),
                                    llround(at.y / SAME_CORNER), llround(at.z / SAME_CORNER));
    if (!map_get(known, key)) {
        PUSH(arena, vertices, (MeshVertex){at, at});
        map_put(scratch, known, key, (int)vertices->count);
    }
    return (size_t)map_get(known, key) - 1;
}

static const MeshWall *const *walls_of(Arena *arena, const Graph *graph, const FaceNodes *owners)
{
    MeshWall *by_face = NEW_ARRAY(arena, MeshWall, graph->nodes.count);
    const MeshWall **walls = NEW_ARRAY(arena, const MeshWall *, owners->count);
    for (size_t i = 0; owners->items && i < owners->count; i++) {
        const Surface *surface = &owners->items[i]->surface;
        MeshWall *wall = &by_face[owners->items[i]->number - 1];
        *wall = (MeshWall){{surface->origin, surface->axis},
                           surface->kind == SURFACE_PLANE,
                           surface->radius,
                           surface->second};
        walls[i] = surface->kind <= SURFACE_CONE ? wall : NULL;
    }
    return walls;
}

const Mesh *original_mesh(Arena *arena, const Graph *graph, FaceNodes *owners)
{
    Arena *scratch = arena_new();
    FaceNode **nodes = nodes_by_face(scratch, graph);
    MeshVertices vertices = {0};
    Facets facets = {0};
    Map known = {0};
    EACH (const BrepTriangle, triangle, &graph->brep->triangles) {
        Facet facet = {0};
        size_t *at = facet.corners;
        for (int i = 0; i < 3; i++)
            at[i] = vertex_at(arena, scratch, &vertices, &known, triangle->corners[i]);
        if (at[0] == at[1] || at[1] == at[2] || at[2] == at[0])
            continue;
        PUSH(scratch, &facets, facet);
        PUSH(arena, owners, nodes[triangle->face]);
    }
    if (owners->items)
        mark_ridges(scratch, &facets, owners->items);
    Mesh *mesh = mesh_make(arena, vertices, &facets);
    mesh->walls = walls_of(arena, graph, owners);
    arena_free(scratch);
    return mesh;
}

Piece original_piece(const Job *job, const Workpiece *workpiece)
{
    Original *original = workpiece->original;
    if (!original->mesh)
        original->mesh =
            original_mesh(job->arena, original_graph(job, workpiece), &original->owners);
    return (Piece){.frame = FRAME_IDENTITY, .mesh = original->mesh};
}

static void note_named(Arena *arena, const Node *node, Map *named)
{
    if (!node->feature->faces)
        return;
    Strings words = string_split(arena, node->feature->faces, ' ');
    EACH (const char *, word, &words)
        map_put(arena, named, *word, 1);
}

static FaceNodes faces_where(Arena *arena, const Graph *graph, const Map *named, bool wanted)
{
    FaceNodes faces = {0};
    for (size_t i = 0; graph && i < graph->nodes.count; i++) {
        FaceNode *node = &graph->nodes.items[i];
        bool is_named = false;
        EACH (const BrepFace *const, face, &node->faces)
            is_named |= map_get(named, figure((*face)->entity, 0).text) != 0;
        if (wanted ? is_named : !is_named && !node->stock)
            PUSH(arena, &faces, node);
    }
    return faces;
}

FaceNodes original_faces_of(Arena *arena, const Job *job, const Node *node)
{
    Map named = {0};
    note_named(arena, node, &named);
    return faces_where(arena, original_graph(job, node->workpiece), &named, true);
}

FaceNodes original_unexplained(Arena *arena, const Job *job, const Workpiece *workpiece)
{
    Map named = {0};
    EACH (Node *const, node, &workpiece->atomics)
        note_named(arena, *node, &named);
    return faces_where(arena, original_graph(job, workpiece), &named, false);
}
