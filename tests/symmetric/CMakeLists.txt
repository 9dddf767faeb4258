qr_tests(GENERIC arguments.c band.c band_pairs.c definite.c definite_tridiagonal.c eigen.c mrrr.c packed_storage.c
  plans.c reduction.c subsets.c tridiagonal.c)

# It calls plan_hermitian, which is hidden.
foreach(precision IN LISTS QR_PRECISIONS)
  qr_hold_objects(symmetric_plans_${precision})
endforeach()
