# qr_options: the language, warnings and floating-point rules of all C code in the project.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The kernels are vectorised and unrolled by hand; -O3 only adds size and build time.
string(REPLACE "-O3" "-O2" CMAKE_C_FLAGS_RELEASE "${CMAKE_C_FLAGS_RELEASE}")

add_library(qr_options INTERFACE)
target_compile_definitions(qr_options INTERFACE _GNU_SOURCE $<$<CONFIG:Debug>:QR_CHECKS>)
target_compile_options(qr_options INTERFACE
  -Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion -Wvla -Wundef
  -Wstrict-prototypes -Wmissing-prototypes $<$<BOOL:${QR_WERROR}>:-Werror>
  $<$<C_COMPILER_ID:GNU>:-Wdouble-promotion> # clang's also objects to exact conversions, such as of NAN
  $<$<C_COMPILER_ID:Clang>:-Wno-pass-failed> # UNROLL is a hint
  # Only an explicit fused multiply-add is fused, so that an entry's rounding never depends on its lane.
  -ffp-contract=off
  -fno-math-errno -pipe
  $<$<CONFIG:>:-O2> # inside a project that chose no build type
  -Wno-psabi # its notes are about internal functions
  # Else gcc 12 takes `for (i...) x[2 * i] = x[i]` for a use of a null pointer, and drops calls that do it.
  $<$<C_COMPILER_ID:GNU>:-fno-delete-null-pointer-checks>
  $<$<C_COMPILER_ID:GNU>:-fcx-fortran-rules>)

if(WIN32)
  target_compile_options(qr_options INTERFACE "SHELL:-include \"${PROJECT_SOURCE_DIR}/src/core/platform/windows/classify.h\"")
endif()

if(QR_SANITIZE)
  target_compile_definitions(qr_options INTERFACE QR_CHECKS QR_INSTRUMENTED)
  target_compile_options(qr_options INTERFACE -fsanitize=${QR_SANITIZE} -fno-sanitize-recover=all)
  target_link_options(qr_options INTERFACE -fsanitize=${QR_SANITIZE})
endif()

# Else gcc clears and copies small structures with `rep` instructions, which are slow to start, and spends a tenth
# of the build on ordering instructions that these CPUs reorder anyway.
if(CMAKE_C_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  target_compile_options(qr_options INTERFACE -mstringop-strategy=libcall -fno-schedule-insns2)
  # gcc also copies a view by vector loads, which must wait until the stores of its fields have reached the cache.
  # These make it copy by words, which gains 8% on small problems. The kernels have their own vectors.
  target_compile_options(qr_options INTERFACE -fno-tree-slp-vectorize -mtune-ctrl=^sse_unaligned_store_optimal)
endif()
