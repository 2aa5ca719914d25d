/* What a mold maker looks up with no job open. All is static. */
#ifndef FITUP_MACHINING_TOPICS_H
#define FITUP_MACHINING_TOPICS_H

#include "core/job/topic.h"

extern const Topic functional_topic, atomic_topic, thread_topic, fit_topic;

#endif
