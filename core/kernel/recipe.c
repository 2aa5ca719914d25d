#include "core/kernel/recipe.h"

void recipe_number(Recipe *recipe, double number)
{
    text_printf(&recipe->text, " %.17g", number);
}

void recipe_vector(Recipe *recipe, Vec3 vector)
{
    for (int axis = 0; axis < 3; axis++)
        recipe_number(recipe, component(vector, axis));
}

static void add_point(Recipe *recipe, const Frame *frame, Vec2 point)
{
    recipe_vector(recipe, frame_point(frame, lift(point, 0)));
}

void recipe_path(Recipe *recipe, const Segments *segments, const Frame *frame)
{
    Vec2 start = segments->items->from;
    text_printf(&recipe->text, "\npath %zu", segments->count);
    add_point(recipe, frame, start);
    EACH (const Segment, segment, segments) {
        text_add(&recipe->text, segment->sweep != 0 ? " arc" : " line");
        if (segment->sweep != 0)
            add_point(recipe, frame, segment_point(segment, 0.5));
        add_point(recipe, frame, distance2(segment->to, start) < SAME_POINT ? start : segment->to);
    }
}

static void add_circle(Recipe *recipe, const Segment *arc, const Frame *frame)
{
    text_add(&recipe->text, "\ncircle");
    add_point(recipe, frame, arc->center);
    recipe_vector(recipe, scale3(cross3(frame->x, frame->y), arc->sweep));
    recipe_vector(recipe, frame_direction(frame, lift(RECIPE_SEAM, 0)));
    recipe_number(recipe, arc->radius);
}

void recipe_face(Recipe *recipe, const Profile *profile, const Frame *frame)
{
    EACH (const Contour, contour, profile) {
        if (contour_is_circle(contour))
            add_circle(recipe, contour->segments.items, frame);
        else
            recipe_path(recipe, &contour->segments, frame);
    }
    text_printf(&recipe->text, "\nface %zu", profile->count);
    recipe_vector(recipe, frame->origin);
    recipe_vector(recipe, cross3(frame->x, frame->y));
}

void recipe_rectangle(Recipe *recipe, Box2 box, const Frame *frame)
{
    const Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    Contour contour = contour_polygon(recipe->text.arena, corners, COUNT_OF(corners));
    recipe_face(recipe, &(Profile){&contour, 1}, frame);
}

void recipe_extrude(Recipe *recipe, Vec3 way)
{
    text_add(&recipe->text, "\nextrude");
    recipe_vector(recipe, way);
}

void recipe_turn(Recipe *recipe, Ray axis, double angle)
{
    text_add(&recipe->text, "\nturn");
    recipe_vector(recipe, axis.origin);
    recipe_vector(recipe, scale3(axis.direction, copysign(1, angle)));
    recipe_number(recipe, fabs(angle));
}

void recipe_combine(Recipe *recipe, const char *verb, size_t tools)
{
    if (tools)
        text_printf(&recipe->text, "\n%s %zu", verb, tools);
}

void recipe_finish(Recipe *recipe, Promise promise)
{
    text_add(&recipe->text, "\nsolid\n");
    PUSH(recipe->text.arena, &recipe->promises, promise);
}

bool promise_broken(const Promise *promise, Error *error)
{
    error_prefix(error, "%s \"%s\" cannot be written as STEP", promise->noun, promise->name);
    return false;
}
