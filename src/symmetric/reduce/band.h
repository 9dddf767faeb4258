/* Kernels of the reduction to tridiagonal form by way of a band;
 * symmetric/reduce/two_stage.c has the mathematics. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** The subdiagonals of the band, and the order of a tile: three vecs of the widest kind, or six. */
enum { BAND = sizeof(scalar) == 4 ? 48 : 24, TILE_ENTRIES = BAND * BAND };

/** A <- A - V W^H - W V^H on one triangle, and then Y^H <- Y^H + X^H A. V, W, X and Y have BAND columns. They
 *  come as tiles that start on cache lines, a tile for each BAND rows, with zeros after the last row. */
typedef struct {
    triangle part;
    matrix a;
    const scalar *pending; /* the tiles of V and of W in turn; NULL for no update */
    const scalar *x_adjoint;
    scalar *y_adjoint;
    const int *y_places; /* where each of its tiles lies */
} two_sided_pass;

/** Makes the pass on some tiles of column j and on their mirror images. Meanwhile it fetches the first of
 * those rows in the next column. */
void pass_tile_column(const two_sided_pass *pass, index_range rows, idx j) QR_KERNEL(pass_tile_column);

/** A band matrix is a view in which only the entries with -BAND < i - j < 2 BAND exist. BAND more rows and
 *  columns of zeros follow the last. A column's entries are contiguous, and the next column's follow at once,
 *  so the leading dimension is one less than their number. A wider band is laid out alike. For BAND = 2:
 *
 *      d u            d, b: the diagonal and the band
 *      b d u          u: its mirror image, as far as a square on the diagonal needs it
 *      b b d u        x: room for bulges
 *      x b b d
 *        x b b  */
enum { BAND_LD = 3 * BAND - 1 };

/** Step `step` of the sweep that reduces column `sweep`. It changes BAND rows from sweep + 1 + step BAND on.
 * A reflector is BAND scalars with tau in place of the 1. The previous step's may be where this one's goes.
 * LAPACK: xSB2ST_KERNELS. */
void chase_band_bulge(const matrix *band, idx sweep, idx step, const scalar *previous, scalar *reflector)
    QR_KERNEL(chase_band_bulge);

/** The same with the width that the band's layout has, a multiple of 4 and of the lanes. It needs no mirror
 * image, and `room` for two reflectors. */
void chase_wide_bulge(const matrix *band, idx sweep, idx step, const scalar *previous, scalar *reflector,
                      scalar *room) QR_KERNEL(chase_wide_bulge);
