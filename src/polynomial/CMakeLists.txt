qr_sources(
  GENERIC companion.c core_chase.kernel.c polish.c roots.c window.c)
