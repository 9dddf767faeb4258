find_file(QR_REFERENCE_LAPACK lapack/liblapack.so.3 HINTS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}
  DOC "Reference LAPACK, as a peer in the benchmark")
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/suites suites/*.txt)
list(TRANSFORM suites REPLACE "[.]txt$" "")
list(JOIN suites " " suites)

# As sources, so that the fuzzer can instrument them.
add_library(qr_matrix_market INTERFACE)
target_sources(qr_matrix_market INTERFACE matrix_market.c text_lines.c)
target_include_directories(qr_matrix_market INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(qr_matrix_market INTERFACE qr_internal icuio icuuc m)

# It links neither libqr nor a BLAS: see main.c.
add_executable(qr-bench
  main.c options.c cases.c turn.c report.c plot.c scaling.c
  benchmark.c batch.c roots.c limits.c
  lapack/measure.c lapack/calls.c lapack/cosine_sine.c lapack/operands.c lapack/judges.c
  lapack/symmetric.c lapack/svd.c lapack/nonsymmetric.c lapack/pairs.c lapack/least_squares.c
  library.c errors.c matrices.c dense.c support.c)
target_link_libraries(qr-bench PRIVATE qr_matrix_market ${CMAKE_DL_LIBS})
target_link_options(qr-bench PRIVATE LINKER:--export-dynamic-symbol=mkl_serv_get_cpu_true)
target_compile_definitions(qr-bench PRIVATE
  LIBQR_PATH="$<TARGET_FILE:qr>"
  PROBE_PATH="$<TARGET_FILE:qr_probe>"
  REFERENCE_PATH="$<$<BOOL:${QR_REFERENCE_LAPACK}>:${QR_REFERENCE_LAPACK}>"
  SUITE_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/suites"
  SUITE_NAMES="${suites}")
set_target_properties(qr-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(qr-bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
add_dependencies(qr-bench qr qr_probe)

# These call a hidden kernel, so they link the static library.
if(TARGET CBLAS::CBLAS)
  add_custom_target(qr-bench-products)
  foreach(precision IN LISTS QR_PRECISIONS)
    add_executable(products_${precision} products.c)
    target_link_libraries(products_${precision} PRIVATE qr_internal qr_static CBLAS::CBLAS)
    qr_compile_for(products_${precision} ${precision})
    add_dependencies(qr-bench-products products_${precision})
  endforeach()
endif()
