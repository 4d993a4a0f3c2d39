cmake_minimum_required(VERSION 3.19)
file(STRINGS include/lahga/core.h version_line REGEX "define LAHGA_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version_line}")
project(lahga VERSION ${version} LANGUAGES C)

option(LAHGA_TESTS "Build the tests" OFF)
option(LAHGA_WERROR "Treat warnings as errors" OFF)
set(LAHGA_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
include(GNUInstallDirs)

# Fused multiply-add would make trained models differ between processors.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wvla -Wstrict-prototypes -ffp-contract=off
                    -fno-math-errno)
# No local variable is read after a failure jumps (src/base/failure.h).
add_compile_options($<$<C_COMPILER_ID:GNU>:-Wno-clobbered>)
add_compile_definitions(_GNU_SOURCE)
if(LAHGA_WERROR)
  add_compile_options(-Werror)
endif()
if(LAHGA_SANITIZE)
  add_compile_options(-fsanitize=${LAHGA_SANITIZE} -fno-sanitize-recover=all -g -O1)
  add_link_options(-fsanitize=${LAHGA_SANITIZE})
  add_compile_definitions(LAHGA_SANITIZED)
endif()
if(LAHGA_SANITIZE MATCHES address)
  add_compile_definitions(LAHGA_SEPARATE_ALLOCATIONS)
endif()

find_package(Threads REQUIRED)
find_package(PkgConfig)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(utf8proc IMPORTED_TARGET libutf8proc)
endif()
find_path(XXHASH_INCLUDE_DIR xxhash.h)
find_program(ZSTD zstd)
set(needs PKG_CONFIG_FOUND utf8proc_FOUND XXHASH_INCLUDE_DIR ZSTD)
set(need_names "pkg-config" "utf8proc's headers" "xxHash's headers" "the zstd program")
foreach(need name IN ZIP_LISTS needs need_names)
  if(NOT ${need})
    message(FATAL_ERROR "Building lahga needs ${name}. To install all that it needs:\n"
      "  Debian, Ubuntu: apt-get install pkg-config libutf8proc-dev libxxhash-dev zstd\n"
      "  Fedora: dnf install pkgconf utf8proc-devel xxhash-devel zstd")
  endif()
endforeach()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.c)
add_library(lahga_objects OBJECT ${library_sources})
target_include_directories(lahga_objects PUBLIC include PRIVATE src ${XXHASH_INCLUDE_DIR})
target_link_libraries(lahga_objects PUBLIC PkgConfig::utf8proc Threads::Threads m ${CMAKE_DL_LIBS})
set_source_files_properties(src/model/model.c PROPERTIES COMPILE_DEFINITIONS
  LAHGA_MODEL_FOLDER="${CMAKE_INSTALL_FULL_DATADIR}/lahga/model")

add_library(lahga_static STATIC)
add_library(lahga_shared SHARED)
target_link_libraries(lahga_static PUBLIC lahga_objects)
target_link_libraries(lahga_shared PUBLIC lahga_objects)
set_target_properties(lahga_static lahga_shared PROPERTIES OUTPUT_NAME lahga)
set_target_properties(lahga_shared PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
file(GLOB command_sources CONFIGURE_DEPENDS cli/commands/*.c)
list(TRANSFORM command_sources REPLACE ".*/(.*)\\.c$" "COMMAND(\\1)" OUTPUT_VARIABLE commands)
list(JOIN commands "\n" commands)
file(CONFIGURE OUTPUT generated/commands.inc CONTENT "${commands}\n")
add_executable(lahga ${cli_sources} ${command_sources})
target_include_directories(lahga PRIVATE cli ${PROJECT_BINARY_DIR}/generated)
# The objects themselves: an archive would hide a name that is defined twice.
target_link_libraries(lahga PRIVATE lahga_objects)

# One file for each further job: the model, installation, tests, front ends.
file(GLOB modules CONFIGURE_DEPENDS cmake/*.cmake)
foreach(module IN LISTS modules)
  include(${module})
endforeach()
