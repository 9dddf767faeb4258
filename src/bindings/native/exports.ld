/* LAPACK's names stay inside. Programs reach them through gates, and no other LAPACK can take their place. */
{ global: qr_*; local: *; };
