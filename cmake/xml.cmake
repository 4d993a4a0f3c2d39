# libxml2 is not linked, since loading it would slow every command's start: it is opened when an
# XML file is first read. The build needs only its headers, and can do without them.
option(LAHGA_XML "Read XML conversations, if libxml2 is found" ON)
if(LAHGA_XML)
  pkg_check_modules(libxml2 libxml-2.0)
endif()
if(LAHGA_XML AND libxml2_FOUND)
  target_include_directories(lahga_objects SYSTEM PRIVATE ${libxml2_INCLUDE_DIRS})
  set_property(SOURCE src/formats/xml_reader.c APPEND PROPERTY COMPILE_DEFINITIONS LAHGA_LIBXML2)
else()
  message(STATUS "Building without libxml2: lahga will write XML, but not read it")
endif()
