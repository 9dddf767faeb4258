#include "core/matrix.h"

#include <string.h>

/* The C library writes a few entries by a masked store, for which the next load of one must wait. */
enum { FEW = 4 };

static inline void copy_rows(matrix from, matrix to, idx j, idx first, idx end)
{
    if (end - first > FEW) {
        memcpy(&AT(to, first, j), &AT(from, first, j), (end - first) * sizeof(scalar));
        return;
    }
    UNROLL
    for (idx i = 0; i < FEW; i++)
        if (first + i < end)
            AT(to, first + i, j) = AT(from, first + i, j);
}

static inline void zero_rows(matrix a, idx j, idx first, idx end)
{
    if (end - first > FEW) {
        memset(&AT(a, first, j), 0, (end - first) * sizeof(scalar));
        return;
    }
    UNROLL
    for (idx i = 0; i < FEW; i++)
        if (first + i < end)
            AT(a, first + i, j) = 0;
}

void copy_matrix(matrix from, matrix to)
{
    for (idx j = 0; j < from.cols; j++)
        copy_rows(from, to, j, 0, from.rows);
}

void copy_triangle(triangle part, matrix from, matrix to)
{
    for (idx j = 0; j < from.cols; j++)
        copy_rows(from, to, j, part == UPPER ? 0 : j, part == UPPER ? min(j + 1, from.rows) : from.rows);
}

void set_zero(matrix a)
{
    for (idx j = 0; j < a.cols; j++)
        zero_rows(a, j, 0, a.rows);
}

void set_to_nan(matrix a)
{
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < PARTS * a.rows; i++)
            ((real *)column(a, j))[i] = (real)NAN;
}

void set_identity(matrix a)
{
    set_zero(a);
    for (idx j = 0; j < min(a.rows, a.cols); j++)
        AT(a, j, j) = 1;
}

void zero_below(matrix a, idx subdiagonals)
{
    for (idx j = 0; j < a.cols; j++)
        zero_rows(a, j, j + subdiagonals + 1, a.rows);
}

void zero_above(matrix a, idx superdiagonals)
{
    for (idx j = 0; j < a.cols; j++)
        zero_rows(a, j, 0, min(j - superdiagonals, a.rows));
}

void swap_columns(matrix a, idx j, idx k)
{
    for (idx i = 0; i < a.rows; i++)
        SWAP(AT(a, i, j), AT(a, i, k));
}

void swap_rows(matrix a, idx i, idx k)
{
    for (idx j = 0; j < a.cols; j++)
        SWAP(AT(a, i, j), AT(a, k, j));
}
