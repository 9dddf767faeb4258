/* The tuning table's page for batches and polynomial roots: TUNABLE(name, value, value when shrunk). */
#include "core/tuning.h"

/* Batches of matrices with up to this many reals are solved across vector lanes. */
TUNABLE(tuned_batch_reals, 1250, 100);

/* From this degree the factored companion matrix is faster than the dense one. */
TUNABLE(tuned_factored_degree, 64, 3);
/* Up to this degree, a polynomial that the dense solver does more accurately is worth its n^2 memory. */
TUNABLE(tuned_dense_degree_limit, 3000, 3000);
/* A sweep chases one bulge for every so many rows. */
TUNABLE(tuned_rows_per_core_bulge, 20, 5);
