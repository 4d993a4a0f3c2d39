option(LAHGA_FUZZ "With the tests, build the libFuzzer program; needs Clang" OFF)
if(NOT LAHGA_TESTS)
  return()
endif()
enable_testing()
pkg_check_modules(cmocka REQUIRED IMPORTED_TARGET cmocka)

add_library(test_support STATIC tests/support.c)
target_include_directories(test_support PUBLIC src tests)
target_link_libraries(test_support PUBLIC lahga_static PkgConfig::cmocka)
target_compile_definitions(test_support PRIVATE
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" BUILD_FOLDER="${PROJECT_BINARY_DIR}")

file(GLOB test_sources CONFIGURE_DEPENDS tests/test_*.c)
foreach(source IN LISTS test_sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE test_support)
  add_dependencies(${name} lahga)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

set(small_model ${PROJECT_BINARY_DIR}/small-model)
add_custom_command(OUTPUT ${small_model}/verbs.classes DEPENDS lahga tests/small_model.sh VERBATIM
  COMMAND ${PROJECT_SOURCE_DIR}/tests/small_model.sh $<TARGET_FILE:lahga> ${small_model})
add_custom_target(small_model DEPENDS ${small_model}/verbs.classes)

add_library(test_tasks STATIC tests/tasks.c)
target_include_directories(test_tasks PUBLIC src tests)
target_link_libraries(test_tasks PUBLIC lahga_static)
target_compile_definitions(test_tasks PRIVATE
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" SMALL_MODEL="${small_model}")
add_dependencies(test_tasks small_model)

add_library(fuzz_targets STATIC tests/fuzz/fuzz.c tests/fuzz/files.c tests/fuzz/models.c)
target_link_libraries(fuzz_targets PUBLIC test_tasks)
target_link_options(fuzz_targets INTERFACE
  LINKER:--wrap=lh_part_open,--wrap=lh_part_get,--wrap=lh_part_get_exactly)

target_link_libraries(test_fuzz_inputs PRIVATE fuzz_targets)
target_link_libraries(test_properties PRIVATE test_tasks)
target_link_libraries(test_threads PRIVATE test_tasks)
target_link_libraries(test_allocation PRIVATE fuzz_targets)
target_link_options(test_allocation PRIVATE LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc)

if(LAHGA_FUZZ)
  target_compile_options(lahga_objects PRIVATE -fsanitize=fuzzer-no-link)
  add_executable(fuzz tests/fuzz/main.c)
  target_link_libraries(fuzz PRIVATE fuzz_targets)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
else()
  # Compiled all the same, so that it stays sound and the linter knows it.
  add_library(fuzz_main OBJECT tests/fuzz/main.c)
  target_link_libraries(fuzz_main PRIVATE test_tasks)
endif()
