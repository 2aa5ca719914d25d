#include "core/toolpath/levels.h"

#include "core/geom/sheet.h"
#include "core/toolpath/rings.h"
#include "core/toolpath/verify.h"
#include "core/view/section.h"

/* In mm. */
#define BESIDE 0.0004     /* a face, where a section is taken */
#define NOSE_ERROR 0.005  /* by which a round nose is taken to be smaller, at worst */
#define UNDER_CREST 0.004 /* where a ridge is wide enough to show in a section */
#define TOUCH 0.02
#define LEVEL 1e-9 /* as a sine */

enum {
    HALVINGS = 7,
    FINER = 3
};

typedef Shares Heights;

typedef struct {
    Arena *arena;
    const Milling *milling;
    const Excavation *excavation;
    Tool grown; /* by what is to be left */
    Box2 window;
    Body part;       /* the pieces that are near */
    Heights creases; /* at which its sections change their course, rising */
    Heights floors;
    double share; /* of the whole work that is done */
} Digging;

/* All that lies above a height, seen from there. */
typedef struct {
    Barriers layers;
    double z;
} Shadow;

static void note_prism(Arena *arena, const Piece *prism, Heights *creases, Heights *floors)
{
    const Frame *frame = &prism->frame;
    Vec2 up = unit2(vec2(frame->x.z, frame->y.z));
    for (int end = 0; end < 2; end++) {
        double base = frame->origin.z + end * prism->height * frame->z.z;
        if (length2(flat(frame->z)) < SAME_POINT) {
            PUSH(arena, creases, base);
            PUSH(arena, floors, base);
            continue;
        }
        double lean = length2(flat(frame->z));
        EACH (const Contour, contour, prism->profile) {
            EACH (const Segment, segment, &contour->segments) {
                PUSH(arena, creases, base + lean * segment_reach(segment, up));
                PUSH(arena, creases, base - lean * segment_reach(segment, scale2(up, -1)));
                if (fabs(frame->z.z) < LEVEL && segment->sweep == 0 &&
                    fabs(dot2(sub2(segment->to, segment->from), up)) < SAME_POINT)
                    PUSH(arena, floors, LAST(creases));
            }
        }
    }
}

/* Its level edges that are sharp, and those at which it begins to overhang. */
static void note_mesh(Arena *arena, const Piece *piece, Heights *creases, Heights *floors)
{
    const Mesh *mesh = piece->mesh;
    Vec3 up = frame_local_direction(&piece->frame, vec3(0, 0, 1));
    EACH (const MeshEdge, edge, &mesh->edges) {
        double z[2], rise[2];
        for (int i = 0; i < 2; i++) {
            z[i] = frame_point(&piece->frame, mesh->vertices.items[edge->ends[i]].at).z;
            rise[i] = dot3(mesh->triangles.items[edge->triangles[i]].normal, up) *
                      (piece->subtracted ? -1 : 1);
        }
        bool floor = greater(fabs(rise[0]), fabs(rise[1])) > 1 - LEVEL;
        bool level = fabs(z[0] - z[1]) < SAME_POINT;
        if (greater(rise[0], rise[1]) > 1 - LEVEL)
            PUSH(arena, floors, z[0]);
        if (floor || (level && edge->ridge == RIDGE_SHARP) ||
            (rise[0] < -SAME_POINT) != (rise[1] < -SAME_POINT))
            PUSH(arena, creases, greater(z[0], z[1]));
    }
}

static void note_piece(Arena *arena, const Piece *piece, Heights *creases, Heights *floors)
{
    (piece->mesh ? note_mesh : note_prism)(arena, piece, creases, floors);
}

/* Of several that are all but one, the highest stays. */
static void tidy(Heights *heights)
{
    size_t kept = 0;
    shares_sort(heights);
    EACH (const double, z, heights) {
        kept -= kept && *z - heights->items[kept - 1] < BESIDE / 2;
        heights->items[kept++] = *z;
    }
    heights->count = kept;
}

static void survey(Digging *digging)
{
    const Excavation *excavation = digging->excavation;
    Arena *arena = digging->arena;
    Heights unwanted = {0};
    LIST(Piece) near = {0};
    Box3 box = box3_empty();
    for (size_t i = 0; i < excavation->waste->piece_count; i++) {
        Piece hollow = excavation->waste->pieces[i];
        hollow.subtracted = true;
        box = box3_join(box, piece_bounds(&hollow, &FRAME_IDENTITY));
        note_piece(arena, &hollow, &unwanted, &digging->floors);
    }
    Box2 stock = excavation->stock;
    box = box3_grown((Box3){{greater(box.low.x, stock.low.x), greater(box.low.y, stock.low.y)},
                            {lesser(box.high.x, stock.high.x), lesser(box.high.y, stock.high.y)}},
                     1.5 * digging->grown.radius);
    digging->window = (Box2){flat(box.low), flat(box.high)};
    box = box3_grown(box, 2 * digging->grown.radius);
    box.low.z = excavation->floor - 1;
    box.high.z = HUGE_VAL;
    for (size_t i = 0; i < excavation->part->piece_count; i++) {
        const Piece *piece = &excavation->part->pieces[i];
        if (!box3_meets(box, piece_bounds(piece, &FRAME_IDENTITY)))
            continue;
        PUSH(arena, &near, *piece);
        note_piece(arena, piece, &digging->creases,
                   excavation->of_whole || !piece->subtracted ? &digging->floors : &unwanted);
    }
    digging->part = (Body){near.items, near.count};
    tidy(&digging->creases);
    tidy(&digging->floors);
}

static Walls *walls_at(Arena *arena, Body body, double z)
{
    Profiles section = section_between_faces(arena, &(Scene){{&body, 1}}, SECTION_Z, z);
    return walls_round(arena, &section);
}

/* Most sections hold all those above them, so a shadow seldom has more than one layer. */
static void darken(const Digging *digging, Shadow *shadow, double z)
{
    Walls *walls = walls_at(digging->arena, digging->part, z);
    Barriers layers = {0};
    EACH (const Barrier, layer, &shadow->layers)
        if (!walls_cover(walls, layer->walls))
            PUSH(digging->arena, &layers, *layer);
    bool is_new = walls->segments.count > 0;
    EACH (const Barrier, layer, &layers)
        is_new = is_new && !walls_cover(layer->walls, walls);
    if (is_new)
        PUSH(digging->arena, &layers, (Barrier){walls, digging->grown.radius});
    *shadow = (Shadow){layers, z};
}

static void lower_shadow(const Digging *digging, Shadow *shadow, double to)
{
    for (size_t i = digging->creases.count; i-- > 0;)
        for (int side = 1; side >= -1; side -= 2) {
            double z = digging->creases.items[i] + side * BESIDE;
            if (z < shadow->z && z > to + BESIDE)
                darken(digging, shadow, z);
        }
    darken(digging, shadow, to);
}

static void add_slice(const Digging *digging, Barriers *barriers, double z, double reach)
{
    Walls *walls = walls_at(digging->arena, digging->part, z);
    if (walls->segments.count)
        PUSH(digging->arena, barriers, (Barrier){walls, reach});
}

/* Where nothing is in the way, the rings follow the window. */
static Barrier fence_round(const Digging *digging)
{
    Box2 box = digging->window;
    Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    Contour fence = contour_polygon(digging->arena, corners, COUNT_OF(corners));
    return (Barrier){walls_within(digging->arena, &(Profiles){&(Profile){&fence, 1}, 1}),
                     digging->grown.radius};
}

/* A round nose is a stack of discs, so that it goes into a groove of its very shape. There is
 * another at each crease, which might otherwise poke in between two. */
static Barriers barriers_at(const Digging *digging, Shadow *shadow, double tip)
{
    double nose = digging->grown.corner, flat_end = digging->grown.radius - nose;
    int discs = nose > 0 ? 1 + (int)(M_PI_2 / sqrt(8 * NOSE_ERROR / nose)) : 0;
    discs *= digging->excavation->finely ? FINER : 1;
    lower_shadow(digging, shadow, tip + nose + BESIDE);
    Barriers barriers = shadow->layers;
    UNSHARE(digging->arena, &barriers);
    for (int i = discs; i-- > 0;)
        add_slice(digging, &barriers, tip + nose - nose * cos(M_PI_2 * i / discs) + BESIDE,
                  flat_end + nose * sin(M_PI_2 * i / discs));
    EACH (const double, z, &digging->creases)
        if (*z > tip + UNDER_CREST + BESIDE && *z < tip + nose + UNDER_CREST)
            add_slice(digging, &barriers, *z - UNDER_CREST,
                      flat_end + sqrt(greater(0, (*z - tip) * (2 * nose - (*z - tip)))));
    if (!barriers.count)
        PUSH(digging->arena, &barriers, fence_round(digging));
    return barriers;
}

typedef struct {
    Walls *waste;
    Box2 stock;
    double radius;
} Task;

/* A cutter that would only brush the stock stays away, for the vise may be there. */
static bool has_work_at(void *context, Vec2 point)
{
    const Task *task = context;
    Vec2 nearest = {CLAMP(point.x, task->stock.low.x, task->stock.high.x),
                    CLAMP(point.y, task->stock.low.y, task->stock.high.y)};
    return distance2(nearest, point) < task->radius - TOUCH &&
           (walls_near(task->waste, point, task->radius + TOUCH) || walls_hold(task->waste, point));
}

static bool is_last_chance(void *below, Vec2 point)
{
    return !barriers_free(below, point, 0);
}

typedef struct {
    Tier tier; /* at the height of the tool itself */
    Shadow shadow;
    double tip; /* of the grown tool */
    bool is_floor;
} Level;

static Level level_at(const Digging *digging, Shadow shadow, double tip, bool is_floor)
{
    Level level = {{.z = tip + digging->excavation->leave}, shadow, tip, is_floor};
    level.tier.barriers = barriers_at(digging, &level.shadow, tip);
    return level;
}

/* `below` may be NULL. */
static bool find_rings(const Digging *digging, Level *level, Level *below, Error *error)
{
    const Excavation *excavation = digging->excavation;
    Box3 waste = body_bounds(*excavation->waste);
    double z =
        CLAMP(level->tip + digging->grown.corner, waste.low.z + BESIDE, waste.high.z - BESIDE);
    Task task = {walls_at(digging->arena, *excavation->waste, z + BESIDE / 2), excavation->stock,
                 digging->grown.radius};
    double pitch = digging->grown.radius / 4;
    Sieve rest = {is_last_chance, below ? &below->tier.barriers : NULL, pitch};
    Clearance clearance = {digging->milling,
                           &level->tier.barriers,
                           digging->window,
                           &(Sieve){has_work_at, &task, pitch},
                           excavation->walls_only      ? 0
                           : level->is_floor || !below ? HUGE_VAL
                                                       : excavation->band,
                           excavation->walls_only || !below ? NULL : &rest,
                           excavation->progress,
                           digging->share};
    return rings_find(digging->arena, &clearance, &level->tier.rings, error);
}

/* The lowest between two at which the cutter still gets in; without rings if there is none. */
static bool find_bottom(const Digging *digging, const Level *above, Level *level, Error *error)
{
    double high = above->tip, low = level->tip;
    for (int i = 0; i < HALVINGS; i++) {
        Level trial = level_at(digging, above->shadow, (high + low) / 2, true);
        if (!find_rings(digging, &trial, NULL, error))
            return false;
        *(trial.tier.rings.count ? &high : &low) = trial.tip;
        *level = trial.tier.rings.count ? trial : *level;
    }
    return true;
}

typedef LIST(Level) Levels;

/* One on each floor, and equal passes between. The first is the top, and is not cut. */
static bool find_levels(const Digging *digging, Levels *levels, Error *error)
{
    const Excavation *excavation = digging->excavation;
    double from = excavation->top - excavation->leave;
    PUSH(digging->arena, levels, (Level){{.z = excavation->top}, {.z = HUGE_VAL}, from});
    for (size_t i = digging->floors.count + 1; i-- > 0;) {
        double to = i ? digging->floors.items[i - 1] : excavation->floor;
        if (to > from - TOUCH / 4 || (i && to < excavation->floor + BESIDE))
            continue;
        int passes = milling_passes(digging->milling, from - to);
        for (int pass = 1; pass <= passes; pass++) {
            Level level = level_at(digging, LAST(levels).shadow, from + (to - from) * pass / passes,
                                   pass == passes);
            PUSH(digging->arena, levels, level);
            if (!progress_goes_on(excavation->progress, "Taking sections", excavation->share,
                                  error))
                return false;
        }
        from = to;
    }
    return true;
}

static bool dig(Toolpath *path, Digging *digging, Error *error)
{
    Levels levels = {0};
    survey(digging);
    if (!find_levels(digging, &levels, error))
        return false;
    for (size_t i = 1; i < levels.count; i++) {
        Level *level = &levels.items[i], *above = level - 1;
        digging->share = digging->excavation->share +
                         digging->excavation->span * (double)i / (double)levels.count;
        if (!find_rings(digging, level, i + 1 < levels.count ? level + 1 : NULL, error) ||
            (!level->tier.rings.count && (i == 1 || above->tier.rings.count) &&
             !find_bottom(digging, above, level, error)))
            return false;
        follow_tier(&(Follower){path, digging->milling}, &level->tier, &above->tier,
                    digging->excavation->stock);
        if (!toolpath_has_room(path, error))
            return false;
    }
    toolpath_retract(path);
    return true;
}

bool levels_cut(Toolpath *path, const Milling *milling, const Excavation *excavation, Error *error)
{
    Digging digging = {arena_new(), milling, excavation, milling->tool};
    digging.grown.radius += excavation->leave;
    digging.grown.corner += milling->tool.corner > 0 ? excavation->leave : 0;
    bool done = dig(path, &digging, error);
    arena_free(digging.arena);
    return done;
}
