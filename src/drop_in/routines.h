/* CMake writes routines.inc from the public headers, with a line for each entry point:
 *
 *     ROUTINE(name, parameters, arguments, length_types, lengths, words, count, work, rwork, iwork, queries)
 *
 *     parameters, arguments   (void *p0, void *p1) and (p0, p1): every argument is an address
 *     length_types, lengths   (, size_t) and (, 1): what Fortran appends for each option, which is one letter
 *     words, count            (w[0], w[1]) and 2
 *     work, rwork, iwork      the places, from 0, of LWORK, LRWORK and LIWORK, or 0
 *     queries                 a bit for each argument that makes a query by being -1 */
#pragma once

/** Takes the parentheses off one of those lists. */
#define BARE(...) __VA_ARGS__
