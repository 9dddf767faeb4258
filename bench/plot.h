/* Curves on logarithmic axes, drawn by gnuplot. */
#pragma once

#include "support.h"

typedef struct {
    const char *title, *points;
    idx count;
} curve;

/** A y that is NaN adds nothing. */
void add_point(curve *line, idx x, double y);

/** Fails now, not after a long run, if the picture could not be drawn. */
void check_plot(const char *picture);
void draw_curves(const char *picture, const char *x_label, const char *y_label, const curve *curves,
                 idx count);
