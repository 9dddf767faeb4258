/* What comes before and after the sweeps. Each lane has its own permutations, so those go by selection. */
#include "batch/iterate.h"
#include "core/with_constant.h"

/* Column j <- column places[j], on so many rows. */
ALWAYS_INLINE void permute_strip(int height, idx n, vec *x, idx ld, const vec *places, vec *copy)
{
    for (idx k = 0; k < n; k++) {
        UNROLL
        for (int i = 0; i < height; i++)
            copy[i + k * height] = x[i + k * ld];
    }
    for (idx j = 0; j < n; j++) {
        vec picked[4], index = vec_zero();
        UNROLL
        for (int i = 0; i < height; i++)
            picked[i] = copy[i];
        for (idx k = 1; k < n; k++) {
            index += 1;
            UNROLL
            for (int i = 0; i < height; i++)
                picked[i] = vec_select(places[j] == index, copy[i + k * height], picked[i]);
        }
        UNROLL
        for (int i = 0; i < height; i++)
            x[i + j * ld] = picked[i];
    }
}

ALWAYS_INLINE void permute(idx n, vec *x, const vec *places, vec *copy)
{
    permute_strip(1, n, x, 1, places, copy);
}

ALWAYS_INLINE void mirror(idx n, const lane_iterate *t)
{
    vec *sources = sources_of(t), *places = free_spare_of(t), *copy = places + n;
    vec_mask *mirrors = mirrors_of(t);
    vec first = vec_zero(), last = vec_zero();
    for (idx k = 0; k < n; k++)
        sources[k] = first = vec_select(starts_block(n, t, k), vec_of(k), first);
    for (idx k = n - 1; k >= 0; k--) {
        const vec_mask ends = starts_block(n, t, k + 1);
        last = vec_select(ends, vec_of(k), last);
        mirrors[k] &= last - sources[k] > 1;
        sources[k] = vec_select(mirrors[k], sources[k] + last - vec_of(k), vec_of(k));
        places[k] = vec_select(mirrors[k] & ~ends, sources[k] - 1, vec_of(k));
    }
    permute(n, t->d, sources, copy);
    permute(n - 1, t->e, places, copy);
    for (side which = LEFT; which <= RIGHT; which++)
        for (idx j = 0; t->vectors[which] && j < n; j++)
            for (idx i = 0; i < n; i++)
                t->vectors[which][i + j * n] = vec_keep(sources[j] == vec_of(i), vec_splat(1));
}

void mirror_blocks(const lane_iterate *t)
{
    WITH_ORDER(n, t->n, mirror(n, t));
}

/* LAPACK's selection sort, whose exchanges decide the order of equal keys. */
ALWAYS_INLINE void sort_by_selection(idx n, vec *keys, vec *labels, idx step)
{
    for (idx j = 0; j + 1 < n; j++) {
        vec least = keys[j * step], label = labels[j * step];
        for (idx i = j + 1; i < n; i++) {
            label = vec_select(keys[i * step] < least, labels[i * step], label);
            least = vec_min(keys[i * step], least);
        }
        for (idx i = j + 1; i < n; i++) {
            const vec_mask is_least = labels[i * step] == label;
            keys[i * step] = vec_select(is_least, keys[j * step], keys[i * step]);
            labels[i * step] = vec_select(is_least, labels[j * step], labels[i * step]);
        }
        keys[j * step] = least;
        labels[j * step] = label;
    }
}

ALWAYS_INLINE void sort(idx n, const lane_iterate *t, bool are_singular)
{
    vec *order = sources_of(t), *keys = free_spare_of(t);
    for (idx k = 0; k < n; k++)
        keys[k] = are_singular ? vec_abs(t->d[k]) : t->d[k];
    permute(n, keys, order, keys + n);
    if (are_singular)
        sort_by_selection(n, keys + n - 1, order + n - 1, -1);
    else
        sort_by_selection(n, keys, order, 1);
    permute(n, t->d, order, keys);
    /* A mirrored bidiagonal block is also transposed. */
    for (idx j = 0; t->vectors[RIGHT] && j < n; j++)
        for (idx i = j * n; i < (j + 1) * n; i++)
            exchange_where(mirrors_of(t)[j], t->vectors[LEFT] + i, t->vectors[RIGHT] + i);
    for (side which = LEFT; which <= RIGHT; which++)
        for (idx i = 0; t->vectors[which] && i < n; i += 4)
            WITH_CONSTANT(height, n - i, 4, permute_strip(height, n, t->vectors[which] + i, n, order, keys));
}

void sort_lane_values(const lane_iterate *t, bool are_singular)
{
    WITH_ORDER(n, t->n, sort(n, t, are_singular));
}
