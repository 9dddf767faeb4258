# From the top layer down; calls never go the other way.
foreach(layer abi api batch polynomial textbook least_squares symmetric nonsymmetric pairs cosine_sine svd schur
    secular sturm qd householder givens structure blas core)
  add_subdirectory(${layer})
endforeach()

get_property(objects GLOBAL PROPERTY qr_objects)

# core/imports.h. qr_imports is all of it, and qr_no_cblas is for a library with an error handler of its own.
qr_object_library(qr_no_cblas baseline core/imports_none.c)
qr_object_library(qr_handler baseline core/imports_handler.c)
if(QR_WITH_CBLAS)
  qr_object_library(qr_linked_cblas baseline core/imports_linked.c)
  target_link_libraries(qr_linked_cblas PRIVATE CBLAS::CBLAS)
  set(qr_imports $<TARGET_OBJECTS:qr_linked_cblas>)
else()
  set(qr_imports $<TARGET_OBJECTS:qr_no_cblas> $<TARGET_OBJECTS:qr_handler>)
endif()
set(qr_imports ${qr_imports} PARENT_SCOPE)

# A library that holds all of libqr's objects, and any further sources. NO_CBLAS takes qr_no_cblas.
function(qr_library target type)
  cmake_parse_arguments(library "NO_CBLAS" "" "" ${ARGN})
  add_library(${target} ${type} ${objects} ${library_UNPARSED_ARGUMENTS})
  set_target_properties(${target} PROPERTIES C_VISIBILITY_PRESET hidden)
  if(library_NO_CBLAS)
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:qr_no_cblas>)
  else()
    target_sources(${target} PRIVATE ${qr_imports})
    if(QR_WITH_CBLAS)
      target_link_libraries(${target} PRIVATE CBLAS::CBLAS)
    endif()
  endif()
  target_include_directories(${target} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:qr_internal> ${qr_system_libraries})
  if(NOT type STREQUAL "STATIC")
    target_link_options(${target} PRIVATE ${qr_shared_link_options})
  endif()
endfunction()

qr_library(qr SHARED)
qr_library(qr_static STATIC)
foreach(target qr qr_static)
  add_library(qr::${target} ALIAS ${target})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME qr
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
set_target_properties(qr PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
if(WIN32)
  include(EntryNames)
  qr_write_export_list(${CMAKE_CURRENT_BINARY_DIR}/qr.def)
  target_sources(qr PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/qr.def)
  set_target_properties(qr PROPERTIES PREFIX "")
elseif(QR_PLATFORM STREQUAL "linux")
  # Ahead of any LAPACK, and kept even by a program that reaches it only through another library.
  target_link_options(qr INTERFACE
    "SHELL:-Wl,--push-state,--no-as-needed \"$<TARGET_LINKER_FILE:qr::qr>\" -Wl,--pop-state")
endif()

if(QR_BUILD_DROP_IN)
  add_subdirectory(drop_in)
endif()
