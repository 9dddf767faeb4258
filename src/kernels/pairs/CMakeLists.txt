qr_kernels(GENERIC bulge.c coupled_system.c deflation.c pencil.c reduction.c substitution.c swap.c single_shift.c sweep_waves.c
  two_by_two.c)
