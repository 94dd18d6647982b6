# What `cmake --install` and cpack deliver. It works under any prefix.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Prenex)
get_property(libraries GLOBAL PROPERTY PRENEX_LIBRARIES)
install(TARGETS ${libraries} ${PRENEX_TOOLS} EXPORT PrenexTargets
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/prenex TYPE INCLUDE)
install(EXPORT PrenexTargets NAMESPACE Prenex:: DESTINATION ${package_folder})
configure_file(${CMAKE_CURRENT_LIST_DIR}/PrenexConfig.cmake.in
               package/PrenexConfig.cmake @ONLY)
write_basic_package_version_file(package/PrenexConfigVersion.cmake
                                 COMPATIBILITY SameMajorVersion)
install(DIRECTORY ${PROJECT_BINARY_DIR}/package/ DESTINATION ${package_folder})

if(PRENEX_C_LIBRARY)
  # An export of its own, which can be loaded without LLVM.
  install(TARGETS PrenexC EXPORT PrenexCTargets
          INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY include/prenex-c TYPE INCLUDE)
  install(EXPORT PrenexCTargets NAMESPACE Prenex:: DESTINATION ${package_folder})
  file(RELATIVE_PATH headers_from_libraries ${CMAKE_INSTALL_FULL_LIBDIR}
       ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(${CMAKE_CURRENT_LIST_DIR}/prenex.pc.in prenex.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/prenex.pc
          DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endif()

install(DIRECTORY docs/schemas DESTINATION ${CMAKE_INSTALL_DATADIR}/prenex)
set(manual ${CMAKE_INSTALL_DATAROOTDIR}/doc/prenex)
install(FILES README.md DESTINATION ${manual})
install(DIRECTORY docs DESTINATION ${manual} USE_SOURCE_PERMISSIONS)

foreach(tool IN LISTS PRENEX_TOOLS)
  install(FILES ${PROJECT_BINARY_DIR}/man/${tool}.1
          DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES tools/package/completion.bash RENAME ${tool}
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME prenex)
set(CPACK_PACKAGE_CONTACT "The Prenex project")
set(CPACK_PACKAGE_DESCRIPTION
    "Tools that turn programs into typing constraints and solve them, and the
C and C++ libraries behind them.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "llvm-${LLVM_VERSION_MAJOR}-dev, libncurses-dev, zlib1g-dev, graphviz")
if(PRENEX_C_LIBRARY OR NOT PRENEX_STATIC_TOOLS)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
include(CPack)
