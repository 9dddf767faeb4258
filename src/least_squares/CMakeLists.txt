qr_sources(
  GENERIC bidiagonal_form.c complete_orthogonal.c least_squares.c singular_values.c)
