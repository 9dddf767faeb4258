# The libraries and headers, and the files through which CMake and pkg-config find them.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/qr)
install(TARGETS qr qr_static EXPORT qrTargets)
install(EXPORT qrTargets NAMESPACE qr:: DESTINATION ${package_folder})
install(DIRECTORY include/qr TYPE INCLUDE)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(FILES LICENSE-LAPACK TYPE DOC)
install(DIRECTORY docs/ TYPE DOC)

configure_package_config_file(cmake/qrConfig.cmake.in qrConfig.cmake
  INSTALL_DESTINATION ${package_folder} PATH_VARS CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(qrConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/qrConfig.cmake ${PROJECT_BINARY_DIR}/qrConfigVersion.cmake
  cmake/FortranModule.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(QR_WITH_CBLAS) # by name, so that a static link takes the static CBLAS
  cmake_path(GET CBLAS_LIBRARY PARENT_PATH cblas_folder)
  cmake_path(GET CBLAS_LIBRARY FILENAME cblas_file)
  if(cblas_file MATCHES "^lib(.*)\\.(so|a)$")
    set(cblas_flags "-L${cblas_folder} -l${CMAKE_MATCH_1}")
  else()
    set(cblas_flags ${CBLAS_LIBRARY})
  endif()
endif()
if(QR_PLATFORM STREQUAL "linux")
  set(keep_flag "-Wl,-L\${libdir},--push-state,--no-as-needed,-lqr,--pop-state")
endif()
if(qr_has_elf)
  set(system_flags "-pthread -lm")
endif()
configure_file(cmake/qr.pc.in qr.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/qr.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
