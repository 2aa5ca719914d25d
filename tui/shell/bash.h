/* Tab completion in bash: help/fitup.bash asks, and the shell's own completion answers. */
#ifndef FITUP_SHELL_BASH_H
#define FITUP_SHELL_BASH_H

/* `typed` is bash's line, up to the cursor. Prints a line for each thing that could replace the
 * word that bash sees there, quoted as it needs. It changes nothing. Gives the exit status. */
int bash_complete(const char *typed);

#endif
