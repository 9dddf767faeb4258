qr_sources(
  GENERIC hermitian.kernel.c pack.kernel.c svd.kernel.c)
