// fitup-kernel: a thin bridge to Open CASCADE, with no knowledge of features or jobs.
// core/kernel/brep.h and recipe.h describe what it says and is told.
// A failure is a Refusal, whose words go to the user.
#ifndef FITUP_KERNEL_BRIDGE_HPP
#define FITUP_KERNEL_BRIDGE_HPP

#include <cstdio>
#include <stdexcept>

using Refusal = std::runtime_error;

// Without one, the volume of a solid with splines among its edges is out by some per cent.
constexpr double VOLUME_PRECISION = 1e-7;

// The file, or the recipe, comes on standard input.
void read_step(bool meshed, std::FILE *reply);
void write_step(std::FILE *reply);

#endif
