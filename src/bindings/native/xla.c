/* Handlers of XLA's foreign function interface, which stand in for jaxlib's lapack_dsyevd_ffi and
 * lapack_dgesdd_ffi. Whatever a batch does not solve goes to those: XLA's questions about a handler, a matrix
 * that is not finite, and every call while batches are off. */
#include "api/call.h"

/* The first fields of the structures of xla/ffi/api/c_api.h, in its major version 0. */
typedef struct {
    size_t bytes;
    const void *extension;
} xla_head;

/* A stack is contiguous, and its matrices are stored by columns. */
typedef struct {
    xla_head head;
    int type;
    char *data;
    int64_t rank;
    const int64_t *lengths;
} xla_buffer;

typedef struct {
    xla_head head;
    int64_t count;
    const int *kinds;
    const xla_buffer *const *at;
} xla_buffers;

typedef struct {
    int type;
    const void *value;
} xla_scalar;

/* They are sorted by name. */
typedef struct {
    xla_head head;
    int64_t count;
    const int *kinds;
    const void *names;
    const xla_scalar *const *at;
} xla_attributes;

typedef struct {
    xla_head head;
    const void *api, *context;
    enum { XLA_EXECUTE = 3 } stage;
    xla_buffers arguments, results;
    xla_attributes attributes;
} xla_frame;

/* Returns an error, or NULL. */
typedef void *xla_handler(xla_frame *frame);

/** Gives the handlers the originals that they stand in for, and switches their batches. */
QR_API void API(bindings_xla_switch)(bool is_on, xla_handler *eigh, xla_handler *svd);
QR_API xla_handler API(bindings_xla_eigh), API(bindings_xla_svd);

static atomic_bool is_switched_on;
static xla_handler *_Atomic original_eigh, *_Atomic original_svd;

void API(bindings_xla_switch)(bool is_on, xla_handler *eigh, xla_handler *svd)
{
    original_eigh = eigh;
    original_svd = svd;
    is_switched_on = is_on;
}

static bool is_served(const xla_frame *frame)
{
    return is_switched_on && !frame->head.extension && frame->stage == XLA_EXECUTE;
}

static char letter_at(const xla_frame *frame, int attribute)
{
    return *(const char *)frame->attributes.at[attribute]->value;
}

static idx entries_from(const xla_buffer *x, int64_t first_axis)
{
    idx entries = 1;
    for (int64_t axis = first_axis; axis < x->rank; axis++)
        entries *= x->lengths[axis];
    return entries;
}

/* Each member counts as failed until the batch says otherwise. */
static qr_code *codes_in(const xla_buffer *info)
{
    qr_code *codes = (qr_code *)info->data;
    for (idx k = 0, count = entries_from(info, 0); k < count; k++)
        codes[k] = QR_NO_MEMORY;
    return codes;
}

/* The last result is LAPACK's INFO, which has held the batch's codes. The original redoes each failure, with
 * the frame narrowed to that member. All buffers hold scalars, but for INFO and the first list, of reals. */
static void *redo_failures(xla_frame *frame, xla_handler *original)
{
    enum { MOST_BUFFERS = 6, VALUES = 2 };
    const int64_t last = frame->results.count;
    const xla_buffer *const *arguments = frame->arguments.at, *const *results = frame->results.at;
    const xla_buffer *info = results[last - 1], *places[MOST_BUFFERS];
    xla_buffer members[MOST_BUFFERS];
    frame->arguments.at = places;
    frame->results.at = places + 1;
    void *error = NULL;
    for (idx k = 0, count = entries_from(info, 0); k < count && !error; k++) {
        if (((const qr_code *)info->data)[k] == QR_OK)
            continue;
        for (int64_t i = 0; i <= last; i++) {
            const xla_buffer *x = i == 0 ? arguments[0] : results[i - 1];
            const idx bytes = (idx)(i == last     ? sizeof(qr_code)
                                    : i == VALUES ? sizeof(real)
                                                  : sizeof(scalar));
            members[i] = (xla_buffer){x->head, x->type, x->data + k * bytes * entries_from(x, info->rank),
                                      x->rank - info->rank, x->lengths + info->rank};
            places[i] = members + i;
        }
        error = original(frame);
    }
    frame->arguments.at = arguments;
    frame->results.at = results;
    return error;
}

/* a; v, which may be a, w, info; mode, uplo */
void *API(bindings_xla_eigh)(xla_frame *frame)
{
    if (!is_served(frame))
        return original_eigh(frame);
    const xla_buffer *a = frame->arguments.at[0], *const *found = frame->results.at;
    const idx n = a->lengths[a->rank - 1];
    const qr_status status = (letter_at(frame, 1) == 'U' ? API(eigh_upper_batch) : API(eigh_batch))(
        entries_from(found[2], 0), n, (const scalar *)a->data, n, n * n, (real *)found[1]->data, n,
        letter_at(frame, 0) == 'V' ? (scalar *)found[0]->data : NULL, n, n * n, codes_in(found[2]));
    return status.code == QR_OK ? NULL : redo_failures(frame, original_eigh);
}

/* a; a again, which the original destroys, s, u, vh, info; mode */
void *API(bindings_xla_svd)(xla_frame *frame)
{
    if (!is_served(frame))
        return original_svd(frame);
    const xla_buffer *a = frame->arguments.at[0], *const *found = frame->results.at;
    const char mode = letter_at(frame, 0);
    const idx m = a->lengths[a->rank - 2], n = a->lengths[a->rank - 1], k = min(m, n);
    const idx left = mode == 'A' ? m : k, right = mode == 'A' ? n : k;
    scalar *u = mode == 'N' ? NULL : (scalar *)found[2]->data, *vh = u ? (scalar *)found[3]->data : NULL;
    const qr_status status = (mode == 'A' ? API(svd_full_batch) : API(svd_batch))(
        entries_from(found[4], 0), m, n, (const scalar *)a->data, m, m * n, (real *)found[1]->data, k, u, m,
        m * left, vh, right, right * n, codes_in(found[4]));
    return status.code == QR_OK ? NULL : redo_failures(frame, original_svd);
}
