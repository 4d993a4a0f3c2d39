# Unpacks the shipped model beside the program.
file(GLOB packed_parts CONFIGURE_DEPENDS models/*.lahga.zst)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/model)
set(model_parts "")
foreach(packed IN LISTS packed_parts)
  get_filename_component(name ${packed} NAME_WLE)
  set(part ${PROJECT_BINARY_DIR}/model/${name})
  add_custom_command(OUTPUT ${part} DEPENDS ${packed} VERBATIM
    COMMAND ${ZSTD} -q -d -f --no-sparse ${packed} -o ${part}.tmp
    COMMAND ${CMAKE_COMMAND} -E touch ${part}.tmp
    COMMAND ${CMAKE_COMMAND} -E rename ${part}.tmp ${part})
  list(APPEND model_parts ${part})
endforeach()
add_custom_target(unpack_model ALL DEPENDS ${model_parts})
add_dependencies(lahga unpack_model)
