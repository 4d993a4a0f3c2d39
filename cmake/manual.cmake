# The man page and the completion scripts, which the program prints from its table of commands.
if(SKBUILD OR CMAKE_CROSSCOMPILING)
  return()
endif()

set(printed_files "")
function(print_and_install name destination)
  set(file ${PROJECT_BINARY_DIR}/generated/${name})
  add_custom_command(OUTPUT ${file} DEPENDS lahga VERBATIM
    COMMAND lahga ${ARGN} > ${file}.tmp
    COMMAND ${CMAKE_COMMAND} -E rename ${file}.tmp ${file})
  install(FILES ${file} DESTINATION ${destination})
  set(printed_files ${printed_files} ${file} PARENT_SCOPE)
endfunction()

print_and_install(lahga.1 ${CMAKE_INSTALL_MANDIR}/man1 manual)
print_and_install(lahga.bash ${CMAKE_INSTALL_DATADIR}/bash-completion/completions completion bash)
print_and_install(_lahga ${CMAKE_INSTALL_DATADIR}/zsh/site-functions completion zsh)
print_and_install(lahga.fish ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d completion fish)
add_custom_target(manual ALL DEPENDS ${printed_files})
install(DIRECTORY docs TYPE DOC)
