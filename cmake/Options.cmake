include(CMakeDependentOption)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(QR_PRECISIONS "s;d;c;z" CACHE STRING "Precisions to build; c needs s, and z needs d")
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64" AND APPLE) # macOS hides AVX-512 from a thread that has not used it yet
  set(QR_ISAS "baseline;avx2" CACHE STRING "Instruction sets to build kernels for")
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set(QR_ISAS "baseline;avx2;avx512" CACHE STRING "Instruction sets to build kernels for")
else()
  set(QR_ISAS "baseline" CACHE STRING "Instruction sets to build kernels for")
endif()

# A build that lacks a precision or the baseline kernels is a developer's. It is quick, and has no extras
# unless they are asked for.
list(LENGTH QR_PRECISIONS precision_count)
set(is_whole OFF)
set(is_product OFF)
if(precision_count EQUAL 4 AND "baseline" IN_LIST QR_ISAS)
  set(is_whole ON)
  set(is_product ${PROJECT_IS_TOP_LEVEL})
endif()

string(REGEX MATCH "x86_64|AMD64|aarch64|arm64" has_bindings "${CMAKE_SYSTEM_PROCESSOR}")
string(COMPARE EQUAL ${QR_PLATFORM} linux is_linux)

option(QR_WITH_CBLAS "Link a CBLAS, for the large products of calls on one thread" ${is_linux})
option(QR_INTEGER_64 "Also export the _64_ symbols, which take 64-bit integers" ${is_whole})
cmake_dependent_option(QR_BUILD_DROP_IN "Build qr-run and liblapack.so.3" ${is_product} "QR_INTEGER_64;is_linux" OFF)
set(wants_bindings OFF)
if(QR_BUILD_DROP_IN OR SKBUILD)
  set(wants_bindings ON)
endif()
cmake_dependent_option(QR_BUILD_BINDINGS "Build the library behind the Python and Julia packages"
  ${wants_bindings} "QR_INTEGER_64;has_bindings" OFF)
option(QR_BUILD_EXAMPLES "Build the examples (needs C++ and Fortran compilers)" OFF)
option(QR_BUILD_TESTS "Build the tests (needs cmocka)" OFF)
cmake_dependent_option(QR_SYSTEM_TESTS "Also test with other programs (see tools/packages.txt)" ON
  "QR_BUILD_TESTS;QR_BUILD_DROP_IN" OFF)
cmake_dependent_option(QR_TEST_INTEGER_64 "Run the unit tests through the _64_ symbols" OFF QR_INTEGER_64 OFF)
option(QR_BUILD_FUZZER "Build the fuzzer of the Matrix Market reader (needs clang)" OFF)

option(QR_WERROR "Treat warnings as errors, as CI does" OFF)
option(QR_EMULATE_AVX512 "Build the 64-byte kernels from AVX2 instructions, to test them without AVX-512" OFF)
set(QR_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")
