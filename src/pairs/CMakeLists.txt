qr_sources(
  GENERIC drivers.c pencil.kernel.c ratios.c two_by_two.kernel.c condition/conditions.c condition/eigenpairs.c
    condition/sylvester.c iterate/bulge.kernel.c iterate/deflation.kernel.c iterate/early_deflation.c iterate/qz.c
    iterate/single_shift.kernel.c reduce/balance.c reduce/column.kernel.c reduce/hessenberg_triangular.c
    reduce/sweep_log.kernel.c reorder/reorder.c reorder/swap.kernel.c vectors/eigenvectors.c
    vectors/substitution.kernel.c)
