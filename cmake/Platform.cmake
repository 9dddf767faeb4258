# The folder of src/core/platform that a build takes, and what each system's linker wants.
include(CheckSymbolExists)
check_symbol_exists(__GLIBC__ stdint.h QR_HAS_GLIBC)
if(WIN32)
  set(platform windows)
elseif(QR_HAS_GLIBC AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(platform linux)
else()
  set(platform posix)
endif()
set(QR_PLATFORM ${platform} CACHE STRING "The platform layer: linux (with glibc), windows or posix")

# MSVC has neither complex numbers nor vectors, and MinGW's gcc misaligns the vectors that it spills.
if(WIN32 AND NOT (MINGW AND CMAKE_C_COMPILER_ID STREQUAL "Clang"))
  message(FATAL_ERROR "On Windows libqr needs clang for MinGW. docs/platforms.md says where to get it.")
endif()

set(qr_has_elf OFF)
if(NOT WIN32 AND NOT APPLE)
  set(qr_has_elf ON)
endif()

# Threads::Threads cannot be defined in a project that enables only Fortran.
set(qr_system_libraries "")
set(qr_shared_link_options "")
if(qr_has_elf)
  set(qr_system_libraries -pthread m)
  # Binding a symbol at its first call might wait for the loader, and would take kilobytes more of the stack.
  set(qr_shared_link_options LINKER:-z,now)
  if(NOT QR_SANITIZE)
    list(APPEND qr_shared_link_options LINKER:--no-undefined)
  endif()
endif()

# Windows looks for a DLL beside the program.
if(WIN32 AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
