/* The one command table. Every action is declared once; the command line, scripts, the shell with
 * its completion, forms, menus and the reference all come from that. Declarations are static. */
#ifndef FITUP_COMMAND_COMMAND_H
#define FITUP_COMMAND_COMMAND_H

#include "core/job/script.h"
#include "core/job/topic.h"
#include "tui/command/options.h"

/* What a command works on. The job's name is its first word. */
typedef enum {
    ON_NOTHING,
    ON_SHOP,
    ON_JOB
} Target;

typedef struct Call Call;

typedef struct Command {
    const char *name;  /* one word or two */
    const char *title; /* in menus; NULL keeps it out of them */
    const char *help;
    Target target;
    Access access;
    /* Each is optional. The record that it works on is named next after the job. */
    const Schema *subject;
    const Schema *edits; /* its other words are the fields of this schema... */
    Fields arguments;    /* ...or these */
    const char *usage;   /* ...or what this says, which it reads itself */
    bool (*run)(Call *call, Error *error);
    /* Optional: a job that is not there is made, of the kind that these words are for. */
    const JobKind *(*makes)(const Words *words);
    bool shows_job;          /* it makes one, which its form draws beforehand */
    bool copies;             /* it edits a copy of its subject, and so needs no words */
    const Schema *chart;     /* the shop's chart that it is one of the verbs of */
    const char *const *asks; /* optional: the only keys that its form shows; NULL ends them */
    const Topic *topic;      /* that it looks up, and whose question its words are */
} Command;

/* One use of a command. */
struct Call {
    const Command *command;
    Session *session;
    Arena *arena;
    Job *job;
    Record *subject;
    Words words;     /* after the job and the subject */
    void *arguments; /* read and evaluated */
};

typedef LIST(const Command *) Commands;

Commands commands_all(Arena *arena);
const Command *command_named(const char *name);
/* The command that the words begin with, and how many of them its name takes. NULL on failure. */
const Command *command_find(Arena *arena, const Words *words, size_t *used, Error *error);
/* Whether one that works on a job is meant for this kind. */
bool command_suits(const Command *command, const Job *job);
/* It, or its namesake that is meant for this kind; NULL if there is neither. */
const Command *command_for(const Command *command, const Job *job);
/* Those of `edits`, or else its own arguments. */
const Fields *command_fields(const Command *command);
/* "plate set JOB PLATE [key=value...]" */
const char *command_usage(Arena *arena, const Command *command);

/* Runs a command on the words after its name. It joins the session's transaction. */
bool command_call(Session *session, const Command *command, Words words, Error *error);
/* Finds the command too, and obeys --format and -o. */
bool command_request(Session *session, const Request *request, Error *error);
/* Runs every line of a script, in UTF-8. An error gives its line. */
bool command_script(Session *session, const char *text, Error *error);
bool command_statements(Session *session, const Script *script, Error *error);

/* The groups of the table, each from the file of its name. A NULL name ends each. */
extern const Command job_commands[], param_commands[], weld_commands[], subassembly_commands[],
    order_commands[], mold_commands[], design_commands[], fitting_commands[], plan_commands[],
    lookup_commands[], view_commands[], inspect_commands[], recognize_commands[],
    reconstruct_commands[], drawing_commands[], toolpath_commands[], level_commands[],
    import_commands[], export_commands[], script_commands[], library_commands[], shop_commands[],
    backup_commands[], chart_commands[], topic_commands[], help_commands[];

#endif
