# Shortcuts over CMake. Plain `make` only builds; the others first install the Debian packages they lack.
#   make               build/libqr.so
#   make drop-in       also build/qr-run and build/drop-in/liblapack.so.3
#   make bindings      build/libqr-bindings.so, for the Julia package
#   make demo          the examples, and a short comparison with OpenBLAS
#   make test          all tests but the slow ones, which .ci/run adds; OPTIONS go to CMake
#   make bench         a minute's overview, or ARGS='--help'; PEERS=all adds MKL, AOCL and a current OpenBLAS from PyPI
#   make bench-products   libqr's matrix product beside the CBLAS's
#   make performance   measures again for docs/performance.md; it takes PEERS=all too
#   make scaling       the same for docs/threads.md
JOBS ?= $(shell nproc)
CONFIGURE = CMAKE_GENERATOR="$$(command -v ninja >/dev/null && echo Ninja || echo Unix Makefiles)" cmake --preset
BUILD = cmake --build build --parallel $(JOBS)
MAKEFLAGS += --no-print-directory

.PHONY: library drop-in bindings demo test bench-tools bench bench-products performance scaling clean

library:
	$(CONFIGURE) default
	$(BUILD) --target qr

drop-in:
	$(CONFIGURE) default
	$(BUILD)

bindings:
	$(CONFIGURE) default
	$(BUILD) --target qr_bindings

demo:
	tools/install-packages build bench demo
	$(CONFIGURE) default -DQR_BUILD_EXAMPLES=ON
	$(BUILD) --target qr-bench eigenvalues singular_values
	QR_VERBOSE=1 build/docs/examples/eigenvalues
	QR_VERBOSE=1 build/docs/examples/singular_values
	build/qr-bench --suite demo --peers openblas

test:
	tools/install-packages build bench demo test
	$(CONFIGURE) test $(OPTIONS)
	$(BUILD)
	ctest --preset test --parallel $(JOBS)

bench-tools:
	tools/install-packages build bench $(if $(filter all,$(PEERS)),peers)
	$(CONFIGURE) default
	$(BUILD) --target qr-bench

PEER_OPTION = $(if $(PEERS),--peers $(if $(filter all,$(PEERS)),"$$(bench/pypi-peers build/peers)",$(PEERS)))
ARGS ?= --suite overview --csv build/bench.csv --plot build/bench.svg

bench: bench-tools
	build/qr-bench $(PEER_OPTION) $(ARGS)

# OpenBLAS is told to use its kernels for the same instruction set.
bench-products: bench-tools
	$(BUILD) --target qr-bench-products
	for kernels in $$(grep -qw avx512vl /proc/cpuinfo && echo avx512:SkylakeX) avx2:Haswell; do for p in s d c z; do \
	  QR_ISA=$${kernels%:*} OPENBLAS_CORETYPE=$${kernels#*:} OPENBLAS_NUM_THREADS=1 build/bench/products_$$p || exit; \
	done; done

performance: bench-tools
	bench/publish.py build $(PEER_OPTION)

scaling: bench-tools
	bench/publish.py build --scaling

clean:
	rm -rf build dist
