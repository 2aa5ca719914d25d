/* What all screens share: the terminal, the open job and the way to change it.
 *
 * The shop and the job are copies, and hold no lock. They are replaced whenever anything changes,
 * so a screen keeps ids and texts of its own, and no pointer into them beyond `generation`. */
#ifndef FITUP_SCREEN_APP_H
#define FITUP_SCREEN_APP_H

#include "tui/command/command.h"
#include "tui/widget/tty.h"

typedef struct Screen Screen;

typedef struct {
    Session *session;
    Tty tty;
    Screen *top;
    bool ending;      /* every screen is to close at once */
    bool interrupted; /* every screen is to close, but a filled form may ask first */

    Arena *data;
    Job *shop, *job; /* the job is NULL at home */
    int generation;
    const char *state;       /* of both, as the store had them */
    int shop_step, job_step; /* their revisions when they were opened */
    bool skeleton;           /* designs are drawn without their detail */

    char message[sizeof((Error){0}).message]; /* shown until the next key */
    bool message_is_error;
    Handle made;  /* by the last command */
    int made_job; /* the id of the last job that it worked on */
} App;

/* Loads the shop, and the job with this id unless that is 0. Keeps the old ones if it fails. */
bool app_load(App *app, int job, Error *error);
/* Loads them again, and says so if it cannot. */
void app_reload(App *app);
/* The same, if another terminal has changed them. */
void app_look_round(App *app);
/* Waits for its turn to write, and brings them up to date. They then stay current until
 * app_command or app_end_turn. */
bool app_take_turn(App *app, Error *error);
void app_end_turn(App *app);
Display app_display(const App *app);

void app_say(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_complain(App *app, const Error *error);
/* Complains on a read-only terminal, so that no question is asked in vain. */
bool app_may_change(App *app);

/* The open job's name, if the command takes one, and then that of the record with this id. */
Words app_words(const App *app, Arena *arena, const Command *command, int subject);
/* Runs a command as one transaction, says what it has to say, and reloads. */
bool app_command(App *app, const Command *command, Words words, Error *error);
/* The same for a command that needs no more words than app_words gives. Complains if it fails. */
bool app_run(App *app, const Command *command, int subject);

/* Tables that come straight from the database. NULL, with a complaint, on failure. */
Table *app_jobs(App *app, Arena *arena, JobState state);
Table *app_history(App *app, Arena *arena, const Job *job);
Table *app_effects(App *app, Arena *arena, const Job *job, int step);
/* Empty, with a complaint, on failure. */
Findables app_catalogue(App *app, Arena *arena);

#endif
