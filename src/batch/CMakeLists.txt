qr_sources(
  GENERIC factorization.kernel.c group.kernel.c hermitian.kernel.c least_squares.kernel.c pack.kernel.c
          sums.kernel.c svd.kernel.c
  REAL bidiagonal.kernel.c iterate.kernel.c transfer.kernel.c tridiagonal.kernel.c)

# At -O2 gcc leaves even the loops of a constant order rolled up.
file(GLOB kernels *.kernel.c)
set_source_files_properties(${kernels} DIRECTORY ${PROJECT_SOURCE_DIR}
  PROPERTIES COMPILE_OPTIONS $<$<C_COMPILER_ID:GNU>:-fpeel-loops>)
