# Builds and tests on the systems themselves, where .ci/run has Wine and qemu, and no macOS.
# This workflow has not yet run.
name: Native

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  python:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, ubuntu-24.04-arm, windows-2025, macos-15, macos-15-intel]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    env:
      OPENBLAS_NUM_THREADS: 2
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python -m pip install . --requirement tests/system/wheels.txt
      - run: python -m pytest tests/bindings/test_platforms.py tests/bindings/test_linalg.py
      - run: python tests/bindings/numpy_suite.py scipy.linalg
        if: runner.os != 'macOS'

  library:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: ubuntu-24.04, shell: bash}
          - {system: ubuntu-24.04-arm, shell: bash}
          - {system: macos-15, shell: bash}
          - {system: macos-15-intel, shell: bash}
          # Windows would have to find room for the terabytes that these tests reserve and never touch.
          - {system: windows-2025, shell: "msys2 {0}", left_out: contract_memory|huge_strides}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v4
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes libcmocka-dev libopenblas-dev ninja-build
      - if: runner.os == 'macOS'
        run: |
          brew install cmocka ninja openblas
          echo "CMAKE_PREFIX_PATH=$(brew --prefix openblas)" >>"$GITHUB_ENV"
          echo "CPATH=$(brew --prefix cmocka)/include" >>"$GITHUB_ENV"
      - if: runner.os == 'Windows'
        uses: msys2/setup-msys2@v2
        with:
          msystem: CLANG64
          pacboy: clang:p cmake:p cmocka:p ninja:p openblas:p
      - run: cmake --preset test -G Ninja -DQR_SYSTEM_TESTS=OFF && cmake --build build
      - run: ctest --preset test --parallel 3 --exclude-regex '${{ matrix.left_out || '^$' }}'
