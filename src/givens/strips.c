/* Rows are transposed on the way in and out. A complex row is two real rows; transposed into half the height,
 * they lie one after the other and so make up one column of the strip. */
#include "givens/strips.h"

#include "blas/entrywise.h"
#include "blas/level1.h"
#include "core/tasks.h"

/* Packing is bound by memory, which a few threads saturate. */
enum { MAX_PACKING_TASKS = 4, GUARD = MAX_PASS_DEPTH, SORTED_BYTES = 8192 };

typedef struct {
    const strip_set *strips;
    idx tasks;
    const int *source;
    const real *scales;
} packing;

static idx full_height(pass_shape shape)
{
    return shape.lanes * shape.vectors;
}

static idx size_of_strips(pass_shape shape, idx columns, idx length)
{
    return round_up(length, shape.lanes) * (columns + 2 * (idx)GUARD);
}

/* The reals of each vector that strip k holds. */
static idx height_of(const strip_set *strips, idx k)
{
    return min(full_height(strips->shape), vector_length(strips->vectors) - k * full_height(strips->shape));
}

static matrix packed_part(const strip_set *strips, idx k)
{
    idx height = round_up(height_of(strips, k), strips->shape.lanes);
    idx before = size_of_strips(strips->shape, strips->columns, k * full_height(strips->shape));
    return view(strips->data + before + GUARD * height, height, strips->columns, height);
}

static matrix stored_part(const strip_set *strips, idx k)
{
    vector_set set = strips->vectors;
    idx first = k * full_height(strips->shape), rows = height_of(strips, k);
    return set.are_rows ? column_range(set.stored, first / set.parts, rows / set.parts)
                        : row_range(set.stored, first, rows);
}

/* The packed columns, seen as the transpose of `stored`. */
static matrix as_transpose_of(matrix stored, idx parts, matrix packed)
{
    return view(packed.data, stored.cols, stored.rows, packed.ld / parts);
}

strip strip_at(const strip_set *strips, idx k, bool reversed)
{
    matrix packed = packed_part(strips, k);
    return (strip){column(packed, reversed ? packed.cols - 1 : 0), packed.rows / strips->shape.lanes,
                   reversed ? -packed.ld : packed.ld};
}

static bool is_zero_column(matrix a, idx j)
{
    for (idx i = 0; i < a.rows; i++)
        if (AT(a, i, j) != 0)
            return false;
    return true;
}

static index_range occupied_columns(matrix a)
{
    index_range range = {0, a.cols};
    while (range.first < range.end && is_zero_column(a, range.first))
        range.first++;
    while (range.first < range.end && is_zero_column(a, range.end - 1))
        range.end--;
    return range;
}

static void pack_task(void *context, idx task)
{
    const packing *job = context;
    const strip_set *strips = job->strips;
    index_range mine = share_of(strips->count, 1, task, job->tasks);
    for (idx k = mine.first; k < mine.end; k++) {
        matrix packed = packed_part(strips, k), stored = stored_part(strips, k);
        matrix whole = view(packed.data, packed.rows * packed.cols, 1, 1);
        memset(column(packed, -GUARD), 0, (packed.cols + 2 * (idx)GUARD) * packed.ld * sizeof(real));
        if (strips->vectors.are_rows)
            dispatch(copy_transposed)(TRANSPOSE, stored,
                                      as_transpose_of(stored, strips->vectors.parts, packed));
        else
            copy_matrix(stored, packed);
        strips->occupied[k] = occupied_columns(packed);
        strips->largest[k] = dispatch(largest_entry)(whole, ALL_ENTRIES);
    }
}

static idx packing_tasks(const strip_set *strips)
{
    return min(min(MAX_PACKING_TASKS, strips->count),
               task_count_for(4 * strips->columns * vector_length(strips->vectors)));
}

bool take_strips(vector_set vectors, strip_set *strips, arena *scratch)
{
    *strips = (strip_set){vectors, dispatch(shape_of_passes)(), .columns = vectors_in(vectors)};
    strips->count = divide_up(vector_length(vectors), full_height(strips->shape));
    strips->occupied = TAKE(scratch, index_range, strips->count);
    strips->largest = TAKE(scratch, real, strips->count);
    strips->data =
        TAKE(scratch, real, size_of_strips(strips->shape, strips->columns, vector_length(vectors)));
    return strips->occupied && strips->largest && strips->data;
}

void pack_strips(const strip_set *strips)
{
    packing job = {.strips = strips, .tasks = packing_tasks(strips)};
    parallel_for(job.tasks, pack_task, &job);
}

/* `to` takes the vectors from `first` on. */
static void gather_columns(const packing *job, matrix from, idx first, matrix to)
{
    for (idx j = 0; j < to.cols; j++) {
        const real *x = column(from, job->source[first + j]), scale = job->scales[first + j];
        idx i = 0;
        for (; i + REAL_LANES <= to.rows; i += REAL_LANES)
            vec_store(&AT(to, i, j), scale * vec_load(x + i));
        for (; i < to.rows; i++)
            AT(to, i, j) = scale * x[i];
    }
}

static void gather_rows(const packing *job, matrix from, matrix to)
{
    _Alignas(CACHE_LINE) real room[SORTED_BYTES / sizeof(real)];
    const idx parts = job->strips->vectors.parts, most = SORTED_BYTES / (idx)sizeof(real) / from.ld;
    for (idx first = 0; first < from.cols; first += most) {
        const matrix sorted = view(room, from.rows, min(most, from.cols - first), from.ld);
        const matrix rows = row_range(to, parts * first, parts * sorted.cols);
        gather_columns(job, from, first, sorted);
        dispatch(copy_transposed)(TRANSPOSE, as_transpose_of(rows, parts, sorted), rows);
    }
}

static void unpack_task(void *context, idx task)
{
    const packing *job = context;
    const strip_set *strips = job->strips;
    index_range mine = share_of(strips->count, 1, task, job->tasks);
    for (idx k = mine.first; k < mine.end; k++)
        if (strips->vectors.are_rows)
            gather_rows(job, packed_part(strips, k), stored_part(strips, k));
        else
            gather_columns(job, packed_part(strips, k), 0, stored_part(strips, k));
}

void unpack_strips(const strip_set *strips, const int *source, const real *scales)
{
    packing job = {strips, packing_tasks(strips), source, scales};
    parallel_for(job.tasks, unpack_task, &job);
}
