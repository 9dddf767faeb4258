qr_sources(
  REAL bisection.c count.kernel.c inverse_iteration.c tails.c)
