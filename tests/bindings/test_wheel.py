"""The wheel of tools/build-wheel stands alone."""

import re
from importlib import metadata

import libqr
from programs import ROOT, needed, run, symbols

LIBRARY = libqr._native.library()._name


def test_one_wheel_serves_every_python():
    tags = re.findall(r"Tag: (.*)", metadata.distribution("libqr").read_text("WHEEL"))
    assert len(tags) == 1 and tags[0].startswith("py3-none-manylinux_2_28_")


def test_it_needs_only_glibc_2_28():
    assert all(re.match(r"lib(c|m|dl|pthread)\.|ld-", name) for name in needed(LIBRARY))
    headers = run("objdump", "--private-headers", LIBRARY).stdout
    assert max(map(int, re.findall(r"GLIBC_2\.(\d+)", headers))) <= 28 and "PATH" not in headers


def test_it_cannot_take_a_lapacks_place_by_accident():
    assert all(name.startswith("qr_") for name in symbols(LIBRARY))


def test_it_carries_its_types_and_licences():
    assert {"py.typed", "LICENSE", "LICENSE-LAPACK"} <= {path.name for path in metadata.files("libqr")}


def test_the_versions_agree():
    julias = re.search(r'version = "(.*)"', (ROOT / "src/bindings/julia/Project.toml").read_text())[1]
    assert metadata.version("libqr") == libqr.__version__ == julias
