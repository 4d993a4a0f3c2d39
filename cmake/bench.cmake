# The loop that `make bench` times beside KenLM's.
add_executable(lm_queries EXCLUDE_FROM_ALL bench/speed/lm_queries.c)
target_include_directories(lm_queries PRIVATE src)
target_link_libraries(lm_queries PRIVATE lahga_static)
