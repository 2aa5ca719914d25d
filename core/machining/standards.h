/* Metric threads and tolerance grades. All is static. */
#ifndef FITUP_MACHINING_STANDARDS_H
#define FITUP_MACHINING_STANDARDS_H

#include "core/job/field.h"

typedef struct Thread {
    double diameter, pitch, tap_drill, clearance;
    double head_bore, head_depth; /* the counterbore for a socket head, in the DIN style */
} Thread;

/* The first is "usual", and has no figures; each other has its Thread as its detail. */
extern const Choice threads[];
/* "M10", or NULL for NULL. */
const char *thread_word(const Thread *thread);

typedef enum {
    FIT_USUAL,
    FIT_FREE,
    FIT_H6,
    FIT_H7,
    FIT_H8,
    FIT_H9,
    FIT_H11
} HoleFit;

extern const Choice hole_fits[];

enum {
    FREE_GRADE = 12
}; /* of a size that has no tolerance of its own */

int fit_grade(HoleFit fit);
/* The nth of the sizes up to which a grade has one width, from 0; 0 past the last. */
double grade_size(size_t nth);
/* The width of a grade's tolerance in mm, or NAN where there is no figure. */
double grade_width(int grade, double size);
/* The coarsest grade that keeps within this width; 5 stands for anything finer than 6. */
int grade_within(double width, double size);

#endif
