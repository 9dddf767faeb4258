"""LAPACK's drivers through ctypes. Each returns the values and a matrix of vectors, or None for those."""

import ctypes

import numpy as np

TYPES = {"s": np.float32, "d": np.float64, "c": np.complex64, "z": np.complex128}
COMPLEX_NAMES = {"sy": "he", "sb": "hb"}


class GaveUpError(Exception):
    pass


class Lapack:
    """One library in one precision."""

    def __init__(self, path, letter):
        self.library, self.letter = ctypes.CDLL(str(path)), letter
        self.scalar, self.is_complex = TYPES[letter], letter in "cz"
        self.real = np.finfo(self.scalar).dtype.type

    def call(self, name, *arguments):
        def in_memory(x):
            if isinstance(x, np.ndarray):
                return x
            return np.array([x], {int: np.int32, float: self.real, str: "S1"}[type(x)])

        if self.is_complex:
            name = COMPLEX_NAMES.get(name[:2], name[:2]) + name[2:]
        held = [in_memory(x) for x in (*arguments, 0)]
        lengths = [ctypes.c_size_t(1)] * 4
        getattr(self.library, f"{self.letter}{name}_")(*(ctypes.c_void_p(x.ctypes.data) for x in held), *lengths)
        if held[-1][0] != 0:
            raise GaveUpError(name)

    def copy(self, a):
        return np.array(a, self.scalar, order="F")

    def empty(self, *shape):
        return np.zeros(shape, self.scalar, order="F")

    def reals(self, count):
        return np.zeros(count, self.real)

    def work(self, length):
        return self.empty(length), length

    def if_complex(self, *arguments):
        return arguments if self.is_complex else ()


def integers(count):
    return np.zeros(count, np.int32)


def symmetric(lapack, request, a, b=None, count=None):
    """`request` is a routine, JOBZ and UPLO, as in "sygvx V L". `count` asks for so many of the least eigenvalues."""
    name, job, part = request.split()
    n, method = len(a), name[4:]
    a, w, found = lapack.copy(a), lapack.reals(n), integers(1)
    z = lapack.empty(n, n) if method in ("x", "r") else a
    length = 2 * n * n + 100 * n
    matrices = (n, a, n) if b is None else (n, a, n, lapack.copy(b), n)
    start = (job,) if b is None else (1, job)
    rwork, iwork = lapack.reals(length), integers(10 * n + 3)
    lengths = (*lapack.if_complex(rwork, length), iwork, len(iwork))
    if method in ("", "d"):
        rest = lengths if method else lapack.if_complex(rwork)
        lapack.call(name, *start, part, *matrices, w, *lapack.work(length), *rest)
        return w, z if job == "V" else None
    tolerance = 2 * float(np.finfo(lapack.real).tiny) if count and method == "x" else 0.0
    selected = (*start, "I" if count else "A", part, *matrices, 0.0, 0.0, 1, count or n, tolerance, found, w, z, n)
    if method == "x":
        lapack.call(name, *selected, *lapack.work(length), *lapack.if_complex(rwork), iwork, integers(n))
    else:
        lapack.call(name, *selected, integers(2 * n), *lapack.work(length), *lengths)
    return w[: found[0]], z[:, : found[0]] if job == "V" else None


def tridiagonal(lapack, name, a, job="V"):
    n = len(a)
    d, e, z = a.diagonal().astype(lapack.real), a.diagonal(-1).astype(lapack.real), lapack.empty(n, n)
    work, length = lapack.work(n * n + 4 * n + 1)
    lapack.call(name, job, n, d, e, z, n, work, *((length, integers(5 * n + 3), 5 * n + 3) if name == "stevd" else ()))
    return d, z if job == "V" else None


def selected_tridiagonal(lapack, name, a, count):
    """`name` is stevx, stevr or stemr."""
    n, found = len(a), integers(1)
    d, e = a.diagonal().astype(lapack.real), np.append(a.diagonal(-1), 0).astype(lapack.real)
    w, z, work = lapack.reals(n), lapack.empty(n, n), (lapack.reals(20 * n), 20 * n, integers(10 * n), 10 * n)
    rest = {
        "stevx": (0.0, found, w, z, n, work[0], work[2], integers(n)),
        "stevr": (0.0, found, w, z, n, integers(2 * n), *work),
        "stemr": (found, w, z, n, n, integers(2 * n), 1, *work),
    }
    lapack.call(name, "V", "I", n, d, e, 0.0, 0.0, 1, count, *rest[name])
    return w[: found[0]], z[:, : found[0]]


def band_storage(lapack, part, a):
    """The width of A, and its band."""
    n, width = len(a), int(max(abs(np.subtract(*np.nonzero(a)))))
    stored = lapack.empty(width + 1, n)
    for k in range(width + 1):
        if part == "L":
            stored[k, : n - k] = a.diagonal(-k)
        else:
            stored[width - k, k:] = a.diagonal(k)
    return width, stored


def band_pair(lapack, part, a, b):
    """sbgv with vectors."""
    n, (ka, ab), (kb, bb) = len(a), band_storage(lapack, part, a), band_storage(lapack, part, b)
    w, z, work = lapack.reals(n), lapack.empty(n, n), (lapack.empty(3 * n), *lapack.if_complex(lapack.reals(3 * n)))
    lapack.call("sbgv", "V", part, n, ka, kb, ab, ka + 1, bb, kb + 1, w, z, n, *work)
    return w, z


def band(lapack, request, a, count=None, q=None):
    """As `symmetric`, for sbev, sbevd and sbevx. The last also fills `q`."""
    name, job, part = request.split()
    n, (width, stored) = len(a), band_storage(lapack, part, a)
    w, z, found = lapack.reals(n), lapack.empty(n, n), integers(1) + n
    work, length = lapack.work(2 * n * n + 7 * n + 1)
    matrix, rwork, iwork = (part, n, width, stored, width + 1), lapack.reals(length), integers(5 * n + 3)
    if name == "sbevx":
        q = lapack.empty(n, n) if q is None else q
        selected = (q, n, 0.0, 0.0, 1, count, 2 * float(np.finfo(lapack.real).tiny), found, w, z, n)
        lapack.call(name, job, "I", *matrix, *selected, work, *lapack.if_complex(rwork), iwork, integers(n))
    elif name == "sbevd":
        lapack.call(name, job, *matrix, w, z, n, work, length, *lapack.if_complex(rwork, length), iwork, len(iwork))
    else:
        lapack.call(name, job, *matrix, w, z, n, work, *lapack.if_complex(rwork))
    return w[: found[0]], z[:, : found[0]] if job == "V" else None


def band_factor(lapack, a):
    q = lapack.empty(*a.shape)
    band(lapack, "sbevx V L", a, 1, q)
    return q


def svd(lapack, name, job, a):
    """The vectors are those on the shorter side."""
    (m, n), k = a.shape, min(a.shape)
    s, u, vh = lapack.reals(k), lapack.empty(m, k), lapack.empty(k, n)
    work = lapack.work(5 * k * k + 70 * k + 4 * max(m, n))
    rwork = lapack.if_complex(lapack.reals(k * (5 * k + 2 * max(m, n) + 17)))
    if name == "gesvdx":
        job = job.replace("S", "V")
        # LAPACK may find more triplets than it is asked for, and writes them all.
        s, u, vh = lapack.reals(4 * k), lapack.empty(m, 4 * k), lapack.empty(4 * k, n)
        selected = (0.0, 0.0, 1, k, 0, s, u, m, vh, 4 * k)
        lapack.call(name, job, job, "I", m, n, lapack.copy(a), m, *selected, *work, *rwork, integers(24 * k))
        return s[:k], None if job == "N" else vh[:k].conj().T if m >= n else u[:, :k]
    jobs, iwork = ((job, job), ()) if name == "gesvd" else ((job,), (integers(8 * k),))
    lapack.call(name, *jobs, m, n, lapack.copy(a), m, s, u, m, vh, k, *work, *rwork, *iwork)
    return s, None if job == "N" else vh.conj().T if m >= n else u


def least_squares(lapack, name, a, b, rcond=0.0):
    """Returns X and the rank."""
    (m, n), rank = a.shape, integers(1)
    x, length = lapack.copy(np.pad(b, (0, max(0, n - m)))), 4 * max(m, n) + 300 * min(m, n) + 3000
    start, work = (m, n, 1, lapack.copy(a), m, x, len(x)), lapack.work(length)
    rest = (rcond or float(np.finfo(lapack.real).tiny), rank, *work, *lapack.if_complex(lapack.reals(length)))
    arguments = {
        "gels": ("N", *start, *work),
        "gelsy": (*start, integers(n), *rest),
        "gelss": (*start, lapack.reals(n), *rest),
        "gelsd": (*start, lapack.reals(n), *rest, integers(50 * n)),
    }
    lapack.call(name, *arguments[name])
    return x[:n], rank[0]


def unpacked(real_parts, imaginary_parts, vectors):
    """The complex eigenpairs that a real routine stores in real arrays."""
    if imaginary_parts is None:
        return real_parts, vectors
    if vectors is not None:
        vectors = vectors.astype(complex)
        for j in np.flatnonzero(imaginary_parts > 0):
            vectors[:, j] += 1j * vectors[:, j + 1]
            vectors[:, j + 1] = vectors[:, j].conj()
    return real_parts + 1j * imaginary_parts, vectors


def general(lapack, name, a, b=None):
    """`name` is geev, gees, ggev or gges. Infinite eigenvalues come back as Inf."""
    n, has_vectors = len(a), name.endswith("ev")
    alpha, imaginary = lapack.empty(n), None if lapack.is_complex else lapack.reals(n)
    beta, v, none = np.ones(n, lapack.scalar), lapack.empty(n, n), lapack.empty(1)
    values = (alpha,) if imaginary is None else (alpha, imaginary)
    matrices = (n, lapack.copy(a), n) if b is None else (n, lapack.copy(a), n, lapack.copy(b), n)
    work = (*lapack.work(100 * n + 16), *lapack.if_complex(lapack.reals(8 * n)))
    arguments = {
        "geev": ("N", "V", *matrices, *values, none, 1, v, n, *work),
        "gees": ("N", "N", none, *matrices, 0, *values, none, 1, *work, none),
        "ggev": ("N", "V", *matrices, *values, beta, none, 1, v, n, *work),
        "gges": ("N", "N", "N", none, *matrices, 0, *values, beta, none, 1, none, 1, *work, none),
    }
    lapack.call(name, *arguments[name])
    alpha, vectors = unpacked(alpha, imaginary, v if has_vectors else None)
    return np.where(beta == 0, np.inf, alpha.astype(complex) / np.where(beta == 0, 1, beta)), vectors
