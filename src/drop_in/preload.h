#pragma once

/* AddressSanitizer ends a program if another library is loaded ahead of it, lest that one replace malloc.
 * libqr replaces nothing that the sanitizer does. */
#define SANITIZER_OPTION "verify_asan_link_order=0"
