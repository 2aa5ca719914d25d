/* The words of a command line, as scripts and the shell spell them.
 * Results live in the arena or Text that was passed.
 *
 * Blanks part words, and # at the start of a word begins a comment. A quote opens only at the
 * start of a word or after its first =, so that 1/2" needs no escape. Inside double quotes a
 * backslash escapes " and \, and \xNN is a byte; single quotes take everything as it stands. */
#ifndef FITUP_FORMAT_WORDS_H
#define FITUP_FORMAT_WORDS_H

#include "core/base/error.h"
#include "core/base/text.h"

typedef struct {
    const char *key; /* NULL for a word that is not key=value */
    const char *value;
    bool quoted; /* so it is never an option, whatever it looks like */
} Word;

typedef LIST(Word) Words;

bool words_split(Arena *arena, const char *line, Words *words, Error *error);

/* A word that the Unix shell has already unquoted. */
Word word_from_argument(Arena *arena, const char *argument);

/* Names a record by its id, whatever records are called. */
Word word_for_id(Arena *arena, const char *key, int id);
/* NULL if the key is not among them. */
const char *words_value(const Words *words, const char *key);

/* Adds the word so that words_split reads it back unchanged. */
void word_write(Text *out, Word word);
const char *words_join(Arena *arena, const Words *words);

#endif
