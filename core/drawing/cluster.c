#include "core/drawing/cluster.h"

#include "core/geom/boxtree.h"
#include "core/geom/nearby.h"

enum {
    MOST_TRIMMINGS = 8,
    MOST_CONTACTS = 4000000
};

typedef struct {
    size_t line, other;
    bool holds[2]; /* the other has that end of the line on it */
} Contact;

typedef struct {
    const DrawnLine *drawn;
    size_t root;
    bool dropped, held[2];
    Box2 box; /* at a root, of its cluster */
    size_t cluster;
} Strand;

typedef struct {
    Arena *scratch;
    LIST(Strand) strands;
    LIST(Contact) contacts;
    double touch;
} Web;

static bool find_contacts(Web *web, const Progress *progress, Error *error)
{
    size_t count = web->strands.count;
    Box3 *boxes = NEW_ARRAY(web->scratch, Box3, count);
    Indexes near = {0};
    for (size_t i = 0; i < count; i++)
        boxes[i] = box3_grown(nearby_box(&web->strands.items[i].drawn->segment), web->touch);
    const BoxTree *tree = boxtree_build(web->scratch, boxes, count);
    for (size_t i = 0; i < count; i++) {
        const Segment *line = &web->strands.items[i].drawn->segment;
        boxtree_near(web->scratch, tree, boxes[i], &near);
        EACH (const size_t, k, &near) {
            const Segment *other = &web->strands.items[*k].drawn->segment;
            if (*k != i && approach_segments(line, other).distance <= web->touch)
                PUSH(web->scratch, &web->contacts,
                     (Contact){i,
                               *k,
                               {approach_point(other, line->from).distance <= web->touch,
                                approach_point(other, line->to).distance <= web->touch}});
        }
        if (web->contacts.count > MOST_CONTACTS)
            return FAIL(error,
                        "its lines cross more than %d times; set hatching aside with ignored=",
                        MOST_CONTACTS / 2);
        if (!progress_goes_on(progress, "Finding the views", (double)i / (double)count, error))
            return false;
    }
    return true;
}

static Strand *root_of(const Web *web, size_t line)
{
    Strand *strands = web->strands.items;
    while (strands[line].root != line)
        line = strands[line].root = strands[strands[line].root].root;
    return &strands[line];
}

static void join_strands(Web *web)
{
    Strand *strands = web->strands.items;
    for (size_t i = 0; i < web->strands.count; i++)
        strands[i] = (Strand){strands[i].drawn, i, strands[i].dropped, .box = box2_empty()};
    EACH (const Contact, contact, &web->contacts) {
        if (strands[contact->line].dropped || strands[contact->other].dropped)
            continue;
        size_t root = root_of(web, contact->other)->root;
        root_of(web, contact->line)->root = root;
        for (int end = 0; end < 2; end++)
            strands[contact->line].held[end] |= contact->holds[end];
    }
    for (size_t i = 0; i < web->strands.count; i++) {
        Box3 own = nearby_box(&strands[i].drawn->segment);
        Strand *root = root_of(web, i);
        root->box = box2_with(box2_with(root->box, flat(own.low)), flat(own.high));
    }
}

static double depth_within(Box2 box, Vec2 point)
{
    return lesser(lesser(point.x - box.low.x, box.high.x - point.x),
                  lesser(point.y - box.low.y, box.high.y - point.y));
}

/* A line that touches nothing may be within a view, and is left. */
static bool drop_loose(Web *web)
{
    bool any = false;
    EACH (Strand, strand, &web->strands) {
        const Segment *line = &strand->drawn->segment;
        Box2 box = root_of(web, strand->root)->box;
        bool alone = length2(box2_size(box)) <= segment_length(line) + web->touch;
        for (int end = 0; end < 2 && !strand->dropped && !alone; end++)
            if (!strand->held[end] && depth_within(box, end ? line->to : line->from) <= web->touch)
                any = strand->dropped = true;
    }
    return any;
}

static int larger_first(const void *first, const void *second)
{
    const Cluster *a = first, *b = second;
    int order = ORDER(cluster_size(b), cluster_size(a));
    order = order ? order : ORDER(a->box.low.x, b->box.low.x);
    return order ? order : ORDER(a->box.low.y, b->box.low.y);
}

static Clusters collect(Arena *arena, const Web *web)
{
    Clusters clusters = {NEW_ARRAY(arena, Cluster, web->strands.count)};
    EACH (const Strand, strand, &web->strands) {
        Strand *root = root_of(web, strand->root);
        if (strand->dropped)
            continue;
        if (!root->cluster) {
            clusters.items[clusters.count++].box = root->box;
            root->cluster = clusters.count;
        }
        PUSH(arena, &clusters.items[root->cluster - 1].lines, *strand->drawn);
    }
    SORT(&clusters, larger_first);
    return clusters;
}

bool clusters_find(Arena *arena, const DrawnLines *lines, double touch, bool trim,
                   const Progress *progress, Clusters *clusters, Error *error)
{
    if (lines->count > MOST_SHEET_LINES)
        return FAIL(error,
                    "it has more than %d lines; set layers aside with ignored=", MOST_SHEET_LINES);
    Web web = {arena_new(), .touch = touch};
    web.strands.items = NEW_ARRAY(web.scratch, Strand, lines->count);
    EACH (const DrawnLine, line, lines)
        web.strands.items[web.strands.count++].drawn = line;
    bool found = find_contacts(&web, progress, error);
    join_strands(&web);
    for (int round = 0; trim && round < MOST_TRIMMINGS && drop_loose(&web); round++)
        join_strands(&web);
    *clusters = collect(arena, &web);
    arena_free(web.scratch);
    return found;
}

bool cluster_is_boxed(const Cluster *cluster, double touch)
{
    Vec2 size = box2_size(cluster->box);
    double along = 0;
    EACH (const DrawnLine, line, &cluster->lines)
        if (line->segment.sweep == 0 &&
            depth_within(cluster->box, segment_point(&line->segment, 0.5)) <= touch)
            along += segment_length(&line->segment);
    return along >= 2 * (size.x + size.y) - 8 * touch;
}

bool cluster_encloses(const Cluster *outer, const Cluster *inner, double touch)
{
    return depth_within(outer->box, inner->box.low) >= -touch &&
           depth_within(outer->box, inner->box.high) >= -touch;
}

Clusters clusters_gathered(Arena *arena, const Clusters *clusters, double touch)
{
    Clusters gathered = {0};
    EACH (const Cluster, cluster, clusters) {
        Cluster *host = NULL;
        EACH (Cluster, outer, &gathered)
            if (!host && !outer->frame && cluster_encloses(outer, cluster, touch))
                host = outer;
        if (!host) {
            PUSH(arena, &gathered, (Cluster){.box = cluster->box, .frame = cluster->frame});
            host = &LAST(&gathered);
        }
        EACH (const DrawnLine, line, &cluster->lines)
            PUSH(arena, &host->lines, *line);
    }
    return gathered;
}
