qr_sources(GENERIC band_waves.c block_reflector.c chased_reflectors.c factor.c packed_lines.c reflected_strips.c
  reflectors.c stored_reflectors.c
  REAL far_field.c rotation_queue.c rotation_sequence.c strips.c)
