# qr_platform is part of every library. qr_slots (slots.h) is for qr-run and the bindings alone.
set(linux_sources linux/files.c linux/machine.c linux/memory.c posix/threads.c)
set(posix_sources kept_blocks.c posix/files.c posix/machine.c posix/memory.c posix/threads.c)
set(windows_sources kept_blocks.c windows/files.c windows/machine.c windows/memory.c windows/threads.c)

qr_object_library(qr_platform baseline files.c ${${QR_PLATFORM}_sources})
set_property(GLOBAL APPEND PROPERTY qr_objects $<TARGET_OBJECTS:qr_platform>)

qr_object_library(qr_slots baseline EXCLUDE_FROM_ALL ${QR_PLATFORM}/slots.c)
