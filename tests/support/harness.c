/* Running tests: their memory, their failures, and the xerbla_ that listens to them. */
#include "support/pages.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Lies at the start of the memory that it describes. */
typedef struct mapping {
    struct mapping *older;
    idx pages; /* before the guard page */
} mapping;

/* Small mappings are kept for reuse, since system calls would take most of a test's time. */
enum { KEPT_PAGES = 128 };

static mapping *newest, *unused[KEPT_PAGES];
static char description[200];
static int reported_argument;

#ifdef _WIN32
__declspec(dllexport)
#endif
    void xerbla_(const char *routine, const int *position, size_t routine_length);

void xerbla_(const char *routine, const int *position, size_t routine_length)
{
    assert_true(routine_length >= 6 && routine[0] == QR_QUOTE(QR_LETTER)[0] - 'a' + 'A');
    reported_argument = *position;
}

int take_reported_argument(void)
{
    int position = reported_argument;
    reported_argument = 0;
    return position;
}

bool isa_is_available(void)
{
    const char *wanted = getenv("QR_ISA");
    return !wanted || strcmp(wanted, probe_isa()) == 0;
}

static mapping *new_mapping(idx pages)
{
    mapping *record = pages < KEPT_PAGES ? unused[pages] : NULL;
    if (record) {
        unused[pages] = record->older;
        return record;
    }
    record = reserve_pages((pages + 1) * page_bytes());
    if (!record)
        abort();
    set_page_access((char *)record + pages * page_bytes(), page_bytes(), NO_ACCESS);
    return record;
}

void *new_untouched_bytes(size_t bytes)
{
    idx pages = divide_up((idx)(sizeof(mapping) + bytes), (idx)page_bytes());
    mapping *record = new_mapping(pages);
    *record = (mapping){newest, pages};
    newest = record;
    return (char *)record + pages * page_bytes() - bytes;
}

void *new_bytes(size_t bytes)
{
    return memset(new_untouched_bytes(bytes), 0xff, bytes);
}

void free_all(void)
{
    check_padding();
    while (newest) {
        mapping *record = newest;
        newest = record->older;
        if (record->pages < KEPT_PAGES) {
            record->older = unused[record->pages];
            unused[record->pages] = record;
        } else {
            release_pages(record, (record->pages + 1) * page_bytes());
        }
    }
}

int before_test(__attribute__((unused)) void **state)
{
    probe_refuse_nan(false);
    description[0] = '\0';
    reported_argument = 0;
    restart_random();
    probe_limit_allocations(-1);
    return 0;
}

int after_test(__attribute__((unused)) void **state)
{
    probe_limit_allocations(-1);
    free_all();
    return reported_argument;
}

void describe(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(description, sizeof description, format, arguments);
    va_end(arguments);
}

void check_at_most(double value, double bound, const char *text, const char *file, int line)
{
    if (value <= bound)
        return;
    print_error("%s: %s is %g, above %g\n", description, text, value, bound);
    _fail(file, line);
}
