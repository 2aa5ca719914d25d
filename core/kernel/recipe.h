/* What fitup-kernel is told, to build exact solids. All lives in the arena of the recipe's text.
 *
 * Each line of a recipe takes shapes off a stack, and leaves one. Lengths are in mm.
 *     path COUNT POINT (line POINT | arc POINT POINT)...
 *     circle CENTER AXIS START-DIRECTION RADIUS
 *     spline COUNT (PARAMETER POINT)...
 *     rule                          the face between two splines
 *     face COUNT POINT NORMAL       of paths and circles, with the material on their left
 *     ring COUNT                    paths and splines, end to end
 *     patch COUNT KIND ORIGIN AXIS SEAM-DIRECTION RADIUS SECOND
 *                                   the face within rings, on a surface as brep.h has them
 *     extrude VECTOR
 *     turn POINT AXIS RADIANS
 *     sew COUNT                     faces into a solid
 *     cut, fuse or split COUNT      the shape beneath so many, by them all at once
 *     keep COUNT POINT...           of a shape's solids, the nearest to each point
 *     solid                         leaves nothing: the shape goes into the file
 * core/kernel/step.h reads the reply. */
#ifndef FITUP_KERNEL_RECIPE_H
#define FITUP_KERNEL_RECIPE_H

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geom/form.h"

/* Where a circle starts and ends: at an angle at which nothing else is likely to touch it. */
#define RECIPE_SEAM ((Vec2){0.8, 0.6})

/* What a solid should come out as. */
typedef struct {
    const char *noun, *name; /* "part", "K01" */
    double volume;
    double slack; /* how far that may be off, in mm3 */
} Promise;

typedef struct {
    Text text;
    LIST(Promise) promises;
} Recipe;

/* Each of these leaves one shape. A frame may be of either hand. */
void recipe_path(Recipe *recipe, const Segments *segments, const Frame *frame);
void recipe_face(Recipe *recipe, const Profile *profile, const Frame *frame);
void recipe_rectangle(Recipe *recipe, Box2 box, const Frame *frame);
/* Fails if the form has no exact shape. */
bool recipe_form(Recipe *recipe, const Form *form, const Frame *into, Error *error);

void recipe_extrude(Recipe *recipe, Vec3 way);
/* By the right-hand rule; the angle may be negative. */
void recipe_turn(Recipe *recipe, Ray axis, double angle);
/* `verb` is cut, fuse or split. With no tools it does nothing. */
void recipe_combine(Recipe *recipe, const char *verb, size_t tools);
void recipe_finish(Recipe *recipe, Promise promise);

/* For writing a line: each puts a blank before what it adds. */
void recipe_number(Recipe *recipe, double number);
void recipe_vector(Recipe *recipe, Vec3 vector);

/* Puts the solid's name before the message, and is false. */
bool promise_broken(const Promise *promise, Error *error);

#endif
