qr_tests(GENERIC lasr.c passes.c products.c reflectors.c skinny.c REAL recurrences.c scheduler.c)

# These call hidden functions.
foreach(precision IN LISTS QR_PRECISIONS)
  foreach(name passes products recurrences reflectors scheduler skinny)
    if(TARGET kernels_${name}_${precision})
      qr_hold_objects(kernels_${name}_${precision})
    endif()
  endforeach()
endforeach()

if(QR_PLATFORM STREQUAL "linux" AND "d" IN_LIST QR_PRECISIONS)
  qr_test_program(kernels_machine d machine.c)
  target_sources(kernels_machine PRIVATE $<TARGET_OBJECTS:qr_platform>)
  add_test(NAME kernels_machine COMMAND kernels_machine)
  set_tests_properties(kernels_machine PROPERTIES LABELS unit)
endif()
