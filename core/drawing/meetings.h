/* The courses along which carriers meet, or run into each other at a tangent. Candidate edges are
 * stretches of them. They live in the study's arena, and borrow the carriers. */
#ifndef FITUP_DRAWING_MEETINGS_H
#define FITUP_DRAWING_MEETINGS_H

#include "core/drawing/carriers.h"
#include "core/drawing/course.h"

typedef LIST(Course) Courses;

/* Straight ones come first, since their ends are the most exact. */
Courses meetings_of(Study *study, const Carriers *carriers);

#endif
