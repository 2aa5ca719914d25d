#include "core/kernel/brep.h"

#include "core/base/text.h"

#include <stdlib.h>
#include <string.h>

const char *const surface_words[] = {
    [SURFACE_PLANE] = "plane",   [SURFACE_CYLINDER] = "cylinder", [SURFACE_CONE] = "cone",
    [SURFACE_SPHERE] = "sphere", [SURFACE_TORUS] = "torus",       [SURFACE_FREE] = "free"};

typedef struct {
    Arena *arena;
    const char *at;
    bool sound;
} Reply;

static bool take_word(Reply *reply, const char *word)
{
    size_t length = strlen(word);
    while (is_blank(*reply->at))
        reply->at++;
    if (strncmp(reply->at, word, length) != 0 || !is_blank(reply->at[length]))
        return false;
    reply->at += length;
    return true;
}

static double take_number(Reply *reply)
{
    char *end;
    double number = strtod(reply->at, &end);
    reply->sound &= end > reply->at && isfinite(number);
    reply->at = end;
    return reply->sound ? number : 0;
}

static size_t take_index(Reply *reply, size_t count)
{
    double number = take_number(reply);
    reply->sound &= number >= 0 && number < (double)count;
    return reply->sound ? (size_t)number : 0;
}

static Vec3 take_vector(Reply *reply)
{
    double x = take_number(reply), y = take_number(reply);
    return vec3(x, y, take_number(reply));
}

/* From the axis, the center or the middle of the tube, out to a point of the surface. */
static Vec3 swelling(const Surface *surface, Vec3 point)
{
    Vec3 way = sub3(point, surface->origin),
         radial = step3(way, surface->axis, -dot3(way, surface->axis));
    return surface->kind == SURFACE_SPHERE  ? way
           : surface->kind == SURFACE_TORUS ? step3(way, unit3(radial), -surface->radius)
                                            : radial;
}

static void take_face(Reply *reply, Brep *brep)
{
    BrepFace face = {(int)take_index(reply, 1U << 31)};
    Surface *surface = &face.surface;
    while (surface->kind < SURFACE_FREE && !take_word(reply, surface_words[surface->kind]))
        surface->kind++;
    reply->sound &= surface->kind < SURFACE_FREE || take_word(reply, surface_words[SURFACE_FREE]);
    face.area = take_number(reply);
    surface->radius = take_number(reply);
    surface->second = take_number(reply);
    surface->second = surface->kind == SURFACE_CONE ? tan(surface->second) : surface->second;
    surface->origin = take_vector(reply);
    surface->axis = unit3(take_vector(reply));
    face.point = take_vector(reply);
    face.normal = take_vector(reply);
    if (surface->kind == SURFACE_PLANE)
        *surface = (Surface){SURFACE_PLANE, face.point,
                             scale3(surface->axis, dot3(surface->axis, face.normal) < 0 ? -1 : 1)};
    else if (surface->kind != SURFACE_FREE)
        surface->hollow = dot3(swelling(surface, face.point), face.normal) < 0;
    PUSH(reply->arena, &brep->faces, face);
}

static void take_edge(Reply *reply, Brep *brep)
{
    BrepEdge edge = {0};
    for (int side = 0; side < 2; side++) {
        edge.faces[side] = take_index(reply, brep->faces.count);
        edge.inner[side] = take_number(reply) != 0;
        edge.normals[side] = take_vector(reply);
    }
    edge.middle = take_vector(reply);
    edge.tangent = unit3(take_vector(reply));
    for (size_t left = take_index(reply, 1U << 24); left && reply->sound; left--)
        PUSH(reply->arena, &edge.points, take_vector(reply));
    reply->sound &= edge.points.count >= 2;
    PUSH(reply->arena, &brep->edges, edge);
}

static void take_triangle(Reply *reply, Brep *brep)
{
    BrepTriangle triangle = {take_index(reply, brep->faces.count)};
    for (int i = 0; i < 3; i++)
        triangle.corners[i] = take_vector(reply);
    PUSH(reply->arena, &brep->triangles, triangle);
}

bool reply_fails(Arena *arena, const char *rest, Error *error)
{
    static const char refused[] = "\nrefused ";
    const char *refusal = strstr(rest, refused),
               *words = refusal ? string_trim(arena, refusal + strlen(refused)) : "";
    return FAIL(error, "%s",
                *words ? words : "the geometry kernel's answer was cut short, or made no sense");
}

bool breps_read(Arena *arena, const char *text, Breps *breps, Error *error)
{
    Reply reply = {arena, text, true};
    *breps = (Breps){0};
    if (take_word(&reply, "loose"))
        breps->loose = take_index(&reply, 1U << 31);
    while (reply.sound && !take_word(&reply, "end")) {
        if (take_word(&reply, "solid"))
            PUSH(arena, breps, (Brep){take_number(&reply)});
        else if (breps->count && take_word(&reply, "face"))
            take_face(&reply, &LAST(breps));
        else if (breps->count && take_word(&reply, "edge"))
            take_edge(&reply, &LAST(breps));
        else if (breps->count && take_word(&reply, "triangle"))
            take_triangle(&reply, &LAST(breps));
        else
            reply.sound = false;
    }
    EACH (const Brep, brep, breps)
        reply.sound &= brep->faces.count > 0;
    if (!reply.sound || !breps->count)
        return reply_fails(arena, text, error);
    EACH (const Brep, brep, breps)
        if (brep->volume <= 0)
            return FAIL(error, "solid %td is flat, or inside out", brep - breps->items + 1);
    return true;
}

void brep_move(Brep *brep, const Frame *axes)
{
    EACH (BrepFace, face, &brep->faces) {
        face->surface.origin = frame_local_point(axes, face->surface.origin);
        face->surface.axis = frame_local_direction(axes, face->surface.axis);
        face->point = frame_local_point(axes, face->point);
        face->normal = frame_local_direction(axes, face->normal);
    }
    EACH (BrepEdge, edge, &brep->edges) {
        for (int side = 0; side < 2; side++)
            edge->normals[side] = frame_local_direction(axes, edge->normals[side]);
        edge->middle = frame_local_point(axes, edge->middle);
        edge->tangent = frame_local_direction(axes, edge->tangent);
        EACH (Vec3, point, &edge->points)
            *point = frame_local_point(axes, *point);
    }
    EACH (BrepTriangle, triangle, &brep->triangles)
        for (int i = 0; i < 3; i++)
            triangle->corners[i] = frame_local_point(axes, triangle->corners[i]);
}
