#include "trial.h"

#include "support/pages.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Each array has a slot of address space between two guards. Only the pages that are touched take memory. */
#define GUARD_BYTES ((size_t)1 << 16)
#define SLOT_BYTES ((size_t)1 << 36)

typedef struct {
    role use;
    unsigned char *data;
    size_t height, stride; /* in bytes */
    idx cols;
    size_t element;
} placed_array;

conditions trial;
lapack_int trial_info, trial_ld;

static unsigned char *slots[MAX_ARRAYS];
static placed_array arrays[MAX_ARRAYS];
static void *workspaces[WORKSPACES];
static idx array_count;
static uint64_t choices;

static unsigned char *slot(idx k)
{
    if (!slots[k]) {
        unsigned char *start = reserve_pages(SLOT_BYTES + 2 * GUARD_BYTES);
        if (!start)
            abort();
        set_page_access(start, GUARD_BYTES, NO_ACCESS);
        set_page_access(start + GUARD_BYTES + SLOT_BYTES, GUARD_BYTES, NO_ACCESS);
        slots[k] = start + GUARD_BYTES;
    }
    return slots[k];
}

void *forbidden(void)
{
    return slot(0) - GUARD_BYTES / 2;
}

idx below(idx count)
{
    choices = choices * 6364136223846793005U + 1442695040888963407U;
    return (idx)(choices >> 33) % count;
}

const char *one_of(const char *letters)
{
    char chosen = letters[below((idx)strlen(letters))];
    chosen = (char)(trial.in_lower_case ? tolower(chosen) : chosen);
    return memcpy(NEW(char, 1), &chosen, 1);
}

static size_t extent_of(const placed_array *array)
{
    return array->cols > 0 ? array->stride * (array->cols - 1) + array->height : 0;
}

/* The pages of a slot that hold the array. */
static void protect(idx k, page_access access)
{
    size_t first = (arrays[k].data - slot(k)) / GUARD_BYTES * GUARD_BYTES;
    size_t end = round_up((idx)(arrays[k].data - slot(k) + extent_of(&arrays[k])), GUARD_BYTES);
    set_page_access(slot(k) + first, end - first, access);
}

void *place(role use, const void *from, size_t element, idx rows, idx cols, idx ld)
{
    idx k = array_count++;
    placed_array *array = &arrays[k];
    *array = (placed_array){use, slot(k), max(0, rows) * element, trial_ld * element, cols, element};
    if (trial.where == UNTOUCHED)
        return array->data;
    if (trial.where == BEFORE_A_GUARD)
        array->data += SLOT_BYTES - extent_of(array);
    if (trial.where == MISALIGNED)
        array->data += sizeof(real);
    if (trial.where != FAR_APART)
        memset(array->data, trial.fill, extent_of(array));
    for (idx j = 0; j < cols; j++)
        if (from)
            memcpy(array->data + j * array->stride, (const char *)from + j * ld * element, array->height);
        else
            memset(array->data + j * array->stride, trial.fill, array->height);
    if (use == IS_READ)
        protect(k, MAY_READ);
    return array->data;
}

scalar *place_matrix(role use, matrix a)
{
    return place(use, a.data, sizeof(scalar), a.rows, a.cols, a.ld);
}

void *workspace(int which, size_t element, idx least)
{
    return workspaces[which] = place(IS_SCRATCH, NULL, element, max(least, trial.lengths[which]), 1, 0);
}

static bool padding_is_intact(const placed_array *array)
{
    for (idx j = 0; j + 1 < array->cols && trial.where != FAR_APART; j++)
        for (size_t i = array->height; i < array->stride; i++)
            if (array->data[j * array->stride + i] != trial.fill)
                return false;
    return true;
}

static kept_array keep(const placed_array *array)
{
    unsigned char *copy = new_bytes(array->height * array->cols);
    for (idx j = 0; j < array->cols; j++)
        memcpy(copy + j * array->height, array->data + j * array->stride, array->height);
    return (kept_array){copy, array->height * array->cols, array->element, array->use != IS_DESTROYED};
}

static void collect(trial_result *result)
{
    for (int which = 0; which < WORKSPACES; which++)
        if (workspaces[which] && trial.lengths[which] == -1 && result->info == 0)
            result->preferred[which] =
                which == 2 ? *(lapack_int *)workspaces[which] : (idx) * (real *)workspaces[which];
    for (idx k = 0; k < array_count; k++) {
        if (trial.where != UNTOUCHED) {
            result->kept_padding &= padding_is_intact(&arrays[k]);
            if (arrays[k].use == IS_READ)
                protect(k, MAY_WRITE);
            else if (arrays[k].use != IS_SCRATCH)
                result->written[result->count++] = keep(&arrays[k]);
        }
        if (trial.where == FAR_APART || trial.where == UNTOUCHED)
            discard_pages(slot(k), SLOT_BYTES);
    }
}

trial_result run_trial(const scenario *routine, const conditions *given)
{
    trial = *given;
    idx order = max(trial.m, trial.n);
    /* Odd, since a solver may take another path for columns that crowd into a few cache sets. */
    trial_ld = (lapack_int)((trial.where == FAR_APART ? (idx)INT32_MAX / (order - 2) : order + 3) | 1);
    trial_info = 0;
    array_count = 0;
    memset(workspaces, 0, sizeof workspaces);
    choices = trial.seed;
    restart_random();
    routine->call(trial.m, trial.n);
    trial_result result = {trial_info, take_reported_argument() != 0, .kept_padding = true};
    collect(&result);
    return result;
}
