qr_sources(
  GENERIC across_lanes.kernel.c column_norms.kernel.c compact_wy.c factor.c forming.c packed_lines.c packed_wy.c
    pivoted_qr.c qr.c reflect.kernel.c reflector.c reflectors.c shared_panel.c skinny_block.kernel.c
    stash.c stored_reflectors.c tree_qr.c unblocked_qr.kernel.c wy_strips.kernel.c
    band/apply.c band/diamond.kernel.c band/pipeline.c padded/apply.kernel.c padded/factor.kernel.c)
