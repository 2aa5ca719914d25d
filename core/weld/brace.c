#include "core/weld/brace.h"

#include "core/job/edit.h"
#include "core/job/param.h"
#include "core/weld/assembly.h"

/* Of the room that the shorter plate leaves. */
#define USUAL_LEG_SHARE (2.0 / 3)
#define SQUARE_WITHIN 1e-6

/* A joint's angle, as the standing plate has it. Gussets are set on that plate, and so follow it.
 */
typedef struct {
    int beneath, standing, material, edge;
    double thickness;
    double foot, top; /* in from that edge: to the plate beneath, and to the plate's far end */
    double from, to;  /* along the edge: where the two plates meet */
    double room[2];   /* how far the plate beneath reaches out from each Face */
} Angle;

/* The straight edge that lies nearest to the plate beneath, with the plate rising from it. */
static int foot_edge(const Blank *blank, Vec2 up)
{
    int found = NO_EDGE;
    for (int i = 0; i < (int)blank->datums.count; i++) {
        const Datum *datum = &blank->datums.items[i];
        if (datum->crown == 0 && dot2(left2(datum->along), up) > 1 - SQUARE_WITHIN &&
            (found == NO_EDGE ||
             dot2(sub2(datum->start, blank->datums.items[found].start), up) < 0))
            found = i;
    }
    return found;
}

static void measure_angle(const Link *link, Angle *angle)
{
    const Piece *standing = &link->plate->piece;
    const Datum *datum = &link->plate->blank.datums.items[angle->edge];
    Frame edge =
        frame_from_axes(lift(datum->start, 0), lift(datum->along, 0), lift(left2(datum->along), 0));
    edge = frame_compose(&standing->frame, &edge);
    Box3 beneath = piece_bounds(&link->onto->piece, &edge);
    angle->foot = beneath.high.y;
    angle->top = piece_bounds(standing, &edge).high.y;
    angle->room[FACE_TOP] = beneath.high.z - angle->thickness;
    angle->room[FACE_BOTTOM] = -beneath.low.z;
    Box3 met = box3_empty();
    EACH (const Seam, seam, &link->contact.seams) {
        EACH (const Station, station, &seam->stations) {
            Vec3 at = frame_local_point(&edge, station->at);
            met = box3_join(met, (Box3){at, at});
        }
    }
    angle->from = met.low.x;
    angle->to = met.high.x;
}

static bool find_angle(const Job *job, const Link *link, Angle *angle, Error *error)
{
    const Member *beneath = link->onto, *standing = link->plate;
    const char *pair = joint_pair(job->arena, link->joint);
    if (!member_is_flat(beneath) || !member_is_flat(standing) ||
        fabs(dot3(beneath->piece.frame.z, standing->piece.frame.z)) > SQUARE_WITHIN)
        return FAIL(error, "gussets go between flat plates that stand square, and %s do not", pair);
    if (!link->contact.seams.count)
        return FAIL(error, "plates %s do not meet", pair);
    Box3 rise = piece_bounds(&standing->piece, &beneath->piece.frame);
    bool on_top = box3_center(rise).z > beneath->piece.height / 2;
    Vec3 up = frame_local_direction(&standing->piece.frame,
                                    scale3(beneath->piece.frame.z, on_top ? 1 : -1));
    *angle = (Angle){member_id(beneath), member_id(standing), standing->design->material,
                     foot_edge(&standing->blank, flat(up)), standing->piece.height};
    if (angle->edge == NO_EDGE)
        return FAIL(error, "plate %s has no straight edge along plate %s, to measure gussets from",
                    standing->plate->name, beneath->plate->name);
    measure_angle(link, angle);
    return true;
}

static Formula given_or(Arena *arena, Formula given, double usual)
{
    return given.text ? given : (Formula){string_copy(arena, figure(usual, 6).text), usual};
}

static bool check_leg(const char *key, double leg, double room, Error *error)
{
    if (leg > room + SAME_POINT)
        return FAIL_AT(error, key, "%s: there is room for %s mm", key, figure(room, 2).text);
    return true;
}

/* Fills in the sizes that were left open. */
static bool fit_sizes(Arena *arena, const Angle *angle, Face face, Bracing *sizes, Error *error)
{
    double room = angle->room[face], height = angle->top - angle->foot,
           leg = floor(USUAL_LEG_SHARE * lesser(room, height));
    if (leg < 1)
        return FAIL_AT(error, "side", "side: the plates leave no room for a gusset on that side");
    sizes->reach = given_or(arena, sizes->reach, leg);
    sizes->height = given_or(arena, sizes->height, leg);
    sizes->thickness = given_or(arena, sizes->thickness, angle->thickness);
    double shorter = lesser(sizes->reach.value, sizes->height.value);
    sizes->clip = given_or(arena, sizes->clip, lesser(angle->thickness, shorter / 3));
    if (sizes->clip.value >= shorter)
        return FAIL_AT(error, "clip", "clip: it must be less than the shorter leg, of %s mm",
                       figure(shorter, 2).text);
    if (sizes->count.value * sizes->thickness.value >= angle->to - angle->from)
        return FAIL_AT(error, "count", "count: so many do not fit into the joint's %s mm",
                       figure(angle->to - angle->from, 2).text);
    return check_leg("reach", sizes->reach.value, room, error) &&
           check_leg("height", sizes->height.value, height, error);
}

typedef struct {
    Job *job;
    Angle angle;
    int line;
    Error *error;
} Work;

#define ADD(work, schema, ...)                                                            \
    edit_add((work)->job, &(schema),                                                      \
             &(Words){(Word[]){__VA_ARGS__}, sizeof(Word[]){__VA_ARGS__} / sizeof(Word)}, \
             (work)->line, (work)->error)

static const char *by_id(const Work *work, int id)
{
    return string_printf(work->job->arena, "#%d", id);
}

static bool weld_both_sides(const Work *work, const Joint *joint)
{
    return joint && ADD(work, groove_schema,
                        {"joint", job_reference(work->job->arena, work->job, &joint_schema,
                                                joint->record.id)},
                        {"type", "fillet"}, {"side", "double"});
}

static const Plate *add_plate(const Work *work, const Bracing *sizes)
{
    Job *job = work->job;
    const Plate *gusset =
        ADD(work, plate_schema, {"name", job_free_name(job->arena, job, &plate_schema, "gusset")},
            {"shape", shapes[SHAPE_GUSSET].word}, {"length", sizes->height.text},
            {"width", sizes->reach.text}, {"thickness", sizes->thickness.text},
            {"material", by_id(work, work->angle.material)});
    Word clip[] = {{"corners", corner_styles[CORNER_CLIP].word},
                   {"corner-size", sizes->clip.text},
                   {"corner-at", "C-A"}};
    return gusset && (sizes->clip.value == 0 ||
                      edit_change(job, &plate_schema, gusset->record.id,
                                  &(Words){clip, COUNT_OF(clip)}, work->line, work->error))
               ? job_record(job, &plate_schema, gusset->record.id)
               : NULL;
}

/* Its edge A runs up the standing plate, `along` from the start of that one's foot. */
static const Plate *add_gusset(const Work *work, const Bracing *sizes, Face face, double along)
{
    const Angle *angle = &work->angle;
    const Plate *gusset = add_plate(work, sizes);
    if (!gusset)
        return NULL;
    Word plate = {"plate", by_id(work, gusset->record.id)}, tee = {"type", "tee"};
    Figure foot = figure(angle->foot, 6), shear = figure(along, 6);
    bool welded =
        weld_both_sides(
            work, ADD(work, joint_schema, tee, {"onto", by_id(work, angle->standing)}, plate,
                      {"face", faces[face].word}, {"onto-edge", letter_text(angle->edge).text},
                      {"center-line", foot.text}, {"shear", shear.text}, {"angle", "90"})) &&
        weld_both_sides(work, ADD(work, joint_schema, tee, {"onto", by_id(work, angle->beneath)},
                                  plate, {"fit", "touch"}));
    return welded ? gusset : NULL;
}

static const Plate *brace_side(const Work *work, Bracing sizes, Face face)
{
    const Angle *angle = &work->angle;
    const Plate *last = NULL;
    if (!fit_sizes(work->job->arena, angle, face, &sizes, work->error))
        return NULL;
    for (int i = 0, count = (int)sizes.count.value; i < count && (last || !i); i++)
        last = add_gusset(work, &sizes, face,
                          angle->from + (angle->to - angle->from) * (i + 0.5) / count);
    return last;
}

const Plate *brace_joint(Job *job, int joint, const Bracing *bracing, int line, Error *error)
{
    Work work = {job, .line = line, error};
    if (!job_solve(job, error) || !find_angle(job, assembly_joint(job, joint), &work.angle, error))
        return NULL;
    const double *room = work.angle.room;
    bool top_is_wide = room[FACE_TOP] > room[FACE_BOTTOM] - SAME_POINT;
    Face wide = top_is_wide ? FACE_TOP : FACE_BOTTOM, narrow = top_is_wide ? FACE_BOTTOM : FACE_TOP;
    if (bracing->side == BRACE_BOTH_SIDES && !brace_side(&work, *bracing, wide))
        return NULL;
    return brace_side(&work, *bracing, bracing->side == BRACE_WIDE_SIDE ? wide : narrow);
}
