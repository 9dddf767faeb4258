qr_kernels(
  GENERIC band_chase.c hermitian_product.c packed_reduction.c small_factor.c tile_pass.c tiny.c
  REAL bulge_chase.c minor_sweeps.c secular.c sturm.c sweep_train.c)
