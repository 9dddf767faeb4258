qr_sources(
  GENERIC definite_eigen.c eigen.c graded.c packed_storage.c plan.c unrolled.kernel.c
    band/bulges.kernel.c band/congruence.kernel.c band/pairs.c band/recurrence.c band/reduction.c band/rotations.c
    band/rotations.kernel.c band/split_factor.c reduce/band_chase.kernel.c
    reduce/chase.c reduce/definite.c reduce/hermitian_product.kernel.c reduce/packed.kernel.c
    reduce/tile_pass.kernel.c reduce/to_band.c reduce/tridiagonalize.c reduce/two_stage.c
    reduce/wide_chase.kernel.c
  REAL definite_tridiagonal.c divide.c subset.c tridiagonal_eigen.c iterate/bulge_chain.kernel.c
    iterate/implicit_sweep.kernel.c iterate/minor_sweeps.kernel.c iterate/tridiagonal_qr.c)
