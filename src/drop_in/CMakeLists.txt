# Two ways into programs that were not linked to libqr: qr-run, and a whole liblapack.so.3.
set(built_folder drop-in)
set(installed_folder ${CMAKE_INSTALL_LIBDIR}/qr)

# The name under which the loader knows a shared library; its path if it has none.
function(qr_soname result library)
  execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${library} OUTPUT_VARIABLE headers ERROR_QUIET)
  if(headers MATCHES "SONAME +([^\n]+)")
    set(${result} ${CMAKE_MATCH_1} PARENT_SCOPE)
  else()
    set(${result} ${library} PARENT_SCOPE)
  endif()
endfunction()

# libqr-run.so links no BLAS, and has the 32-bit entry points compiled again under other names.
include(EntryNames)
set(generated ${CMAKE_CURRENT_BINARY_DIR})
qr_write_entry_names(${generated}/renames.h ${generated}/aliases.ld)
qr_write_routine_table(${generated}/routines.inc)
foreach(precision IN LISTS QR_PRECISIONS)
  set(renamed qr_${precision}_renamed_abi)
  get_target_property(sources qr_${precision}_abi SOURCES)
  qr_object_library(${renamed} baseline ${sources})
  qr_compile_for(${renamed} ${precision})
  target_compile_options(${renamed} PRIVATE "SHELL:-include \"${generated}/renames.h\"" ${qr_light_flags})
  list(TRANSFORM objects REPLACE "qr_${precision}_abi>" "${renamed}>" OUTPUT_VARIABLE objects)
endforeach()
set(finders names.c own_lapack.c $<TARGET_OBJECTS:qr_slots>)
qr_library(qr_preload MODULE NO_CBLAS guard.c guards.c integer_width.c preload.c ${finders})
target_include_directories(qr_preload PRIVATE ${generated})
target_link_libraries(qr_preload PRIVATE ${generated}/aliases.ld)
set_target_properties(qr_preload PROPERTIES OUTPUT_NAME qr-run
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${built_folder})
get_property(objects GLOBAL PROPERTY qr_objects)

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/qr)
add_executable(qr-run qr_run.c report.c summary.c ${finders}
  ../core/isa.c ../core/tally.c ../core/trace.c $<TARGET_OBJECTS:qr_platform>)
target_link_libraries(qr-run PRIVATE qr_internal -pthread)
target_compile_definitions(qr-run PRIVATE
  BUILT_LIBRARY="${built_folder}/libqr-run.so" INSTALLED_LIBRARY="${bin_to_lib}/libqr-run.so")
set_target_properties(qr-run PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(qr-run qr_preload)
if(SKBUILD) # pip lays these out as an installation would
  install(TARGETS qr-run qr_preload COMPONENT python
    RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR} LIBRARY DESTINATION ${SKBUILD_DATA_DIR}/${installed_folder})
  return()
endif()
install(TARGETS qr-run qr_preload LIBRARY DESTINATION ${installed_folder})
install(FILES qr-run.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# liblapack.so.3 holds libqr's objects itself: the loader searches breadth first, so as a mere dependency libqr
# could lose to the LAPACK that supplies the rest. That one needs another name, as libopenblas.so.0 has.
set(QR_FULL_LAPACK "" CACHE FILEPATH "A LAPACK for the routines that libqr lacks; by default the CBLAS library")
set(full_lapack ${QR_FULL_LAPACK})
if(NOT full_lapack AND NOT QR_WITH_CBLAS)
  return()
elseif(NOT full_lapack)
  set(full_lapack ${CBLAS_LIBRARY})
endif()
qr_soname(full_lapack_soname ${full_lapack})
execute_process(COMMAND ${CMAKE_NM} -D --defined-only ${full_lapack} OUTPUT_VARIABLE symbols ERROR_QUIET)
if(symbols MATCHES " dgelsd_\n" AND NOT full_lapack_soname STREQUAL "liblapack.so.3")
  qr_library(qr_lapack SHARED)
  target_link_libraries(qr_lapack PRIVATE -Wl,--push-state,--no-as-needed ${full_lapack} -Wl,--pop-state)
  set_target_properties(qr_lapack PROPERTIES OUTPUT_NAME lapack SOVERSION 3 INSTALL_RPATH_USE_LINK_PATH ON
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${built_folder})
  install(TARGETS qr_lapack LIBRARY DESTINATION ${installed_folder} NAMELINK_SKIP)
elseif(QR_FULL_LAPACK)
  message(FATAL_ERROR "QR_FULL_LAPACK must be a whole shared LAPACK whose soname is not liblapack.so.3.")
else()
  message(STATUS "Not building liblapack.so.3: ${CBLAS_LIBRARY} holds no LAPACK, and QR_FULL_LAPACK is not set")
endif()
