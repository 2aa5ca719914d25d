/* Reads a whole stream into the test arena. */
#ifndef FITUP_TESTS_STREAM_H
#define FITUP_TESTS_STREAM_H

#include "core/base/decode.h"

#include <stdio.h>

/* Everything from its start, with a zero byte after it. Closes the stream. */
Bytes stream_take(FILE *stream);

#endif
