/* Bytes from a stream or in an encoding. They live in the test arena. */
#ifndef FITUP_TESTS_STREAM_H
#define FITUP_TESTS_STREAM_H

#include "core/base/decode.h"

#include <stdio.h>

/* Everything from its start, with a zero byte after it. Closes the stream. */
Bytes stream_take(FILE *stream);

/* From UTF-8 to an encoding that iconv knows, with a zero byte after it. */
Bytes encoded(const char *text, const char *encoding);

#endif
