qr_sources(GENERIC csd.c followers.c gsvd.c kogbetliantz.c pair_by_csd.c pair_by_quotient.c triangular_pair.c
  two_by_one.c)
