qr_sources(GENERIC complete_orthogonal.c constrained.c doubtful_rank.c least_squares.c singular_values.c)
