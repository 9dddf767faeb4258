qr_tests(GENERIC accurate.c drivers.c plans.c iteration.c reduction.c subsets.c REAL division.c)

# It calls plan_svd, which is hidden.
foreach(precision IN LISTS QR_PRECISIONS)
  qr_hold_objects(svd_plans_${precision})
endforeach()
