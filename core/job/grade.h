/* What a material's name tells of its weight. All is static. */
#ifndef FITUP_JOB_GRADE_H
#define FITUP_JOB_GRADE_H

typedef struct {
    const char *name;
    double density;
} GradeFamily;

/* Knows the common ways to write grades, such as S355J2, A36, 1.4301, SUS304 and AlMg3. NULL for
 * any other. */
const GradeFamily *grade_family(const char *grade);

#endif
