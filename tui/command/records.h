/* Adding, changing and deleting records, for the command table to use with any schema. */
#ifndef FITUP_COMMAND_RECORDS_H
#define FITUP_COMMAND_RECORDS_H

#include "tui/command/command.h"

bool record_add(Call *call, Error *error);
bool record_set(Call *call, Error *error);
bool record_delete(Call *call, Error *error);
/* Refuses a change that names nothing to change. */
bool record_check_words(const Call *call, Error *error);

/* For a command that has added or changed one. Scripts are not told of each. */
void record_announce(Call *call, const char *done, const Schema *schema, const void *record);

/* What else a delete would take with it or move, in a sentence; "" for nothing.
 * It lives in the job's arena. */
const char *record_consequences(Job *job, Handle record);

typedef struct {
    Answer confirm;
} Confirmation;

extern const Field confirmation_fields[1];

#define ADD_COMMAND(word, schema, target_, title_, help_)                                        \
    {                                                                                            \
        word " add", title_, help_, target_, ACCESS_WRITE, .edits = &(schema), .run = record_add \
    }
#define SET_COMMAND(word, schema, target_, title_, help_)                                          \
    {                                                                                              \
        word " set", title_, help_, target_, ACCESS_WRITE, &(schema), &(schema), .run = record_set \
    }
#define DELETE_COMMAND(word, schema, target_, title_, help_)                             \
    {                                                                                    \
        word " delete", title_, help_, target_, ACCESS_WRITE, &(schema),                 \
            .arguments = FIELDS(confirmation_fields, Confirmation), .run = record_delete \
    }

#endif
