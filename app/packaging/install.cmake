# What `cmake --install` and the Debian package hold.
set(packaging ${CMAKE_CURRENT_LIST_DIR})
install(TARGETS viewlab)
install(FILES ${packaging}/viewlab.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${packaging}/viewlab.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${packaging}/viewlab.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md README.zh-CN.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES ${PROJECT_BINARY_DIR}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(DIRECTORY docs assets DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The viewlab authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "shows how a 3D point becomes a pixel")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "A viewer for teaching the model, view, projection and viewport matrices,
with lessons and a checker for students' own matrices.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libgl1) # it is loaded at run time, so nothing links to it
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libfontconfig1) # the same, for characters that are not in our own fonts
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, fonts-noto-core")
include(CPack)
