qr_sources(GENERIC matrix.c REAL scalar.c
  UNTYPED host.c isa.c pool.c scratch.c settings.c stages.c tally.c tasks.c threads.c
    trace.c tuning.c)
add_subdirectory(platform)
