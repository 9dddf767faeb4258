/* The tuning table's page for src/pairs: TUNABLE(name, value, value when shrunk for tests). */
#include "core/tuning.h"

/* A pencil with fewer reals in a column stays on one thread, whose cache holds it. */
TUNABLE(tuned_pencil_threads_from, 280, 5);

/* The Hessenberg-triangular reduction goes by panels from this order on,
 * and scales rotations from the next. */
TUNABLE(tuned_pencil_panels_from, 40, 5);
TUNABLE(tuned_pencil_scaled_from, 64, 8);
/* A panel has this many columns, and one more for every `ratio` that remain, within the limit. */
TUNABLE(tuned_pencil_panel, 12, 3);
TUNABLE(tuned_pencil_panel_ratio, 24, 8);
TUNABLE(tuned_pencil_panel_limit, 48, 12);
/* From this order of its trailing part on, A too waits for the end of a panel. */
TUNABLE(tuned_pencil_postponed_from, 160, 9);
/* So many threads share a panel of the third width, while this order is left, in blocks of so many rows. */
TUNABLE(tuned_pencil_sharing_threads, 6, 3);
TUNABLE(tuned_pencil_shared_from, 240, 20);
TUNABLE(tuned_pencil_shared_panel, 20, 4);
TUNABLE(tuned_pencil_block_rows, 48, 16);
/* The waves of rotations that visit a strip together. */
TUNABLE(tuned_pencil_stretch, 256, 7);

/* Up to this order the shifts are not refined, so that most real pencils get their eigenvalues in LAPACK's
 * order. SciPy's tests count on that. */
TUNABLE(tuned_plain_pencil_shift_order, 24, 4);
/* Pencils below this order take one bulge at a time. Within a larger one, so do blocks below the second
 * order, which is no higher, each as one deflation window. */
TUNABLE(tuned_qz_multishift_from, 144, 9);
TUNABLE(tuned_qz_swept_from, 96, 8);
/* The deflation window of a block of order n has about sqrt(n * area) rows, within the limit. */
TUNABLE(tuned_qz_window_area, 5, 2);
TUNABLE(tuned_qz_window_limit, 160, 10);
/* The search for deflations ends once this many rows have failed. */
TUNABLE(tuned_qz_misses, 10, 3);
/* Percentages of the window: deflations that make a sweep needless, and shifts in a sweep. */
TUNABLE(tuned_qz_enough_percent, 15, 30);
TUNABLE(tuned_qz_shift_percent, 76, 70);
/* A chain in a block of order n has about sqrt(n * percent / 100) bulges, within the limit. */
TUNABLE(tuned_qz_chain_percent, 60, 10);
TUNABLE(tuned_qz_chain_limit, 16, 2);

/* Eigenvectors that are solved for together, and the order of the diagonal tiles. */
TUNABLE(tuned_pencil_vector_panel, 48, 5);
TUNABLE(tuned_pencil_vector_tile, 24, 3);
