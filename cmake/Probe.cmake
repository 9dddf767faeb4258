# libqr_probe.so: libqr's own objects, with handles on the tuning table, the heap and the scheduler.
get_property(objects GLOBAL PROPERTY qr_objects)
list(APPEND objects ${qr_imports})
add_library(qr_probe SHARED EXCLUDE_FROM_ALL tests/support/pages.c tests/support/probe.c tests/support/replay.c ${objects})
target_link_libraries(qr_probe PUBLIC qr_internal $<TARGET_NAME_IF_EXISTS:CBLAS::CBLAS> ${qr_system_libraries})
target_include_directories(qr_probe PUBLIC tests)
