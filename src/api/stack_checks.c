/* Turns the arguments that describe a stack into a matrix_stack. */
#include "api/stacks.h"

/* The first member as it lies in memory, which for one stored by rows is its transpose. */
static matrix checked_member(api_call *call, idx count, stack_argument given, idx rows, idx cols)
{
    const void *data = count > 0 ? given.data : NULL;
    if (given.ld >= 0)
        return optional_matrix(call, given.name, data, rows, cols, given.ld);
    if (data && rows > 0 && given.ld > -cols)
        refuse(call, QR_BAD_ARGUMENT, "ld%s = QR_BY_ROWS(%td) is less than the %td columns of %s", given.name,
               -given.ld, cols, given.name);
    return optional_matrix(call, given.name, data, cols, rows, -max(given.ld, -PTRDIFF_MAX));
}

static matrix_stack described(api_call *call, idx count, stack_argument given, matrix first,
                              matrix_stack shape)
{
    /* The last member must lie within reach of a pointer. */
    if (first.data && count > 1 && given.stride > LARGEST_EXTENT / (count - 1))
        refuse(call, QR_BAD_ARGUMENT, "stride_%s = %td is too large for %td matrices", given.name,
               given.stride, count);
    if (!first.data || call->status.code != QR_OK)
        return shape;
    shape.data = (real *)first.data;
    shape.down = shape.parts * (given.ld < 0 ? first.ld : 1);
    shape.across = shape.parts * (given.ld < 0 ? 1 : first.ld);
    shape.next = count > 1 ? shape.parts * given.stride : 0;
    return shape;
}

matrix_stack input_stack(api_call *call, idx count, stack_argument given, idx rows, idx cols)
{
    check_size(call, "count", count);
    check_array(call, given.name, given.data, min(count, min(rows, cols)));
    const matrix first = checked_member(call, count, given, rows, cols);
    if (given.stride < 0)
        refuse(call, QR_BAD_ARGUMENT, "stride_%s = %td is negative", given.name, given.stride);
    return described(call, count, given, first, (matrix_stack){NULL, rows, cols, .parts = PARTS});
}

/* The outputs of two members may follow each other, or interleave by lines. */
static bool are_apart(matrix first, idx stride, idx count)
{
    return stride >= first.ld * (first.cols - 1) + first.rows ||
           (stride >= first.rows && count - 1 <= (first.ld - first.rows) / stride);
}

matrix_stack output_stack(api_call *call, idx count, stack_argument given, idx rows, idx cols, idx parts)
{
    const matrix first = checked_member(call, count, given, rows, cols);
    if (first.data && count > 1 && !are_apart(first, given.stride, count))
        refuse(call, QR_BAD_ARGUMENT, "stride_%s = %td makes the results overlap", given.name, given.stride);
    return described(call, count, given, first, (matrix_stack){NULL, rows, cols, .parts = parts});
}

matrix_stack optional_list(api_call *call, idx count, stack_argument given, idx length, idx parts)
{
    given.ld = max(0, length);
    return output_stack(call, count, given, length, 1, parts);
}

matrix_stack required_list(api_call *call, idx count, stack_argument given, idx length, idx parts)
{
    check_array(call, given.name, given.data, min(count, length));
    return optional_list(call, count, given, length, parts);
}
