/* Fields: the declaration from which forms, commands, scripts, help and storage all follow.
 *
 * A field describes one member of a struct. Declarations are static; values that are read from
 * text live in the arena that was passed. */
#ifndef FITUP_JOB_FIELD_H
#define FITUP_JOB_FIELD_H

#include "core/base/units.h"
#include "core/format/words.h"

typedef struct Job Job;
typedef struct Schema Schema;

/* Beside each type stands that of its member. */
typedef enum {
    FIELD_TEXT,   /* const char *, NULL when empty */
    FIELD_NAME,   /* the same, for a text by which something is found */
    FIELD_FILE,   /* the same, for a path */
    FIELD_NUMBER, /* Formula */
    FIELD_CHOICE, /* an enum that indexes `choices` */
    FIELD_REF,    /* int, the id of a record of `target`, or 0 */
    FIELD_LETTER, /* int, an edge from A = 0, or NO_EDGE */
    FIELD_PATH,   /* Path */
} FieldType;

/* A number as it was typed, and what it came to when the job was last evaluated. */
typedef struct {
    const char *text; /* NULL when empty */
    double value;
} Formula;

static inline double formula_or(Formula formula, double if_empty)
{
    return formula.text ? formula.value : if_empty;
}

typedef struct {
    const char *word; /* NULL ends a list of choices */
    const char *label, *help;
    const void *detail; /* optional: what the list's owner keeps with each */
} Choice;

typedef enum {
    NO,
    YES
} Answer;
extern const Choice answers[];

typedef struct {
    double low, high; /* both 0 for any number */
    bool above_low, whole;
} Range;

enum {
    LONGEST_NAME = 200
};

#define FARTHEST 1e6
#define RANGE_POSITIVE                      \
    {                                       \
        .high = FARTHEST, .above_low = true \
    }
#define RANGE_FROM_ZERO  \
    {                    \
        .high = FARTHEST \
    }
#define RANGE_COUNT(most)                       \
    {                                           \
        .low = 1, .high = (most), .whole = true \
    }

enum {
    REQUIRED = 1 << 0,   /* a command must give it; a form starts from its default */
    POSITIONAL = 1 << 1, /* its key may be left out */
    ADVANCED = 1 << 2,   /* folded away in a form until asked for */
    TRANSIENT = 1 << 3,  /* never stored */
    SUGGESTS_FIXED =
        1 << 4,        /* its suggestion hangs only on its own record, so a dump may rely on it */
    FORWARD = 1 << 5,  /* a reference that may name a later record of its own kind */
    DISTINCT = 1 << 6, /* no two rows of a chart agree in all such fields */
    /* A reference that outlives what it names. It then names what that did, if that was of its own
     * kind, or else nothing. */
    LOOSE = 1 << 7,
};

typedef struct Field {
    const char *key, *label, *help;
    FieldType type;
    size_t offset;
    unsigned flags;
    Unit unit;
    Range range;
    const char *at_least, *at_most; /* optional: the keys of earlier numbers that bound it */
    const Choice *choices;
    const Schema *target;
    const char *fallback; /* the default */
    const char *if_empty; /* what it means to leave it empty; NULL where that is not allowed */
    const char *word;     /* optional: may be typed in place of a number, and comes to 0 */

    /* Each hook is optional, and may look at the fields that are declared before this one. */
    bool (*applies)(const Job *job, const void *record);
    bool (*shows)(const Job *job, const void *record); /* in a form; it keeps its value if not */
    bool (*allows)(const Job *job, const void *record, int choice);
    const char *(*suggest)(Arena *arena, const Job *job, const void *record);
    /* What a form starts from, where a command that leaves it out gets no such figure. */
    const char *(*propose)(const struct Field *field, const void *record);
    /* Its help for this very record, or NULL. */
    const char *(*explain)(Arena *arena, const struct Field *field, const void *record);
    /* What an empty number comes to, once the job is solved; NAN if nothing, INFINITY if `word`. */
    double (*usual)(const Job *job, const void *record);
    Unit (*unit_of)(const void *record);
} Field;

typedef struct {
    const Field *items;
    size_t count;
    size_t size; /* of the struct that they describe */
} Fields;

#define FIELDS(array, Type)                  \
    {                                        \
        array, COUNT_OF(array), sizeof(Type) \
    }
#define FIELD(Type, member, key_, label_, type_) \
    .key = (key_), .label = (label_), .type = (type_), .offset = offsetof(Type, member)

/* The member that a field describes. */
#define MEMBER(Type, record, field) (*(Type *)((char *)(record) + (field)->offset))
#define MEMBER_OF(Type, record, field) (*(Type const *)((const char *)(record) + (field)->offset))

const Field *fields_find(const Fields *fields, const char *key);
bool field_applies(const Field *field, const Job *job, const void *record);
/* Its `target`, or what this job keeps by that word instead: a design has parts of its own. */
const Schema *field_target(const Field *field, const Job *job);
Unit field_unit(const Field *field, const void *record);
bool field_is_word(const Field *field, const char *text);
/* The default, or "". */
const char *field_default(Arena *arena, const Field *field, const Job *job, const void *record);

/* Numbers are only noted here: job_evaluate works them out. */
bool field_read(Arena *arena, const Field *field, const Job *job, void *record, const char *text,
                Error *error);
/* As field_read takes it. */
const char *field_write(Arena *arena, const Field *field, const Job *job, const void *record);
void field_clear(const Field *field, void *record);

/* Fills a record from a command's words. A field that is not named keeps its value from `before`;
 * where that is NULL, or the field did not apply then, it takes its default. */
bool fields_fill(Arena *arena, const Fields *fields, const Job *job, void *record,
                 const void *before, const Words *words, Error *error);

/* -1 for a word that is none of them. */
int choice_find(const Choice *choices, const char *word);
const char *choice_label(const Choice *choice);

/* A, B ... Z, AA, AB... */
Figure letter_text(int index);
bool letter_read(const char *text, int *index);

#endif
