# The Python package, which pip builds through pyproject.toml. It holds the extension, the programs
# and the model. A test build only declares the extension, so that linters know how to compile it.
if(NOT SKBUILD AND NOT LAHGA_TESTS)
  return()
endif()
find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND AND SKBUILD)
  message(FATAL_ERROR "Building lahga for Python needs Python's headers:\n"
    "  Debian, Ubuntu: apt-get install python3-dev\n  Fedora: dnf install python3-devel")
elseif(NOT Python_FOUND)
  return()
endif()

file(GLOB native_sources CONFIGURE_DEPENDS python/native/*.c)
add_library(python_module MODULE EXCLUDE_FROM_ALL ${native_sources})
target_link_libraries(python_module PRIVATE lahga_static Python::Module)
# With the stable ABI, one wheel serves Python 3.10 and every later release.
target_compile_definitions(python_module PRIVATE Py_LIMITED_API=0x030a0000)
set_target_properties(python_module PROPERTIES PREFIX "" OUTPUT_NAME _native SUFFIX .abi3.so)

function(install_python_package)
  install(TARGETS lahga python_module DESTINATION lahga COMPONENT python)
  if(TARGET lahga-server)
    install(TARGETS lahga-server DESTINATION lahga COMPONENT python)
  endif()
  file(GLOB model_notices models/*.md)
  install(FILES ${model_parts} ${model_notices} DESTINATION lahga/model COMPONENT python)
endfunction()

# Last, since another module adds the server.
if(SKBUILD)
  cmake_language(DEFER CALL install_python_package)
endif()
