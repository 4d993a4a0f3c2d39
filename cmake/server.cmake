# lahga-server, which `lahga serve` runs. The library and the other commands need none of this.
option(LAHGA_SERVER "Build the HTTP server, if libmicrohttpd and jansson are found" ON)
if(LAHGA_SERVER)
  pkg_check_modules(server IMPORTED_TARGET libmicrohttpd>=0.9.71 jansson>=2.11)
endif()
if(NOT LAHGA_SERVER OR NOT server_FOUND)
  message(STATUS "Building without the server, which needs libmicrohttpd and jansson")
  return()
endif()

file(GLOB_RECURSE assets CONFIGURE_DEPENDS web/*.html web/*.css web/*.js web/*.svg)
list(APPEND assets ${PROJECT_SOURCE_DIR}/server/openapi.json)
set(embedded ${PROJECT_BINARY_DIR}/generated/assets.c)
add_custom_command(OUTPUT ${embedded} DEPENDS ${assets} server/embed.cmake VERBATIM
  COMMAND ${CMAKE_COMMAND} "-DTOP=${PROJECT_SOURCE_DIR}" "-DFILES=${assets}" "-DOUTPUT=${embedded}"
          -P ${PROJECT_SOURCE_DIR}/server/embed.cmake)

file(GLOB server_sources CONFIGURE_DEPENDS server/*.c)
add_executable(lahga-server ${server_sources} ${embedded}
  cli/arguments.c cli/running.c cli/commands/serve.c)
target_include_directories(lahga-server PRIVATE cli server)
target_link_libraries(lahga-server PRIVATE lahga_static PkgConfig::server)
add_dependencies(lahga lahga-server)
install(TARGETS lahga-server)
