/* Where areas and volumes balance. Nothing is allocated. */
#ifndef FITUP_GEOM_CENTROID_H
#define FITUP_GEOM_CENTROID_H

#include "core/geom/mesh.h"

/* Each must enclose something. Arcs are taken exactly. */
Vec2 contour_centroid(const Contour *contour);
Vec2 profile_centroid(const Profile *profile);
Vec3 mesh_centroid(const Mesh *mesh);

#endif
