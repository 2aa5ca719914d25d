#include "core/kernel/bridge/bridge.hpp"

#include <Standard_Failure.hxx>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <unistd.h>

static void serve(int count, char **words, std::FILE *reply)
{
    if (count == 2 && (!std::strcmp(words[1], "read") || !std::strcmp(words[1], "mesh")))
        read_step(words[1][0] == 'm', reply);
    else if (count == 2 && !std::strcmp(words[1], "write"))
        write_step(reply);
    else
        throw Refusal("fitup-kernel is for fitup to start");
}

int main(int count, char **words)
{
    // Open CASCADE chatters on standard output, so the reply gets that to itself.
    std::FILE *reply = fdopen(dup(STDOUT_FILENO), "w");
    if (!reply || !std::freopen("/dev/null", "w", stdout))
        return 1;
    std::ios::sync_with_stdio(false);
    try {
        serve(count, words, reply);
        std::fputs("end\n", reply);
    } catch (const Standard_Failure &failure) {
        std::fprintf(reply, "\nrefused the geometry kernel failed (%s)\n",
                     failure.DynamicType()->Name());
    } catch (const std::exception &refusal) {
        std::fprintf(reply, "\nrefused %s\n", refusal.what());
    }
    // Nobody need wait while Open CASCADE tidies up.
    std::_Exit(std::fclose(reply) != 0);
}
