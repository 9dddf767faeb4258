qr_sources(
  REAL equation.kernel.c far_field.c merge.c tree.c vectors.c)
