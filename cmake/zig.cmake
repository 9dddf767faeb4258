# Builds for another platform with `zig cc`, which is clang with the C libraries of many systems.
# -DZIG_TARGET is one of x86_64-windows-gnu, x86_64-linux-musl, aarch64-macos and x86_64-macos.
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES ZIG_TARGET ZIG)
find_program(ZIG zig HINTS ${CMAKE_CURRENT_LIST_DIR}/../build/provided/zig/bin PATH_SUFFIXES ziglang REQUIRED)
string(REGEX MATCH "^[^-]+" CMAKE_SYSTEM_PROCESSOR ${ZIG_TARGET})

set(target ${ZIG_TARGET})
if(ZIG_TARGET MATCHES windows)
  set(CMAKE_SYSTEM_NAME Windows)
elseif(ZIG_TARGET MATCHES macos)
  set(CMAKE_SYSTEM_NAME Darwin)
  string(APPEND target .11.0)
  # Nothing is renamed on installation, so Apple's tool for that is never called.
  set(CMAKE_BUILD_WITH_INSTALL_RPATH ON)
  set(CMAKE_INSTALL_NAME_TOOL false)
else()
  set(CMAKE_SYSTEM_NAME Linux)
endif()

set(CMAKE_C_COMPILER ${ZIG} cc -target ${target})
# These undo zig's own defaults. It also turns off each feature of the CPU that is not named.
set(CMAKE_C_FLAGS_INIT "-fno-sanitize=undefined")
if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  string(APPEND CMAKE_C_FLAGS_INIT " -fomit-frame-pointer")
endif()
set(CMAKE_C_FLAGS_RELEASE_INIT -g0)
set(QR_MORE_AVX512_FLAGS -mevex512)
set(CMAKE_AR ${ZIG} CACHE FILEPATH "")
set(CMAKE_USER_MAKE_RULES_OVERRIDE ${CMAKE_CURRENT_LIST_DIR}/zig-rules.cmake)
set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
