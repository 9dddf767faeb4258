/* All pages of the tuning table. They have no include guards:
 * a reader may define TUNABLE to visit each line. */
#include "core/tuning/api.h"
#include "core/tuning/nonsymmetric.h"
#include "core/tuning/pairs.h"
#include "core/tuning/schur.h"
#include "core/tuning/shared.h"
#include "core/tuning/svd.h"
#include "core/tuning/symmetric.h"
