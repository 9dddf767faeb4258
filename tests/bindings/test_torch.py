"""PyTorch's stacks give what its own kernels give. It is large, so only `tools/long-run frameworks` runs this."""

import re
from functools import partial

import libqr
import pytest
from arrays import stack_of
from scripts import python, reached

torch = pytest.importorskip("torch")
la = torch.linalg

SQUARE = [la.eigh, partial(la.eigh, UPLO="U"), la.eigvalsh, la.eig, la.eigvals]
GENERAL = [la.svd, partial(la.svd, full_matrices=False), la.svdvals]
GENERAL += [partial(la.qr, mode=mode) for mode in ("reduced", "complete", "r")]
GENERAL += [lambda a, d=d: la.lstsq(a, a.flip(0)[..., :2], driver=d) for d in ("gels", "gelsy", "gelsd", "gelss")]
GENERAL += [lambda a: la.lstsq(a, a.flip(0)[..., 0], driver="gelsd")]
CASES = [(solve, (4, 4)) for solve in SQUARE] + [(solve, shape) for solve in GENERAL for shape in ((6, 3), (3, 6))]


def tensor(shape, dtype="d"):
    return torch.from_numpy(stack_of(shape, dtype) / 9)


def parts(results):
    return list(results) if isinstance(results, tuple) else [results]


def compare(call, is_batched=True):
    """With PyTorch's own kernels, which call LAPACK for each matrix."""
    with libqr.enabled(batches=False):
        theirs = parts(call())
    assert not any(name.startswith("qr_") for name in reached())
    with libqr.enabled():
        ours = parts(call())
    assert any(name.startswith("qr_") for name in reached()) == is_batched
    for x, y in zip(ours, theirs, strict=True):
        tolerance = 2e-3 if x.dtype in (torch.float32, torch.complex64) else 1e-9
        torch.testing.assert_close(x, y, rtol=tolerance, atol=tolerance, check_stride=True, equal_nan=True)


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize(("solve", "shape"), CASES)
def test_values_and_strides(solve, shape, dtype):
    a = tensor((3, 1, 7, *shape), dtype)
    for given in (a, a.mT.contiguous().mT, a.transpose(0, 2), a[:1].expand_as(a), a.conj()):
        compare(partial(solve, given))
    compare(partial(solve, a[0, 0, 0]), is_batched=False)


@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize(
    "solve", [la.eigh, la.eigvalsh, la.eig, la.svdvals, la.svd, la.qr, lambda a: la.lstsq(a, a.mT)[0]]
)
def test_gradients_and_vmap(solve, dtype):
    a = tensor((20, 4, 4), dtype)

    def loss(x):
        return sum((part.abs() ** 3).sum() for part in parts(solve(x)))

    def backward():
        x = a.clone().requires_grad_()
        loss(x).backward()
        return x.grad

    compare(backward)
    compare(lambda: torch.func.jvp(loss, (a,), (a.flip(0),)))
    compare(lambda: torch.vmap(solve)(a))
    if dtype == "d":  # PyTorch cannot map the gradient of a complex SVD
        compare(lambda: torch.vmap(torch.func.grad(loss))(a))


def test_out():
    a = tensor((20, 4, 4))
    compare(lambda: la.eigh(a, out=(a.new_empty(20, 4), a.new_empty(20, 4, 4))), is_batched=False)
    with libqr.enabled():
        assert la.eigh(a)[1].resize_(1000).shape == a.clone().resize_(1000).shape


@pytest.mark.parametrize("driver", ["gelsy", "gelsd"])
def test_members_of_low_rank_get_their_drivers_answer(driver):
    a, b = tensor((20, 6, 3)), tensor((20, 6, 2))
    a[3, :, 0], a[7, :, 1] = 0, 1e-9 * a[7, :, 1]
    compare(lambda: la.lstsq(a, b, driver=driver)[1:])
    compare(lambda: la.lstsq(a[4:], b[4:], driver=driver))
    compare(lambda: a @ la.lstsq(a, b, driver=driver)[0])


@pytest.mark.parametrize(
    "call",
    [
        lambda a: la.eigh(a[..., :3]),
        lambda a: la.eigh(a, "X"),
        lambda a: la.eigh(a.half()),
        lambda a: la.qr(a, "thin"),
        lambda a: la.svd(a, driver="gesvd"),
        lambda a: la.svd(a.index_fill(0, torch.tensor(5), torch.nan)),
        lambda a: la.eig(a.index_fill(0, torch.tensor(5), torch.inf)),
        lambda a: la.lstsq(a, a.float()),
        lambda a: la.lstsq(a, a[:, :3]),
        lambda a: la.lstsq(
            a.index_fill(0, torch.tensor(5), 0).triu(-3).index_fill(2, torch.tensor(1), 0), a, driver="gels"
        ),
    ],
)
def test_errors_are_pytorchs(call):
    a = tensor((20, 4, 4))
    with pytest.raises(RuntimeError) as theirs:
        call(a)
    with libqr.enabled(), pytest.raises(theirs.type, match=re.escape(str(theirs.value))):
        call(a)


def test_compile():
    def normals(x):
        w, v = la.eigh(x.mT @ x)
        return w, v, la.svd(x)[0]

    a = tensor((20, 5, 3))
    compiled = torch.compile(normals, backend="aot_eager", fullgraph=True)
    compare(lambda: compiled(a))
    graphs, eager_part = [], torch.compiler.disable(normals, recursive=False)
    compiled = torch.compile(lambda x: eager_part(x)[0], backend=lambda graph, _: graphs.append(graph) or graph)
    compare(lambda: compiled(a))
    assert not graphs


def test_the_switch_is_silent_and_is_undone():
    done = python("""
        import libqr
        libqr.enable()
        import torch
        a = torch.eye(3).repeat(20, 1, 1)
        torch.linalg.eigh(a)
        assert "torch" in libqr.status().batched and list(libqr.report(reset=True).routines) == ["qr_eigh_batch_s"]
        libqr.disable()
        torch.linalg.eigh(a)
        assert not libqr.report().routines and "_torch.py" not in torch._C._dispatch_dump("aten::_linalg_eigh")
    """)
    assert done.stderr == ""
