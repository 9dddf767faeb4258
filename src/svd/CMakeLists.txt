qr_sources(
  GENERIC middles.c plan.c run.c small.c svd.c unrolled.kernel.c reduce/band_chase.kernel.c
    reduce/bidiagonalize.c reduce/in_turn.kernel.c reduce/padded.kernel.c reduce/panel.kernel.c reduce/two_stage.c select/selected_svd.c
    accurate/by_qr_iteration.c accurate/drivers.c accurate/head_start.c accurate/jacobi.c accurate/preconditioned.c
    accurate/revealing_qr.c accurate/sizes.kernel.c accurate/sweep.kernel.c
  REAL bidiagonal.c divide/compact.c divide/divide.c divide/merge.c iterate/qr_iteration.c iterate/sweep.kernel.c
    select/bidiagonal_subset.c values/dqds.c values/qd.kernel.c values/values.c)
