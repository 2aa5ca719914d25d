#include "core/design/walls.h"

#include "core/design/detail.h"
#include "core/geom/attitude.h"
#include "core/geom/clash.h"
#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/weld/touching.h"

#define PARALLEL (1 - 1e-9)

/* A wall on its way to being a plate. */
typedef struct {
    Mover mover;
    Posed posed; /* on that mover */
} Slab;

typedef struct {
    Job *weldment;
    const PartSolid *solid;
    LIST(Slab *) slabs;
    Strings *notes;
} Conversion;

static const Form *form_of(Arena *arena, const Slab *slab)
{
    return posed_form(arena, &slab->posed, posed_extent(&slab->posed), true, 0);
}

static bool run_together(Arena *arena, const Slab *a, const Slab *b)
{
    Piece one = form_piece(arena, form_of(arena, a)), other = form_piece(arena, form_of(arena, b));
    return clash_find(&one, &other).depth > SAME_POINT;
}

/* If the slab ends within a flat one, the way that one of its sizes runs, it is made to end at it.
 */
static void cut_back(Conversion *work, Slab *slab, int which, Vec3 way, const Slab *against)
{
    Arena *arena = work->weldment->arena;
    const Frame *plane = &against->mover.frame;
    if (!element_is_flat(against->posed.element) || fabs(dot3(way, plane->z)) < PARALLEL)
        return;
    Vec2 extent = posed_extent(&against->posed);
    double center = frame_local_point(plane, slab->mover.frame.origin).z,
           half = slab->mover.sizes[which] / 2,
           by = center > extent.y ? extent.y - (center - half) : center + half - extent.x;
    if (by <= SAME_POINT || by > extent.y - extent.x + SAME_POINT || by >= half ||
        !run_together(arena, slab, against))
        return;
    slab->mover.sizes[which] -= by;
    slab->mover.frame.origin =
        step3(slab->mover.frame.origin, plane->z, center > extent.y ? by / 2 : -by / 2);
    PUSH(arena, work->notes,
         string_printf(
             arena, "%s is cut back by %s to meet %s.", slab->posed.element->name,
             figure_with_unit(by, UNIT_LENGTH, shop_settings(work->weldment)->display).text,
             against->posed.element->name));
}

/* Where either could give way, the smaller does. */
static void cut_all_back(Conversion *work)
{
    for (size_t i = work->slabs.count; i-- > 0;) {
        Slab *slab = work->slabs.items[i];
        ElementType type = slab->posed.element->type;
        EACH (Slab *const, other, &work->slabs) {
            if (type != ELEMENT_DISK)
                cut_back(work, slab, 0,
                         type == ELEMENT_WALL ? slab->mover.frame.x : slab->mover.frame.z, *other);
            if (type == ELEMENT_WALL)
                cut_back(work, slab, 1, slab->mover.frame.y, *other);
        }
    }
}

static void add_number(Arena *arena, Words *words, const char *key, double value)
{
    PUSH(arena, words, (Word){key, string_copy(arena, figure(value, 6).text)});
}

/* Of the plate's own 0,0, on its bottom face. */
static Frame plate_frame(const Slab *slab)
{
    const Mover *mover = &slab->mover;
    Vec2 corner = slab->posed.element->type == ELEMENT_WALL
                      ? vec2(-mover->sizes[0] / 2, -mover->sizes[1] / 2)
                      : vec2(0, 0);
    Frame frame = mover->frame;
    frame.origin = frame_point(&frame, lift(corner, posed_extent(&slab->posed).x));
    return frame;
}

static const Record *add_plate(const Conversion *work, const Slab *slab, Error *error)
{
    static const char *const outlines[] = {"rectangle", "disc", "tube"};
    Job *job = work->weldment;
    Arena *arena = job->arena;
    const Element *element = slab->posed.element;
    Frame frame = plate_frame(slab);
    Euler turns = attitude_euler(&frame);
    Word texts[] = {{"name", element->name},
                    {"shape", outlines[element->type]},
                    word_for_id(arena, "material", work->solid->part->material),
                    {"plane", "xy"}};
    Words words = {texts, COUNT_OF(texts), COUNT_OF(texts)};
    if (element_size(element, 0))
        add_number(arena, &words, "length", slab->mover.sizes[0]);
    add_number(arena, &words, element->type == ELEMENT_WALL ? "width" : "diameter",
               slab->mover.sizes[1] + 2 * element->outside.value);
    static const char *const keys[] = {"thickness", "x", "y", "z", "turn-x", "turn-y", "turn-z"};
    const double values[] = {element_thickness(element),
                             frame.origin.x,
                             frame.origin.y,
                             frame.origin.z,
                             turns.c,
                             turns.b,
                             turns.a};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        add_number(arena, &words, keys[i], values[i]);
    return edit_add(job, &plate_schema, &words, 0, error);
}

/* Whether a round cut goes squarely through a flat slab, and wholly within its outline. */
static bool is_plain_hole(const Slab *slab, const Lump *cut)
{
    const Frame *frame = &slab->mover.frame, *bore = &cut->form->frame;
    if (!element_is_line(cut->posed->element) || !element_is_flat(slab->posed.element) ||
        fabs(dot3(frame->z, bore->z)) < PARALLEL)
        return false;
    Vec3 from = frame_local_point(frame, bore->origin);
    Vec2 extent = posed_extent(&slab->posed);
    const double *sizes = slab->mover.sizes;
    double to = from.z + cut->form->height * dot3(frame->z, bore->z),
           room = slab->posed.element->type == ELEMENT_DISK
                      ? sizes[1] / 2 - length2(flat(from))
                      : lesser(sizes[0] / 2 - fabs(from.x), sizes[1] / 2 - fabs(from.y));
    return lesser(from.z, to) <= extent.x + SAME_POINT &&
           greater(from.z, to) >= extent.y - SAME_POINT && room > cut->posed->radius + SAME_POINT;
}

static bool add_holes(Conversion *work, const Slab *slab, int plate, Error *error)
{
    Arena *arena = work->weldment->arena;
    const PartSolid *solid = work->solid;
    Frame frame = plate_frame(slab);
    Piece whole = form_piece(arena, form_of(arena, slab));
    for (size_t i = solid->added; i < solid->lumps.count; i++) {
        const Lump *cut = &solid->lumps.items[i];
        Piece bore = form_piece(arena, cut->form);
        if (!is_plain_hole(slab, cut)) {
            if (clash_find(&whole, &bore).depth > SAME_POINT)
                PUSH(arena, work->notes,
                     string_printf(arena, "%s is left out of %s, as it is no plain hole there.",
                                   cut->posed->element->name, slab->posed.element->name));
            continue;
        }
        Vec3 at = frame_local_point(&frame, cut->form->frame.origin);
        Words words = {0};
        PUSH(arena, &words, word_for_id(arena, "plate", plate));
        add_number(arena, &words, "x", at.x);
        add_number(arena, &words, "y", at.y);
        add_number(arena, &words, "diameter", 2 * cut->posed->radius);
        if (!edit_add(work->weldment, &hole_schema, &words, 0, error))
            return false;
    }
    return true;
}

static bool join_plates(Job *weldment, Error *error)
{
    if (!job_solve(weldment, error))
        return false;
    Touchings found = touching_find(weldment->arena, weldment);
    EACH (const Touching, touching, &found)
        if (!touching_accept(weldment, touching, 0, error))
            return false;
    return job_solve(weldment, error);
}

bool walls_to_plates(const Job *design, int part, Job *weldment, Strings *notes, Error *error)
{
    Arena *arena = weldment->arena;
    Conversion work = {weldment, detail_solid(design, part), .notes = notes};
    if (!solid_check_detailed(arena, work.solid, error))
        return false;
    for (size_t i = 0; i < work.solid->added; i++) {
        const Posed *posed = work.solid->lumps.items[i].posed;
        Slab *slab = NEW(arena, Slab);
        *slab = (Slab){*posed->mover, {posed->element, &slab->mover}};
        if (element_is_line(posed->element))
            PUSH(arena, notes,
                 string_printf(arena, "%s is left out, as it is no wall.", posed->element->name));
        else
            PUSH(arena, &work.slabs, slab);
    }
    if (!work.slabs.count)
        return FAIL(error, "part %s has no walls", work.solid->part->name);
    cut_all_back(&work);
    EACH (Slab *const, slab, &work.slabs) {
        const Record *plate = add_plate(&work, *slab, error);
        if (!plate || !add_holes(&work, *slab, plate->id, error))
            return false;
    }
    return join_plates(weldment, error);
}
