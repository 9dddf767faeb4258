qr_tests(GENERIC lasr.c passes.c products.c reflectors.c skinny.c REAL recurrences.c scheduler.c)

# These call hidden functions, so they hold the library's objects themselves.
foreach(precision IN LISTS QR_PRECISIONS)
  foreach(name passes products recurrences reflectors scheduler skinny)
    if(TARGET kernels_${name}_${precision})
      target_sources(kernels_${name}_${precision} PRIVATE ../support/probe.c ${objects})
      target_link_options(kernels_${name}_${precision} PRIVATE LINKER:--wrap=malloc,--wrap=free)
    endif()
  endforeach()
endforeach()
