#include "core/design/detail.h"

#include "core/geom/bulk.h"

/* Three times the share that bulk_of may be off by. */
#define VOLUME_SLACK 0.003
/* Of a hole's radius: how far it runs on past a slanting or curved face. */
#define RUN_OUT 0.1

enum {
    PROBES = 16
};

static size_t index_of(const Job *job, const Posed *posed)
{
    return (size_t)(posed - layout_of(job)->posed.items);
}

static void add_circle(Arena *arena, Profile *profile, double radius)
{
    Contour circle = contour_circle(arena, vec2(0, 0), radius, 0);
    profile_add(arena, profile, &circle);
}

const Form *posed_form(Arena *arena, const Posed *posed, Vec2 extent, bool detailed, double least)
{
    const Element *element = posed->element;
    const double *sizes = posed->mover->sizes;
    Form *form = NEW(arena, Form);
    *form = (Form){FORM_PRISM, .frame = posed->mover->frame,
                   .height = greater(extent.y - extent.x, least)};
    form->frame.origin = frame_point(&form->frame, vec3(0, 0, extent.x));
    if (element->type == ELEMENT_WALL) {
        double x = sizes[0] / 2, y = sizes[1] / 2;
        Contour outline = contour_polygon(arena, (Vec2[]){{-x, -y}, {x, -y}, {x, y}, {-x, y}}, 4);
        profile_add(arena, &form->profile, &outline);
    } else if (element_is_line(element)) {
        add_circle(arena, &form->profile, greater(detailed ? posed->radius : 0, least));
    } else {
        double outer = sizes[1] / 2 + (detailed ? element->outside.value : 0),
               wall = greater(detailed ? element->outside.value + element->inside.value : 0, least);
        add_circle(arena, &form->profile, outer);
        if (element->type == ELEMENT_TUBE && wall < outer)
            add_circle(arena, &form->profile, outer - wall);
    }
    return form;
}

Box3 posed_bounds(const Posed *posed, const Frame *axes)
{
    Arena *arena = arena_new();
    Piece piece =
        form_piece(arena, posed_form(arena, posed, posed_extent(posed), true, LEAST_SIZE));
    Box3 bounds = piece_bounds(&piece, axes);
    arena_free(arena);
    return bounds;
}

void solid_pierce(RayWork *work, const PartSolid *solid, Ray ray, Indexes *found, Spans *spans)
{
    spans->count = 0;
    boxtree_along(work->arena, solid->tree, ray, found);
    EACH (const size_t, index, found)
        piece_apply(work, &solid->pieces.items[*index], ray, spans);
}

typedef struct {
    RayWork work;
    Indexes found;
    Spans spans;
    LIST(Vec2) stretches; /* of material, along the hole */
} Probing;

static void probe(Probing *probing, const PartSolid *solid, const Posed *hole, Vec2 at)
{
    const Frame *frame = &hole->mover->frame;
    solid_pierce(&probing->work, solid, (Ray){frame_point(frame, lift(at, 0)), frame->z},
                 &probing->found, &probing->spans);
    EACH (const Span, span, &probing->spans) {
        bool square_in = fabs(dot3(span->enter.normal, frame->z)) > 1 - 1e-9,
             square_out = fabs(dot3(span->leave.normal, frame->z)) > 1 - 1e-9;
        PUSH(probing->work.arena, &probing->stretches,
             vec2(span->enter.distance - (square_in ? 0 : RUN_OUT * hole->radius),
                  span->leave.distance + (square_out ? 0 : RUN_OUT * hole->radius)));
    }
}

static double distance_from_center(Vec2 stretch)
{
    return greater(0, greater(stretch.x, -stretch.y));
}

/* A hole goes through the material that is nearest to its center, until it comes out into the open.
 * The extent is inside out if there is none. */
static Vec2 hole_extent(Probing *probing, const PartSolid *solid, const Posed *hole)
{
    Vec2 extent = {HUGE_VAL, -HUGE_VAL};
    double nearest = HUGE_VAL;
    probing->stretches.count = 0;
    probe(probing, solid, hole, vec2(0, 0));
    for (int i = 0; i < PROBES; i++)
        probe(probing, solid, hole, turn2(vec2(hole->radius * 0.999, 0), 2 * M_PI * i / PROBES));
    EACH (const Vec2, stretch, &probing->stretches)
        nearest = lesser(nearest, distance_from_center(*stretch));
    for (bool grew = true; grew;) {
        Vec2 before = extent;
        EACH (const Vec2, stretch, &probing->stretches)
            if (distance_from_center(*stretch) <= nearest + SAME_POINT ||
                (stretch->x <= extent.y && stretch->y >= extent.x))
                extent = vec2(lesser(extent.x, stretch->x), greater(extent.y, stretch->y));
        grew = extent.x < before.x || extent.y > before.y;
    }
    return extent;
}

static int by_bulk(const void *first, const void *second)
{
    const Lump *a = first, *b = second;
    int order = ORDER((float)form_volume(b->form), (float)form_volume(a->form));
    return order ? order : ORDER(a->posed, b->posed);
}

static void make_pieces(Arena *arena, PartSolid *solid)
{
    Box3 *boxes = NEW_ARRAY(arena, Box3, solid->lumps.count);
    solid->pieces.count = 0;
    EACH (const Lump, lump, &solid->lumps) {
        PUSH(arena, &solid->pieces, form_piece(arena, lump->form));
        LAST(&solid->pieces).subtracted = element_cuts(lump->posed->element);
        boxes[lump - solid->lumps.items] = piece_bounds(&LAST(&solid->pieces), &FRAME_IDENTITY);
    }
    solid->tree = boxtree_build(arena, boxes, solid->lumps.count);
}

static PartSolid *solid_in(const Job *job, const Detail *detail, int part)
{
    return part ? &detail->solids.items[shelf_place(job_shelf(job, &design_part_schema), part)]
                : NULL;
}

static void add_material(const Job *job, Detail *detail, const Posed *posed)
{
    PartSolid *solid = solid_in(job, detail, posed->element->part);
    const Form **form = &detail->forms[index_of(job, posed)];
    if (posed_is_detailed(posed) && posed->element->type != ELEMENT_HOLE)
        *form = posed_form(job->arena, posed, posed_extent(posed), true, 0);
    if (!solid)
        return;
    solid->elements++;
    if (!posed_is_detailed(posed))
        PUSH(job->arena, &solid->undetailed, posed->element->name);
    else if (!element_cuts(posed->element))
        PUSH(job->arena, &solid->lumps, (Lump){posed, *form});
}

static void add_cut(const Job *job, Detail *detail, const Posed *posed, Probing *probing)
{
    PartSolid *solid = solid_in(job, detail, posed->element->part);
    const Form **form = &detail->forms[index_of(job, posed)];
    if (!solid || !solid->added || !element_cuts(posed->element) || !posed_is_detailed(posed))
        return;
    Vec2 extent = *form ? vec2(0, 0) : hole_extent(probing, solid, posed);
    if (extent.x < extent.y)
        *form = posed_form(job->arena, posed, extent, true, 0);
    if (*form)
        PUSH(job->arena, &solid->lumps, (Lump){posed, *form});
}

static Detail *make_detail(const Job *job)
{
    const Layout *layout = layout_of(job);
    const Shelf *parts = job_shelf(job, &design_part_schema);
    Detail *detail = NEW(job->arena, Detail);
    Probing probing = {{arena_new()}};
    detail->forms = NEW_ARRAY(job->arena, const Form *, layout->posed.count);
    EACH_RECORD (const DesignPart, part, parts)
        PUSH(job->arena, &detail->solids, (PartSolid){part, .volume = NAN});
    EACH (const Posed, posed, &layout->posed)
        add_material(job, detail, posed);
    EACH (PartSolid, solid, &detail->solids) {
        SORT(&solid->lumps, by_bulk);
        solid->added = solid->lumps.count;
        make_pieces(job->arena, solid);
    }
    EACH (const Posed, posed, &layout->posed)
        add_cut(job, detail, posed, &probing);
    EACH (PartSolid, solid, &detail->solids)
        make_pieces(job->arena, solid);
    arena_free(probing.work.arena);
    return detail;
}

const Detail *detail_of(const Job *job)
{
    Afterthoughts *later = layout_of(job)->later;
    if (!later->detail)
        later->detail = make_detail(job);
    return later->detail;
}

PartSolid *detail_solid(const Job *job, int part)
{
    return solid_in(job, detail_of(job), part);
}

const Form *detail_form(const Job *job, const Posed *posed)
{
    return detail_of(job)->forms[index_of(job, posed)];
}

Vec2 detail_extent(const Job *job, const Posed *posed)
{
    const Form *form = detail_form(job, posed);
    double from = form ? frame_local_point(&posed->mover->frame, form->frame.origin).z : 0;
    return form ? vec2(from, from + form->height) : posed_extent(posed);
}

double solid_volume(PartSolid *solid)
{
    if (isnan(solid->volume)) {
        Arena *arena = arena_new();
        double *volumes = NEW_ARRAY(arena, double, solid->lumps.count);
        for (size_t i = 0; i < solid->lumps.count; i++)
            volumes[i] = form_volume(solid->lumps.items[i].form);
        solid->volume =
            solid->added ? bulk_of(solid->pieces.items, volumes, solid->lumps.count) : 0;
        arena_free(arena);
    }
    return solid->volume;
}

bool solid_check_detailed(Arena *arena, const PartSolid *solid, Error *error)
{
    return !solid->undetailed.count ||
           FAIL(error, "part %s is not all detailed: a thickness or a diameter is missing for %s",
                solid->part->name, string_join(arena, &solid->undetailed, ", "));
}

static bool add_solid(Recipe *recipe, PartSolid *solid, Error *error)
{
    const char *name = solid->part->name;
    if (!solid_check_detailed(recipe->text.arena, solid, error))
        return false;
    if (solid_volume(solid) <= 0)
        return FAIL(error, "part %s has no material yet: put a wall or a shaft in it", name);
    for (size_t i = 0; i < solid->lumps.count; i++) {
        if (!recipe_form(recipe, solid->lumps.items[i].form, &FRAME_IDENTITY, error))
            return false;
        if (i + 1 == solid->added)
            recipe_combine(recipe, "fuse", i);
    }
    recipe_combine(recipe, "cut", solid->lumps.count - solid->added);
    recipe_finish(recipe, (Promise){"part", name, solid->volume, VOLUME_SLACK * solid->volume});
    return true;
}

bool detail_recipe(Recipe *recipe, const Job *job, int part, Error *error)
{
    EACH (PartSolid, solid, &detail_of(job)->solids)
        if ((part ? solid->part->record.id == part : solid->elements > 0) &&
            !add_solid(recipe, solid, error))
            return false;
    return recipe->promises.count || FAIL(error, "%s has no part with elements yet", job->name);
}
