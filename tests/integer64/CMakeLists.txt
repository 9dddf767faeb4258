qr_tests(GENERIC huge_strides.c)
foreach(precision IN LISTS QR_PRECISIONS)
  target_compile_definitions(integer64_huge_strides_${precision} PRIVATE QR_INTEGER_64)
endforeach()
