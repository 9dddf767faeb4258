/* The vectors that kernels are written on. All intrinsics are in these headers. */
#pragma once

#include "simd/reals.h"
#include "simd/scalars.h"
#include "simd/totals.h"
#include "simd/transpose.h"
