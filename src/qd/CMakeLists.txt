qr_sources(
  REAL characteristic.kernel.c multisection.c)
