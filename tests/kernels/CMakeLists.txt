qr_tests(GENERIC lasr.c reflectors.c products.c)

# These call hidden functions, so they hold the library's objects themselves.
foreach(precision IN LISTS QR_PRECISIONS)
  foreach(program kernels_reflectors_${precision} kernels_products_${precision})
    target_sources(${program} PRIVATE ../support/probe.c ${objects})
    target_link_options(${program} PRIVATE LINKER:--wrap=malloc,--wrap=free)
  endforeach()
endforeach()
