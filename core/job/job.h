/* A job as its user entered it: records of the schemas that its kind declares.
 *
 * A job and all its records live in its arena. An edit that fails may leave the job half changed,
 * so edit a job that can be thrown away: a fresh load, or a clone. */
#ifndef FITUP_JOB_JOB_H
#define FITUP_JOB_JOB_H

#include "core/base/map.h"
#include "core/base/progress.h"
#include "core/base/table.h"
#include "core/job/field.h"
#include "core/job/product.h"
#include "core/view/scene.h"
#include "core/view/sketch.h"

/* The first member of every record. */
typedef struct {
    int id;       /* from 1, within its job and schema */
    int line;     /* of the script that last changed it, or 0 */
    bool changed; /* since it was loaded */
} Record;

struct Schema {
    const char *word;  /* in commands */
    const char *noun;  /* in messages */
    const char *table; /* in the database */
    Fields fields;
    bool shop_wide; /* its records belong to the shop, and serve every job */
    bool single;    /* a job has exactly one */
    bool logs_work; /* its records tell what was done to this very piece: no copy has them */
    /* Optional: by default a record is known by its FIELD_NAME, or failing that by its id. */
    const char *(*key)(Arena *arena, const void *record); /* no two records share one */
    const char *(*label)(Arena *arena, const Job *job, const void *record);
    const char *(*key_from)(Arena *arena, const Job *job, const char *typed);
    /* Optional: what its user should know about a record of a solved job, or NULL. */
    const char *(*remark)(const Job *job, const void *record);
    /* Optional: what a form should say under one field, once the job is solved, or NULL. */
    const char *(*caution)(Arena *arena, const Job *job, const void *record, const char *key);
    /* Optional: what a list should say beside a label that may not tell records apart. */
    const char *(*whereabouts)(const Job *job, const void *record);
    bool is_chart;
    bool newest_first; /* in a chart whose last rows fit anything, and would hide a new one */
    /* Optional, in a chart: refuses an evaluated row whose fields do not go together. */
    bool (*check)(Arena *arena, const void *row, Error *error);
};

typedef struct {
    const Schema *schema;
    int id;
} Handle;

typedef LIST(Handle) Handles;
typedef LIST(int) Ids;

typedef struct {
    const Schema *schema;
    LIST(Record *) records; /* in order of id */
    Map keys;
    Ids deleted; /* since it was loaded */
    int spent;   /* ids up to this one are not given out again */
} Shelf;

typedef struct {
    const char *word, *title;
    Table *(*build)(Arena *arena, const Job *job);
    const char *stored; /* the database table that keeps a copy for other programs, or NULL */
    /* Optional: does the long work that `build` would otherwise do unwatched. */
    bool (*prepare)(const Job *job, const Progress *progress, Error *error);
    /* Optional: a warning that goes with the table, or NULL. */
    const char *(*remark)(Arena *arena, const Job *job);
    /* In place of `build`, for one of the shop's charts. */
    const Schema *chart;
    const char *help;
} TableKind;

/* How much of a design's detail is drawn. */
typedef enum {
    FLESH_AS_IT_IS,
    FLESH_NONE, /* only lines and sheets */
    FLESH_ONLY  /* only the solids of parts */
} Flesh;

/* What a picture is about: a record, a row of one of the job's tables, or, zeroed, the whole. */
typedef struct {
    const Schema *schema;
    const char *table;
    int id;
    int parts[2];      /* of that row */
    const char *field; /* the key of the record's field that the user is at, or NULL */
    Flesh flesh;
    int way;       /* from 1: in which of its ways a design's motion is driven, if it is */
    double travel; /* how far that has gone, in degrees or mm */
} Focus;

/* A job that has records of `user` is solved with the shop's records of `used`. */
typedef struct {
    const Schema *user, *used;
    const char *key; /* optional: only this field counts, of the records that the job names */
} Reliance;

/* A field by which jobs are found: a text, a choice, or a reference to something with a name. */
typedef struct {
    const char *what; /* a hit is called */
    const Schema *schema;
    const char *key;
    const char *table; /* the job's table whose rows are these records */
} Searchable;

typedef struct {
    const char *word;
    const Schema *const *schemas; /* each after those that it refers to; NULL ends them */
    const TableKind *tables;      /* a NULL word ends them */
    const Schema *parts[2];       /* of the records that a Row's parts are the ids of */
    const Searchable *searchable; /* optional; a zeroed one ends them */
    /* Sets the job's model from its evaluated records, or says why there can be none. */
    bool (*solve)(Job *job, Error *error);
    /* Optional: the same, but only as far as job_placed needs. */
    bool (*place)(Job *job, Error *error);
    Scene (*scene)(Arena *arena, const Job *job, Focus focus);
    /* Fills a flat figure that says more about the focus than the scene would, if there is one.
     * The job need not be solved: a form's record may be half made. */
    bool (*figure)(Sketch *sketch, const Job *job, Focus focus);
    /* Optional: what would lose its place in the solved job if this record were deleted. */
    Handles (*displaced)(const Job *job, Handle record);
    /* Optional: warnings about what has changed in the solved job. */
    Strings (*warnings)(Arena *arena, const Job *job);
    const Reliance *reliances; /* optional; a NULL user ends them */
    /* Optional: takes over what long work still holds from an earlier load. Both are solved. */
    void (*inherit)(const Job *job, const Job *earlier);
    /* Optional: adds what the shop makes of the solved job, for its history. */
    void (*products)(Products *products, const Job *job);
    /* Solving writes into its records what the next change starts from. */
    bool remembers;
} JobKind;

/* The last step of a job's history that has not been undone. */
typedef struct {
    int step; /* 0 until the job is stored */
    const char *who, *when;
} Revision;

struct Job {
    Arena *arena;
    int id; /* in the database; 0 until it is stored */
    const char *name;
    const JobKind *kind;
    const Job *shop; /* NULL in the shop itself */
    LIST(Shelf) shelves;
    bool changed, deleted;
    Revision revision;
    const void *model; /* the kind's own; NULL until solved, and again after an edit */
};

#define EACH_RECORD(Type, item, shelf) \
    for (Type *item = shelf_at(shelf, 0); item; item = shelf_after(shelf, item))

/* With no records at all. */
Job *job_new(Arena *arena, const JobKind *kind, const char *name, const Job *shop);
/* Shares texts with the original, which must outlive it. */
Job *job_clone(Arena *arena, const Job *job);

/* NULL where neither the job nor its shop keeps such records. */
Shelf *job_shelf(const Job *job, const Schema *schema);
/* Each is NULL past the end. */
void *shelf_at(const Shelf *shelf, size_t index);
void *shelf_after(const Shelf *shelf, const void *record);
/* Where the record with this id stands, or would stand. */
size_t shelf_place(const Shelf *shelf, int id);
int shelf_next_id(const Shelf *shelf);
bool shelf_has_changed(const Shelf *shelf);
/* Whether two states of a job differ in these records. With a key, only in that field of those
 * that both have. */
bool jobs_differ(const Job *a, const Job *b, const Schema *schema, const char *key);

/* Each is NULL if there is none. */
void *job_record(const Job *job, const Schema *schema, int id);
void *job_keyed(const Job *job, const Schema *schema, const char *key);
/* By name or by id, as a user would type it; "#5" is always an id. */
void *job_find(Arena *arena, const Job *job, const Schema *schema, const char *typed, Error *error);
const TableKind *job_table_kind(const Job *job, const char *word);
/* Of a solved job. */
Table *job_table(Arena *arena, const Job *job, const TableKind *kind);
/* Has a query keep the rows about a record of one of the kind's `parts`; an id of 0 does nothing.
 */
void job_narrow(const Job *job, Handle record, Query *query);

/* The plainest text that job_find takes for this record. */
const char *job_reference(Arena *arena, const Job *job, const Schema *schema, int id);
/* For lists: "3 right side". */
const char *job_label(Arena *arena, const Job *job, const Schema *schema, const void *record);
/* Tells a print of this revision from an older one. */
const char *job_issue(Arena *arena, const Job *job);
/* `stem`, or it with the next number that no record of the schema bears. */
const char *job_free_name(Arena *arena, const Job *job, const Schema *schema, const char *stem);

/* Shelves a record that lives as long as the job. Fails if its id or key is taken. */
bool job_insert(Job *job, const Schema *schema, Record *record, Error *error);
void job_remove(Job *job, const Schema *schema, int id);

/* Names a record, and its line in a script, in an error that is about it. Returns false. */
bool job_blame(const Job *job, const Schema *schema, const void *record, Error *error);

#endif
