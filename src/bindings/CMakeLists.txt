# libqr-bindings.so, which the Python and Julia packages load: libqr without a CBLAS, and native/.
include(EntryNames)
qr_write_routine_table(${CMAKE_CURRENT_BINARY_DIR}/routines.inc)

get_property(objects GLOBAL PROPERTY qr_objects)
set(type MODULE)
if(APPLE) # zig cannot link a bundle
  set(type SHARED)
endif()
add_library(qr_bindings ${type} ${objects} $<TARGET_OBJECTS:qr_slots> $<TARGET_OBJECTS:qr_no_cblas>
  ../drop_in/integer_width.c ../drop_in/names.c ../drop_in/own_lapack.c ../drop_in/summary.c
  native/counts.c native/gates.c native/imports.c native/results.c native/routes.c native/slots.c native/stacks.c
  native/start.c)
set_source_files_properties(native/gates.c native/routes.c PROPERTIES COMPILE_OPTIONS "${qr_light_flags}")
foreach(precision IN LISTS QR_PRECISIONS)
  qr_object_library(qr_${precision}_bindings baseline
    native/stack_fits.c native/stack_routines.c native/stack_solvers.c native/xla.c)
  qr_compile_for(qr_${precision}_bindings ${precision})
  target_sources(qr_bindings PRIVATE $<TARGET_OBJECTS:qr_${precision}_bindings>)
endforeach()
target_include_directories(qr_bindings PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(qr_bindings PRIVATE qr_internal ${qr_system_libraries})
target_link_options(qr_bindings PRIVATE ${qr_shared_link_options})
if(qr_has_elf) # Gates point into the library, so it is never unloaded.
  target_link_options(qr_bindings PRIVATE "-Wl,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/native/exports.ld"
    LINKER:-z,nodelete)
endif()
set_target_properties(qr_bindings PROPERTIES OUTPUT_NAME qr-bindings C_VISIBILITY_PRESET hidden
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(SKBUILD)
  add_custom_target(qr_wheel DEPENDS qr_bindings $<TARGET_NAME_IF_EXISTS:qr-run>)
  install(TARGETS qr_bindings LIBRARY DESTINATION libqr COMPONENT python)
  install(FILES python/libqr.pth DESTINATION . COMPONENT python)
else()
  install(TARGETS qr_bindings LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
endif()
