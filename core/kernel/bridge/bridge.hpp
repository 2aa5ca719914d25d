// fitup-kernel: a thin bridge to Open CASCADE, with no knowledge of features or jobs.
// core/kernel/brep.h describes what it says. A failure is a Refusal, whose words go to the user.
#ifndef FITUP_KERNEL_BRIDGE_HPP
#define FITUP_KERNEL_BRIDGE_HPP

#include <cstdio>
#include <stdexcept>

using Refusal = std::runtime_error;

void read_step(const char *path, bool meshed, std::FILE *reply);

#endif
