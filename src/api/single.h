/* What the functions on Hermitian matrices share. */
#pragma once

#include "core/matrix.h"

/** working_copy for the lower triangle alone. */
matrix copy_of_lower(matrix a, matrix output, arena *scratch) QR_GENERIC(copy_of_lower);
