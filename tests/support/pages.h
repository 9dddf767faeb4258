/* Address space whose pages take memory only once they are touched. */
#pragma once

#include <stddef.h>

typedef enum { NO_ACCESS, MAY_READ, MAY_WRITE } page_access;

size_t page_bytes(void);

/** Zeroed and writable, or NULL. */
void *reserve_pages(size_t bytes);
void release_pages(void *start, size_t bytes);

/** Aborts if it cannot. */
void set_page_access(void *start, size_t bytes, page_access access);

/** Gives their memory back. They stay writable. */
void discard_pages(void *start, size_t bytes);
