qr_sources(GENERIC csd.c followers.c gsvd.c kogbetliantz.kernel.c pair_by_csd.c two_by_one.c)
