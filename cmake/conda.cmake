# A compiler from conda-forge, named by CC, on Debian's headers and libraries instead of its own.
set(CMAKE_LIBRARY_ARCHITECTURE ${CMAKE_HOST_SYSTEM_PROCESSOR}-linux-gnu)
set(folder /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE})
set(CMAKE_C_FLAGS_INIT "--sysroot=/ -B${folder} -idirafter /usr/include/${CMAKE_LIBRARY_ARCHITECTURE}")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-Wl,-rpath-link,${folder}")
