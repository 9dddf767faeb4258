/* The unblocked QR factorisation of a tall panel, with its rows shared among tasks. */
#pragma once

#include "core/matrix.h"

/** Does what factor_qr_unblocked does. Returns false, with nothing changed, if the panel is too wide or too
 *  small to gain from it, or if there is no room. */
bool factor_shared_panel(matrix a, scalar *tau) QR_GENERIC(factor_shared_panel);
