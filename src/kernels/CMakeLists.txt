qr_sources(GENERIC elementary.c level3.c multiply.c)
qr_kernels(GENERIC entrywise.c matrix_vector.c packed_product.c product.c reflect_strips.c staircase.c
  REAL rotation_sweep.c rotation_waves.c)
foreach(family batch polynomial symmetric svd pairs nonsymmetric)
  add_subdirectory(${family})
endforeach()
