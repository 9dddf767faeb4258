qr_sources(GENERIC small_reflector.c small_system.c)
qr_kernels(
  GENERIC balance.c bulge_train.c finish_vectors.c francis.c hessenberg_steps.c padded_hessenberg.c
          refined_shift.c substitution.c swap.c sylvester_tile.c wave.c
  REAL double_shift.c standard_block.c swap_real.c
  COMPLEX single_shift.c)
