# A user's project on an installed libqr, for tools/test-platform.
cmake_minimum_required(VERSION 3.21)
project(consumer C)
find_package(qr REQUIRED)

foreach(library qr qr_static)
  add_executable(on_${library} main.c)
  target_link_libraries(on_${library} PRIVATE qr::${library})
endforeach()
