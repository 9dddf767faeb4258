/* The tuning table's page for src/nonsymmetric: TUNABLE(name, value, value when shrunk for tests). */
#include "core/tuning.h"

/* From this order on, balancing first compares all norms in one pass. */
TUNABLE(tuned_norm_survey_from, 24, 3);

/* The columns in a panel of the Hessenberg reduction, and the least order that repays a padded copy. */
TUNABLE(tuned_hessenberg_panel, 16, 2);
TUNABLE(tuned_padded_hessenberg_from, 12, 3);
/* The rows above get their reflectors after a run of so many columns. */
TUNABLE(tuned_hessenberg_run, 128, 5);

/* A driver whose matrix has fewer reals in a column stays on one thread, whose cache holds it. */
TUNABLE(tuned_schur_threads_from, 400, 0);
/* Up to this order, a driver gathers Q while it reduces. */
TUNABLE(tuned_gathered_basis_order, 24, 4);

/* Up to this order the shifts are LAPACK's, and so is the order of the eigenvalues. */
TUNABLE(tuned_plain_shift_order, 75, 5);
/* Problems up to this order are left to the Francis iteration. */
TUNABLE(tuned_francis_order, 180, 6);
/* From this order on, a padded copy costs that iteration no more than 1%. */
TUNABLE(tuned_copied_francis_from, 32, 4);
/* Within a larger problem, a block up to this order is one deflation window; at most the Francis order. */
TUNABLE(tuned_last_window, 120, 5);
/* The percentage of a window that may fail to deflate, in a row, before the search ends. */
TUNABLE(tuned_patience_percent, 30, 50);
/* A deflation window's order, as a percentage of the problem's to the power 3/4. */
TUNABLE(tuned_window_percent, 62, 80);
/* The same on many threads. */
TUNABLE(tuned_shared_window_percent, 30, 80);
/* Of a window's order: the shifts of a sweep, and the deflations beyond which the sweep is skipped. */
TUNABLE(tuned_shift_percent, 80, 90);
TUNABLE(tuned_sweep_skip_percent, 20, 30);
/* The most bulges in a chain and the fewest steps of a stage; half as many if they are complex. */
TUNABLE(tuned_chain_bulges, 40, 4);
TUNABLE(tuned_shortest_stride, 96, 6);

/* Eigenvectors are transformed back in batches, solved for in groups, and substituted in tiles; each at
 * least 2. Small batches do without a triangular product. */
TUNABLE(tuned_vector_batch, 384, 11);
TUNABLE(tuned_vector_group, 64, 4);
TUNABLE(tuned_substitution_tile, 24, 3);
TUNABLE(tuned_small_back_transform, 32, 6);

/* The order of a tile of the Sylvester equation, at least 3. */
TUNABLE(tuned_sylvester_tile, 12, 3);
