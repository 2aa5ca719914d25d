#include "core/toolpath/fixture.h"

#include "core/machining/original.h"
#include "core/machining/placing.h"
#include "core/machining/plan.h"
#include "core/toolpath/levels.h"
#include "core/view/section.h"

/* In mm: how far fine facets, and the arcs that a section makes of them, lie from one another. */
#define FINE_SLACK 0.02
/* The same for an imported solid, as a share of its diagonal. */
#define IMPORTED_SLACK 0.00075

static Body placed(Arena *arena, Pieces pieces, const Frame *frame)
{
    UNSHARE(arena, &pieces);
    EACH (Piece, piece, &pieces)
        *piece = piece_placed(piece, frame);
    return (Body){pieces.items, pieces.count};
}

Fixture fixture_of(Arena *arena, const Job *job, const Workpiece *workpiece, Vec3 toward_tool,
                   double skin)
{
    Vec3 x = length2(flat(toward_tool)) < SAME_POINT ? vec3(1, 0, 0)
                                                     : unit3(cross3(vec3(0, 0, 1), toward_tool));
    Frame axes = frame_from_axes(vec3(0, 0, 0), x, cross3(toward_tool, x)),
          from_set = frame_inverse(&workpiece->frame);
    Pieces pieces = workpiece_fine_pieces(arena, job, workpiece);
    Body own = placed(arena, pieces, &from_set);
    Box3 box = box3_grown(scene_bounds(&(Scene){{&own, 1}}, &axes), skin);
    Vec3 zero = lift(flat(box3_center(box)), box.high.z);
    axes.origin = frame_direction(&axes, zero);
    Fixture fixture = {frame_inverse(&axes), {sub3(box.low, zero), sub3(box.high, zero)}};
    from_set = frame_compose(&fixture.frame, &from_set);
    fixture.features = (Model){placed(arena, pieces, &from_set), FINE_SLACK};
    if (original_graph(job, workpiece)) {
        Piece solid = original_piece(job, workpiece);
        fixture.original = (Model){placed(arena, (Pieces){&solid, 1}, &fixture.frame),
                                   greater(FINE_SLACK, IMPORTED_SLACK * length3(box3_size(box)))};
    }
    return fixture;
}

void fixture_describe(Toolpath *path, const Fixture *fixture)
{
    Arena *arena = path->arena;
    Frame axes = frame_inverse(&fixture->frame);
    Vec3 size = box3_size(fixture->stock);
    PUSH(arena, &path->remarks,
         string_printf(arena, "Side up = %s. Toward +X = %s. Toward +Y = %s",
                       direction_name(arena, axes.z), direction_name(arena, axes.x),
                       direction_name(arena, axes.y)));
    PUSH(arena, &path->remarks,
         string_printf(arena, "Stock %s x %s x %s mm", figure(size.x, 3).text,
                       figure(size.y, 3).text, figure(size.z, 3).text));
    PUSH(arena, &path->remarks, "X0 Y0 is its middle, and Z0 its top");
}

static Body block_of(Arena *arena, Box3 box)
{
    Vec2 corners[] = {
        flat(box.low), {box.high.x, box.low.y}, flat(box.high), {box.low.x, box.high.y}};
    Contour outline = contour_polygon(arena, corners, COUNT_OF(corners));
    Profile *profile = NEW(arena, Profile);
    Piece *block = NEW(arena, Piece);
    profile_add(arena, profile, &outline);
    *block = (Piece){profile, box.high.z - box.low.z, FRAME_IDENTITY};
    block->frame.origin.z = box.low.z;
    return (Body){block, 1};
}

/* Just above the shallowest of its cuts, so that all of them show. */
Profiles fixture_section(Arena *arena, const Fixture *fixture, const Playback *playback)
{
    Body body = fixture->original.body.pieces ? fixture->original.body : fixture->features.body;
    Box3 box = body_bounds(body);
    double z = box.low.z;
    EACH (const Motion, motion, &playback->motions)
        if (motion->feed > 0 && motion->to == motion->from && motion->to < box.high.z)
            z = greater(z, motion->to);
    Profiles section = section_of(arena, &(Scene){{&body, 1}}, SECTION_Z,
                                  z > box.low.z ? z + FINE_SLACK / 2 : box.high.z - FINE_SLACK);
    PUSH(arena, &section, *block_of(arena, fixture->stock).pieces->profile);
    return section;
}

bool fixture_tape(Arena *arena, const Job *job, const SolidWork *work, const Progress *progress,
                  Tape *tape, Error *error)
{
    const Workpiece *workpiece = work->workpiece;
    const Milling *milling = &work->milling;
    Fixture fixture =
        fixture_of(arena, job, workpiece, stock_seating(arena, workpiece, work->side).frame.z, 0);
    Box3 *stock = &fixture.stock;
    Vec3 margin = {work->margin, work->margin, 0};
    *stock = (Box3){sub3(stock->low, margin), add3(stock->high, margin)};
    Model *model = fixture.original.body.pieces ? &fixture.original : &fixture.features;
    Duty duty = {workpiece->part->name,
                 milling->tool,
                 .waste = block_of(arena, *stock),
                 greater(stock->low.z, -work->depth),
                 work->leave,
                 milling->pass,
                 true};
    Excavation excavation = {&model->body,
                             &duty.waste,
                             {flat(stock->low), flat(stock->high)},
                             0,
                             duty.floor,
                             work->leave,
                             HUGE_VAL,
                             .of_whole = true,
                             progress,
                             .span = 1};
    Toolpath path = {arena, string_printf(arena, "%s, %s by levels", job->name, duty.name),
                     work->safe};
    fixture_describe(&path, &fixture);
    toolpath_step(&path, "Levels", &milling->tool, milling->rpm);
    *tape = (Tape){0};
    if (!levels_cut(&path, milling, &excavation, error))
        return false;
    if (!toolpath_end_step(&path))
        return FAIL(error, "there is nothing to cut from the %s", sides[work->side].word);
    if (!tape_make(arena, &path, work->post, (Aim){.solid = &(SolidAim){{model, 1}, {&duty, 1}}},
                   progress, tape, error))
        return false;
    tape->section = fixture_section(arena, &fixture, &tape->playback);
    return true;
}
