/* A merge of divide and conquer: the eigenpairs of D + rho z z^T, multiplied into those of the two halves.
 *
 * A pole with a negligible weight z_j is an eigenvalue already, and a rotation moves the whole weight of two
 * close poles to one of them. The poles that are kept give the secular equation. Their vectors are grouped by
 * the halves in which they are not zero, so that the product with the new vectors skips the zero blocks.
 *
 * Gu and Eisenstat, A divide-and-conquer algorithm for the symmetric tridiagonal eigenproblem (1995). */
#include "symmetric/divide/divide.h"

#include "blas/product.h"
#include "core/threads.h"
#include "givens/rotation.h"
#include "secular/far_field.h"

typedef struct {
    real_matrix z;
    idx top;
    real rho;
    const divide_space *space;
    idx kept, deflated; /* their numbers */

    secular_equation equation;
    real *fitted;
    real_matrix panel; /* the new vectors from `first_root` on */
    idx first_root, tasks;
} merge;

static void deflate(merge *state, merge_pole pole)
{
    merge_pole *deflated = state->space->deflated;
    idx place = state->deflated++;
    for (; place > 0 && deflated[place - 1].value > pole.value; place--)
        deflated[place] = deflated[place - 1];
    deflated[place] = pole;
}

/* Gives all the weight of the lower pole to the upper. */
static void rotate_poles(const merge *state, merge_pole *lower, merge_pole *upper)
{
    const real length = length2(lower->weight, upper->weight);
    const rotation g = {upper->weight / length, -lower->weight / length};
    const real moved = square(g.s) * (upper->value - lower->value);
    lower->value += moved;
    upper->value -= moved;
    upper->weight = length;
    upper->support |= lower->support;
    const idx first = upper->support & IN_TOP ? 0 : state->top;
    const idx end = upper->support & IN_BOTTOM ? state->z.rows : state->top;
    rotate_vectors(g, end - first, &AT(state->z, first, lower->column), &AT(state->z, first, upper->column));
}

/* Takes the poles in ascending order. */
static void keep_or_deflate(merge *state, merge_pole pole, real tolerance)
{
    if (state->rho * fabs(pole.weight) <= tolerance) {
        deflate(state, pole);
        return;
    }
    if (state->kept > 0) {
        merge_pole *last = &state->space->kept[state->kept - 1];
        const real fill = (pole.value - last->value) * fabs(pole.weight * last->weight);
        if (fill <= tolerance * (square(pole.weight) + square(last->weight))) {
            rotate_poles(state, last, &pole);
            deflate(state, *last);
            state->kept--;
        }
    }
    state->space->kept[state->kept++] = pole;
}

/* z is the last row of the upper vectors and the first of the lower, scaled to unit length. */
static void sift_poles(merge *state, const real *d, const idx *order, real coupling)
{
    const idx n = state->z.rows, top = state->top;
    const real *lower = d + top, root_half = (real)M_SQRT1_2,
               signed_root_half = copysign(root_half, coupling);
    const real largest = real_max(real_max(-d[order[0]], d[order[top - 1]]),
                                  real_max(-lower[order[top]], lower[order[n - 1]]));
    const real tolerance = 3 * ROUNDOFF * real_max(largest, 1);
    for (idx i = 0, k = top; i < top || k < n;) {
        const bool from_top = k == n || (i < top && d[order[i]] <= lower[order[k]]);
        const idx j = from_top ? order[i] : top + order[k];
        const real weight = AT(state->z, top - from_top, j) * (from_top ? root_half : signed_root_half);
        keep_or_deflate(state, (merge_pole){d[j], weight, j, from_top ? IN_TOP : IN_BOTTOM}, tolerance);
        i += from_top;
        k += !from_top;
    }
}

static void roots_task(void *context, idx task)
{
    const merge *state = context;
    const index_range own = share_of(state->kept, 16, task, state->tasks);
    dispatch(find_secular_roots)(&state->equation, own.first, length_of(own), state->space->roots);
}

static void weights_task(void *context, idx task)
{
    const merge *state = context;
    const index_range own = share_of(state->kept, 16, task, state->tasks);
    dispatch(fit_secular_weights)(&state->equation, state->space->roots, own.first, length_of(own),
                                  state->fitted);
}

static void vectors_task(void *context, idx task)
{
    const merge *state = context;
    const index_range own = share_of(state->panel.cols, 4, task, state->tasks);
    for (idx j = own.first; j < own.end; j++)
        dispatch(form_secular_vector)(&state->equation, state->space->roots[state->first_root + j],
                                      column(state->panel, j));
}

static void solve_secular_equation(merge *state)
{
    const idx k = state->kept;
    real *poles = state->space->equation, *weights = poles + k;
    for (idx j = 0; j < k; j++) {
        poles[j] = state->space->kept[j].value;
        weights[j] = state->space->kept[j].weight;
    }
    state->equation = (secular_equation){k, poles, weights, state->rho, false};
    state->fitted = weights + k;
    state->tasks = task_count_for(4 * k * k * DIVISION_WORK);
    parallel_for(state->tasks, roots_task, state);
    parallel_for(state->tasks, weights_task, state);
}

/* Copies the halves of the kept vectors that are not zero, in the order top only, both, bottom only, and puts
 * the equation in the same order. Each vector in both has used up one of each half, so they fit. */
static void gather_halves(const merge *state, real_matrix *upper, real_matrix *lower)
{
    const divide_space *space = state->space;
    const idx k = state->kept, top = state->top, bottom = state->z.rows - top, ld = padded_ld(bottom);
    idx counts[IN_BOTH + 1] = {0};
    for (idx j = 0; j < k; j++)
        counts[space->kept[j].support]++;
    *upper = view(space->old_halves.data, top, k - counts[IN_BOTTOM], ld);
    *lower = view(column(*upper, upper->cols), bottom, k - counts[IN_TOP], ld);
    idx next[IN_BOTH + 1] = {[IN_TOP] = 0, [IN_BOTH] = counts[IN_TOP], [IN_BOTTOM] = upper->cols};
    for (idx j = 0; j < k; j++) {
        const merge_pole pole = space->kept[j];
        const idx place = next[pole.support]++;
        space->equation[place] = pole.value;
        space->equation[k + place] = state->fitted[j];
        if (pole.support & IN_TOP)
            memcpy(column(*upper, place), column(state->z, pole.column), top * sizeof(real));
        if (pole.support & IN_BOTTOM)
            memcpy(column(*lower, place - counts[IN_TOP]), &AT(state->z, top, pole.column),
                   bottom * sizeof(real));
    }
}

/* Frees the first columns for the product, by moving deflated vectors into the later ones of kept poles. */
static void move_deflated_aside(const merge *state)
{
    const merge_pole *vacated = state->space->kept;
    for (idx j = 0; j < state->deflated; j++) {
        merge_pole *pole = &state->space->deflated[j];
        if (pole->column >= state->kept)
            continue;
        while (vacated->column < state->kept)
            vacated++;
        memcpy(column(state->z, vacated->column), column(state->z, pole->column),
               state->z.rows * sizeof(real));
        pole->column = vacated++->column;
    }
}

static void multiply_vectors(merge *state, real_matrix upper, real_matrix lower)
{
    const idx k = state->kept, width = divide_up(k, divide_up(k, state->space->panel_width));
    for (idx first = 0; first < k; first += width) {
        const real_matrix panel = view(state->space->panel, k, min(width, k - first), k);
        const real_matrix z = column_range(state->z, first, panel.cols);
        state->panel = panel;
        state->first_root = first;
        state->tasks = task_count_for(k * panel.cols * DIVISION_WORK);
        parallel_for(state->tasks, vectors_task, state);
        multiply(1, AS_IS, upper, AS_IS, row_range(panel, 0, upper.cols), 0, row_range(z, 0, upper.rows));
        multiply(1, AS_IS, lower, AS_IS, row_range(panel, k - lower.cols, lower.cols), 0,
                 row_range(z, upper.rows, lower.rows));
    }
}

static void multiply_densely(merge *state)
{
    real_matrix upper, lower;
    gather_halves(state, &upper, &lower);
    move_deflated_aside(state);
    multiply_vectors(state, upper, lower);
}

/* The product for one half, with its kept vectors copied out in the order of their poles. `list` takes those
 * poles and their weights. */
static secular_product gather_half(const merge *state, secular_vectors w, row_support half, real *old,
                                   real *list)
{
    const idx k = state->kept, first = half == IN_TOP ? 0 : state->top;
    const real_matrix rows = row_range(state->z, first, half == IN_TOP ? state->top : state->z.rows - first);
    real_matrix x = view(old, rows.rows, 0, padded_ld(rows.rows));
    for (idx j = 0; j < k; j++)
        if (state->space->kept[j].support & half) {
            list[x.cols] = state->equation.d[j];
            list[k + x.cols] = state->fitted[j];
            memcpy(column(x, x.cols++), column(rows, state->space->kept[j].column), x.rows * sizeof(real));
        }
    return (secular_product){w, {x.cols, list, list + k, state->rho, false}, x, column_range(rows, 0, k)};
}

/* What the panel has beside the lists of both halves. */
static idx far_field_room(const merge *state)
{
    return state->z.rows * state->space->panel_width - 4 * state->kept;
}

/* The scales take the place of the weights, which are no longer needed. */
static void multiply_by_far_field(const merge *state)
{
    real *lists = state->space->panel;
    const idx k = state->kept;
    const secular_vectors w = {{k, state->equation.d, state->fitted, state->rho, false},
                               state->space->roots,
                               false,
                               state->space->equation + k};
    find_secular_scales(&w, lists, far_field_room(state));
    const secular_product upper = gather_half(state, w, IN_TOP, state->space->old_halves.data, lists);
    const secular_product lower =
        gather_half(state, w, IN_BOTTOM, column(upper.x, upper.x.cols), lists + 2 * k);
    move_deflated_aside(state);
    multiply_with_far_field(&upper, lists + 4 * k, far_field_room(state));
    multiply_with_far_field(&lower, lists + 4 * k, far_field_room(state));
}

static void record_eigenvalues(const merge *state, real *d, idx *order)
{
    const merge_pole *deflated = state->space->deflated;
    for (idx j = 0; j < state->kept; j++)
        d[j] = state->space->roots[j].origin + state->space->roots[j].offset;
    for (idx root = 0, k = 0; root + k < state->z.cols;) {
        if (k == state->deflated || (root < state->kept && d[root] <= deflated[k].value)) {
            order[root + k] = root;
            root++;
        } else {
            d[deflated[k].column] = deflated[k].value;
            order[root + k] = deflated[k].column;
            k++;
        }
    }
}

void merge_halves(real *d, real_matrix z, idx *order, idx top, real coupling, const divide_space *space)
{
    merge state = {.z = z, .top = top, .rho = 2 * fabs(coupling), .space = space};
    sift_poles(&state, d, order, coupling);
    if (state.kept > 0) {
        solve_secular_equation(&state);
        if (far_field_pays(state.kept, z.rows - top, far_field_room(&state)))
            multiply_by_far_field(&state);
        else
            multiply_densely(&state);
    }
    record_eigenvalues(&state, d, order);
}
