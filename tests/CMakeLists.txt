find_library(CMOCKA_LIBRARY cmocka REQUIRED)
set(CMAKE_LINK_DEPENDS_NO_SHARED ON)

foreach(precision IN LISTS QR_PRECISIONS)
  add_library(qr_${precision}_support STATIC support/harness.c support/matrices.c support/measures.c
    ${PROJECT_SOURCE_DIR}/src/core/matrix.c)
  target_link_libraries(qr_${precision}_support PUBLIC qr_probe ${CMOCKA_LIBRARY} -pthread)
  target_compile_definitions(qr_${precision}_support PUBLIC $<$<BOOL:${QR_TEST_INTEGER_64}>:QR_INTEGER_64>)
  qr_compile_for(qr_${precision}_support ${precision})
endforeach()

# The time goes into the library and the support, so a test's own code is compiled for a quick build.
function(qr_test_program program precision file)
  add_executable(${program} ${file})
  target_link_libraries(${program} PRIVATE qr_${precision}_support)
  target_compile_options(${program} PRIVATE -Og)
  set_target_properties(${program} PROPERTIES ENABLE_EXPORTS "${APPLE}") # for xerbla_
  qr_compile_for(${program} ${precision})
endfunction()

# A program that calls hidden functions holds the library's objects itself.
function(qr_hold_objects program)
  target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/tests/support/probe.c ${objects})
endfunction()

# qr_tests(GENERIC a.c REAL b.c COMPLEX c.c): each file becomes a program per precision, which runs on every
# instruction set, once as tuned on one thread and once with shrunken block sizes on two. In double precision, a
# family's programs also run on 3, 7 and 32 threads under a random schedule.
function(qr_tests)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME family)
  foreach(precision IN LISTS QR_PRECISIONS)
    qr_files_of(files ${precision} ${ARGN})
    foreach(file IN LISTS files)
      cmake_path(GET file STEM stem)
      set(program ${family}_${stem}_${precision})
      qr_test_program(${program} ${precision} ${file})
      foreach(isa IN LISTS QR_ISAS)
        add_test(NAME ${program}.${isa}.tuned COMMAND ${program})
        add_test(NAME ${program}.${isa}.shrunk COMMAND ${program})
        set(common "OPENBLAS_NUM_THREADS=1;QR_ISA=${isa}")
        set_tests_properties(${program}.${isa}.tuned PROPERTIES
          SKIP_RETURN_CODE 77 TIMEOUT 300 LABELS unit ENVIRONMENT "${common};QR_NUM_THREADS=1")
        set_tests_properties(${program}.${isa}.shrunk PROPERTIES
          SKIP_RETURN_CODE 77 TIMEOUT 300 LABELS unit ENVIRONMENT "${common};QR_NUM_THREADS=2;QR_PROBE_TUNING=shrunk")
      endforeach()
      if(precision MATCHES "d|z" AND family MATCHES "symmetric|svd|pairs|cosine_sine|least_squares")
        foreach(threads 3 7 32)
          add_test(NAME ${program}.threads_${threads} COMMAND ${program})
          set_tests_properties(${program}.threads_${threads} PROPERTIES TIMEOUT 600 LABELS "unit;slow" ENVIRONMENT
            "OPENBLAS_NUM_THREADS=1;QR_NUM_THREADS=${threads};QR_PROBE_TUNING=shrunk;QR_PROBE_RANDOM_SCHEDULE=1")
        endforeach()
      endif()
    endforeach()
  endforeach()
endfunction()

foreach(family kernels symmetric nonsymmetric svd pairs cosine_sine least_squares api contract)
  add_subdirectory(${family})
endforeach()
if(QR_PLATFORM STREQUAL "linux") # it needs GNU's linker and glibc's loader
  add_subdirectory(hunt)
endif()
if(QR_INTEGER_64)
  add_subdirectory(integer64)
endif()
if(QR_BUILD_FUZZER)
  add_subdirectory(fuzz)
endif()
if(QR_SYSTEM_TESTS)
  add_subdirectory(system)
endif()
