#include "tui/screen/menus.h"
ExitStatus menus_run(Session *s)
{
    (void)s;
    return 0;
}
