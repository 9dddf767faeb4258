qr_sources(
  GENERIC conditions.c drivers.c early_deflation.c eigenvectors.c far_update.c hessenberg.c multishift_sweep.c
          norm_estimate.c qr_iteration.c reorder.c repair.c sylvester.c)
