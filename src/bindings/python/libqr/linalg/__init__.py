"""libqr's own functions, with the arguments and results of their namesakes in NumPy and SciPy.

They need no `enable`. Each takes a matrix or a stack of shape (..., m, n) in any layout, leaves it unchanged, and
computes without the GIL. A matrix in a stack gets the answer that it gets alone, and two stacks broadcast. Integers
become float64. A NaN or an infinity raises `numpy.linalg.LinAlgError`, which names the entry. SciPy's `overwrite_a`,
`overwrite_b` and `check_finite` are accepted, and change nothing.
"""

from libqr.linalg._elementary import lr_step, qr_step, roots
from libqr.linalg._general import eig, eigvals
from libqr.linalg._generalized import gsvd, gsvdvals
from libqr.linalg._hermitian import eigh, eigvalsh
from libqr.linalg._least_squares import lstsq, pinv
from libqr.linalg._orthogonal import qr
from libqr.linalg._schur import ordqz, qz, schur
from libqr.linalg._singular import matrix_rank, svd, svdvals

__all__ = [
    "eig",
    "eigh",
    "eigvals",
    "eigvalsh",
    "gsvd",
    "gsvdvals",
    "lr_step",
    "lstsq",
    "matrix_rank",
    "ordqz",
    "pinv",
    "qr",
    "qr_step",
    "qz",
    "roots",
    "schur",
    "svd",
    "svdvals",
]
