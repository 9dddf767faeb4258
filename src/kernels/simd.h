/* The vectors that kernels are written on. All intrinsics are in these headers. */
#pragma once

#include "kernels/simd/reals.h"
#include "kernels/simd/scalars.h"
#include "kernels/simd/transpose.h"
