#include "tui/command/meter.h"

#include "core/base/text.h"
#include "tui/command/system.h"

#include <stdio.h>

/* In seconds. */
#define MOMENT 0.3
#define BETWEEN_LOOKS 0.1

static void show(Meter *meter, const char *doing, double share)
{
    static const char bar[] = "####################";
    int width = (int)sizeof bar - 1;
    char line[sizeof meter->line];
    snprintf(line, sizeof line, "[%-*.*s] %s", width, (int)(CLAMP(share, 0, 1) * width), bar,
             doing);
    if (string_equal(line, meter->line))
        return;
    snprintf(meter->line, sizeof meter->line, "%s", line);
    meter->show(meter->owner, line);
}

static bool tell(void *watcher, const char *doing, double share)
{
    Meter *meter = watcher;
    double time = steady_seconds();
    if (meter->due == 0) {
        meter->due = time + MOMENT;
        if (meter->begin)
            meter->begin(meter->owner);
    }
    if (time < meter->due)
        return true;
    if (meter->is_stopped(meter->owner))
        return false;
    meter->due = time + BETWEEN_LOOKS;
    show(meter, doing, share);
    return true;
}

const Progress *meter_start(Meter *meter)
{
    meter->progress = (Progress){tell, meter};
    meter->due = 0;
    meter->line[0] = '\0';
    return &meter->progress;
}
