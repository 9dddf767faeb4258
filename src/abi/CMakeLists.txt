qr_sources(GENERIC not_finite.c UNTYPED bad_argument.c)
foreach(family symmetric svd pairs nonsymmetric orthogonal least_squares)
  add_subdirectory(${family})
endforeach()
