/* Reads the places and shapes of NumPy's arrays. Doing that in Python would take longer than a small problem
 * does, and Python's headers would tie the library to one version. */
#include "bindings/native/stacks.h"

/* The first fields of a PyArrayObject, which are part of the ABI of both NumPy 1 and NumPy 2. */
typedef struct {
    char *data;
    int axes;
    const idx *lengths, *strides;
} numpy_array;

/* The first `depth` axes are the stack, and run on as one. */
static operand operand_of(const numpy_array *a, int depth)
{
    operand x = {a->data, .rows = 1, .cols = 1};
    for (int axis = 0; axis < depth; axis++)
        if (a->lengths[axis] > 1)
            x.next = a->strides[axis];
    if (a->axes > depth) {
        x.rows = a->lengths[depth];
        x.down = a->strides[depth];
    }
    if (a->axes > depth + 1) {
        x.cols = a->lengths[depth + 1];
        x.across = a->strides[depth + 1];
    }
    return x;
}

static const numpy_array *array_in(const array_request *given, idx i)
{
    const char *object = given->words[given->option_count + i].array;
    return object == given->none ? NULL : (const numpy_array *)(object + given->object_bytes);
}

qr_status qr_bindings_on_arrays(const array_request *given)
{
    const numpy_array *first = array_in(given, 0);
    if (!first)
        return (qr_status){QR_BAD_ARGUMENT, "qr_bindings_on_arrays: the first array is None"};
    const int depth = first->axes - 2;
    request described;
    described.count = 1;
    for (int axis = 0; axis < depth; axis++)
        described.count *= first->lengths[axis];
    for (idx i = 0; i < given->option_count; i++)
        described.options[i] = given->words[i].option;
    for (idx i = 0; i < given->array_count; i++) {
        const numpy_array *a = array_in(given, i);
        described.x[i] = a ? operand_of(a, depth) : (operand){0};
    }
    return given->routine(&described);
}
