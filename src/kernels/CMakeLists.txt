qr_sources(GENERIC elementary.c multiply.c)
qr_kernels(GENERIC entrywise.c matrix_vector.c product.c reflect_strips.c staircase.c
  REAL rotation_sweep.c rotation_waves.c)
foreach(family batch polynomial symmetric svd pairs nonsymmetric)
  add_subdirectory(${family})
endforeach()
