/* What a material's name tells of its kind and its weight. All is static. */
#ifndef FITUP_JOB_GRADE_H
#define FITUP_JOB_GRADE_H

typedef enum {
    FAMILY_STEEL,
    FAMILY_STAINLESS,
    FAMILY_ALUMINIUM,
    FAMILY_OTHER
} Family;

typedef struct {
    const char *name;
    double density;
    Family family;
} GradeFamily;

/* Knows the common ways to write grades, such as S355J2, A36, 1.4301, SUS304 and AlMg3. NULL for
 * any other. */
const GradeFamily *grade_family(const char *grade);

#endif
