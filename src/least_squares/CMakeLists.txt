qr_sources(
  GENERIC complete_orthogonal.c least_squares.c singular_values.c)
