/* How each kind of job is written as each kind of export. Writers are static; what they make lives
 * in the batch's arena. */
#ifndef FITUP_COMMAND_EXPORT_WRITERS_H
#define FITUP_COMMAND_EXPORT_WRITERS_H

#include "core/weld/robot.h"
#include "tui/command/export.h"

/* One export under way. */
typedef struct {
    Arena *arena;
    const Job *job; /* solved */
    const Export *export;
    const char *ending;
    Exported *made;
    const Progress *progress; /* for long work, such as order_prepare */
} Batch;

/* What is made, as far as that decides what the user is asked. */
typedef enum {
    YIELDS_WHOLE,
    YIELDS_PATTERNS,
    YIELDS_SECTION,
    YIELDS_SOLIDS,
    YIELDS_ROBOT,
    YIELDS_SETUPS,
    YIELDS_BLANKS
} Yield;

/* How one kind of job is written as one kind of export. It has `write`, `make` or `compose`. */
typedef struct {
    const JobKind *job; /* NULL for any other */
    const char *ending; /* of its files */
    /* For one file that follows from the job alone. */
    bool (*write)(Text *out, const Job *job, Error *error);
    /* For several files, or with options: it calls batch_add_file for each. */
    bool (*make)(const Batch *batch, Error *error);
    /* For a paper, which is then set as text or as a web page. */
    const Document *(*compose)(const Batch *batch, Error *error);
    Yield yield;
    void (*language)(Text *out, const Program *program); /* of a robot's controller */
} Writer;

/* NULL if this kind of job has no such export. */
const Writer *writer_for(const Job *job, int kind);
const Writer *writer_of(const Job *job, const Export *export);
const char *writer_ending(const Writer *writer, const Export *export);
/* If so, a new path that has no ending is taken for a folder. */
bool writer_fills_folder(const Writer *writer);

/* `words` name it, should it go into a folder. */
void batch_add_file(const Batch *batch, const char *words, const Text *text);
/* The job's name, and that of the one plate or part that is wanted. */
const char *export_title(Arena *arena, const Job *job, const Export *export);
/* A controller knows a program by the name of its file. */
const char *export_robot_file(Arena *arena, const Job *job, const Export *export);
bool export_is_html(const Export *export);

#endif
