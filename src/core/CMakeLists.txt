qr_sources(GENERIC matrix.c REAL scalar.c
  UNTYPED host.c isa.c loaded.c scratch.c settings.c tally.c threads.c trace.c tuning.c)
