# Tests that run other programs on libqr. Those labelled slow are left to .ci/run.
find_program(QR_PYTHON python3 HINTS /usr/bin REQUIRED DOC "A Python with pytest and the distribution's SciPy")
add_custom_target(qr_tested_programs ALL)
add_dependencies(qr_tested_programs qr-bench)

add_executable(fortran_caller fortran_caller.f90)
target_link_libraries(fortran_caller PRIVATE qr::fortran)
add_executable(cxx_caller cxx_caller.cpp)
target_link_libraries(cxx_caller PRIVATE qr::qr)
target_compile_options(cxx_caller PRIVATE -Wall -Wextra -Wpedantic $<$<BOOL:${QR_WERROR}>:-Werror>)
set_target_properties(cxx_caller PROPERTIES CXX_STANDARD 11 CXX_EXTENSIONS OFF)
add_executable(matrix_market_dump matrix_market_dump.c)
target_link_libraries(matrix_market_dump PRIVATE qr_matrix_market)

function(qr_pytest name)
  add_test(NAME system.${name} COMMAND ${QR_PYTHON} -B -m pytest -q -p no:cacheprovider --build=${PROJECT_BINARY_DIR}
    ${CMAKE_CURRENT_SOURCE_DIR}/test_${name}.py)
  set_tests_properties(system.${name} PROPERTIES LABELS "system;${ARGN}" TIMEOUT 1800
    ENVIRONMENT PYTEST_DISABLE_PLUGIN_AUTOLOAD=1)
endfunction()

foreach(name exports layers callers matrix_market run guest scipy)
  qr_pytest(${name})
endforeach()
foreach(name wheels clients install scalapack bench)
  qr_pytest(${name} slow)
endforeach()
set_tests_properties(system.scalapack PROPERTIES PROCESSORS 2) # its ranks wait by spinning

# The Python package, from its sources and on this build's library. tools/test-bindings tests the wheel.
if(TARGET qr_bindings)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/libqr)
  file(CREATE_LINK ${PROJECT_BINARY_DIR}/libqr-bindings.so ${CMAKE_CURRENT_BINARY_DIR}/libqr/libqr-bindings.so SYMBOLIC)
  foreach(name batches linalg report slots switch)
    add_test(NAME system.python.${name}
      COMMAND ${QR_PYTHON} -B -m pytest -q -p no:cacheprovider ${PROJECT_SOURCE_DIR}/tests/bindings/test_${name}.py)
    set(variables PYTEST_DISABLE_PLUGIN_AUTOLOAD=1 PYTHONDONTWRITEBYTECODE=1
      PYTHONPATH=${PROJECT_SOURCE_DIR}/src/bindings/python:${CMAKE_CURRENT_BINARY_DIR})
    set_tests_properties(system.python.${name} PROPERTIES LABELS system TIMEOUT 600 ENVIRONMENT "${variables}")
  endforeach()
endif()

# LAPACK's own test programs: with libqr as tuned, and with block sizes that their small matrices exceed.
find_program(QR_LAPACK_TESTER xeigtstd HINTS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}/lapack REQUIRED)
cmake_path(GET QR_LAPACK_TESTER PARENT_PATH testers)

function(qr_lapack_suite precision suite mode library)
  set(name lapack.${precision}.${suite}.${mode})
  add_test(NAME ${name} COMMAND ${QR_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/lapack_suite.py
    ${testers} ${PROJECT_BINARY_DIR}/qr-run $<TARGET_FILE:${library}> ${precision} ${suite})
  set_tests_properties(${name} PROPERTIES LABELS "lapack;${ARGN}" TIMEOUT 600 ENVIRONMENT QR_PROBE_TUNING=${mode})
endfunction()

foreach(precision IN LISTS QR_PRECISIONS)
  foreach(suite nep sep svd csd gsv ec ed gg gd sg se2 sb bal bak gbal gbak qr glm lse)
    qr_lapack_suite(${precision} ${suite} tuned qr)
  endforeach()
  foreach(suite nep sep svd ec ed gg gd sg sb qr)
    qr_lapack_suite(${precision} ${suite} shrunk qr_probe slow)
  endforeach()
endforeach()

# Forward errors and signs beside reference LAPACK's, which lies with its test programs.
function(qr_beside_lapack name script)
  add_test(NAME ${name} COMMAND ${QR_PYTHON} -B ${PROJECT_SOURCE_DIR}/tests/forward/${script}.py
    $<TARGET_FILE:qr> ${testers}/liblapack.so.3 ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS lapack TIMEOUT 600 ENVIRONMENT OPENBLAS_NUM_THREADS=1)
endfunction()

foreach(precision IN LISTS QR_PRECISIONS)
  qr_beside_lapack(forward.${precision} forward ${precision})
  qr_beside_lapack(forward.wrong_side.${precision} wrong_side ${precision} --trials 150)
  qr_beside_lapack(forward.decay.${precision} wrong_side ${precision} --first 2527)
  # In single precision, the T of this trial is too graded to square.
  qr_beside_lapack(forward.steep_band.${precision} wrong_side ${precision} --first 4541)
  qr_beside_lapack(forward.large_row.${precision} wrong_side ${precision} --whole --first 1359)
  add_test(NAME forward.stacks.${precision} COMMAND ${QR_PYTHON} -B ${PROJECT_SOURCE_DIR}/tests/forward/stacks.py
    $<TARGET_FILE:qr> $<TARGET_FILE:qr_probe> ${precision})
  set_tests_properties(forward.stacks.${precision} PROPERTIES LABELS lapack
    ENVIRONMENT "OPENBLAS_NUM_THREADS=1;QR_PROBE_TUNING=tuned_batch_reals=0")
endforeach()
qr_beside_lapack(forward.signs signs)
qr_beside_lapack(forward.least_squares least_squares)
