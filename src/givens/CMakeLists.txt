qr_sources(
  GENERIC rotation.c
  REAL queue.c sequence.c strips.c sweep.kernel.c wavefront.kernel.c)
