"""JAX's stacks give what jaxlib's own kernels give."""

from functools import partial

import libqr
import numpy as np
import pytest
from arrays import stack_of
from scripts import python, reached

jax = pytest.importorskip("jax")
jax.config.update("jax_enable_x64", True)
la = jax.numpy.linalg


def each_way(a, tall):
    eigenpairs = [jax.lax.linalg.eigh(a, lower=lower, symmetrize_input=False) for lower in (True, False)]
    return eigenpairs, [(la.svd(x), la.svd(x, full_matrices=False), la.svdvals(x)) for x in (tall, tall.mT)]


def compare(function, *arguments):
    """With the same compiled function while batches are off, when jaxlib calls LAPACK for each matrix."""
    function = jax.jit(partial(function))
    with libqr.enabled():
        ours = jax.block_until_ready(function(*arguments))
    assert any(name.startswith("qr_") for name in reached())
    with libqr.enabled(batches=False):
        theirs = jax.block_until_ready(function(*arguments))
    assert not any(name.startswith("qr_") for name in reached())
    for x, y in zip(jax.tree.leaves(ours), jax.tree.leaves(theirs), strict=True):
        tolerance = 2e-3 if x.dtype.char in "fF" else 1e-9
        np.testing.assert_allclose(x, y, rtol=tolerance, atol=tolerance)


@pytest.mark.parametrize("dtype", "fdFD")
def test_values(dtype):
    compare(each_way, stack_of((2, 19, 4, 4), dtype), stack_of((2, 19, 6, 3), dtype))


@pytest.mark.parametrize("dtype", "dF")
def test_a_member_that_is_not_finite_is_left_to_jaxlib(dtype):
    a, tall = stack_of((19, 2, 2), dtype), stack_of((19, 6, 3), dtype)
    a[5, 0, 0] = tall[7, 2, 1] = np.nan
    compare(each_way, a, tall)


@pytest.mark.parametrize("solve", [la.eigh, partial(la.svd, full_matrices=False)])
def test_gradients_under_vmap(solve):
    def loss(x):
        return sum((abs(part) ** 3).sum() for part in solve(x))

    compare(jax.vmap(jax.value_and_grad(loss)), stack_of((19, 4, 4), "D"))


def test_an_export_needs_no_libqr():
    with libqr.enabled():
        text = jax.export.export(jax.jit(partial(la.eigh)))(np.ones((5, 3, 3))).mlir_module()
    assert "lapack_dsyevd_ffi" in text and "qr_bindings" not in text


def test_before_the_import_and_after_disable():
    done = python(
        """
        import libqr
        libqr.enable()
        import jax.numpy as jnp
        a = jnp.ones((20, 3, 3))
        jnp.linalg.eigh(a)[0].block_until_ready()
        assert "jax" in libqr.status().batched and list(libqr.report(reset=True).routines) == ["qr_eigh_batch_s"]
        libqr.disable()
        assert abs(jnp.linalg.eigh(a)[0][:, 2] - 3).max() < 1e-5 and not libqr.report().routines
    """,
        JAX_PLATFORMS="cpu",
    )
    assert done.stderr == ""
