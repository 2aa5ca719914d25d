/* Text files that the build puts into the binary. All are static. */
#ifndef FITUP_BASE_EMBEDDED_H
#define FITUP_BASE_EMBEDDED_H

/* A NULL name ends a list of them. */
typedef struct {
    const char *name; /* the file's, without folder or extension */
    const char *text;
} Embedded;

#endif
