qr_sources(
  GENERIC drivers.c condition/conditions.c condition/sylvester.c condition/sylvester_tile.kernel.c
    iterate/bulge_chain.kernel.c iterate/early_deflation.c iterate/francis.kernel.c iterate/qr_iteration.c
    reduce/balance.kernel.c reduce/hessenberg.c reduce/hessenberg_steps.kernel.c reduce/padded.kernel.c
    reorder/swap.kernel.c vectors/eigenvectors.c vectors/inverse_iteration.c vectors/normalize.kernel.c
    vectors/repair.c vectors/shifted_solve.kernel.c vectors/substitution.kernel.c
  REAL order_two.kernel.c iterate/double_shift.kernel.c iterate/standard_block.kernel.c reorder/swap_real.kernel.c
  COMPLEX iterate/single_shift.kernel.c)
