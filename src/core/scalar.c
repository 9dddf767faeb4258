/* The rare, careful paths of scalar arithmetic. */
#include "core/scalar.h"

static int exponent_of(complex_number z)
{
    real largest = real_max(fabs(__real__ z), fabs(__imag__ z));
    return largest == 0 || !isfinite(largest) ? 0 : ilogb(largest);
}

static complex_number shift_exponent(complex_number z, int shift)
{
    return make_complex(scalbn(__real__ z, shift), scalbn(__imag__ z, shift));
}

complex_number complex_divide_scaled(complex_number a, complex_number b)
{
    if (__imag__ b == 0)
        return make_complex(__real__ a / __real__ b, __imag__ a / __real__ b);
    int above = exponent_of(a), below = exponent_of(b);
    a = shift_exponent(a, -above);
    b = shift_exponent(b, -below);
    real norm = square(__real__ b) + square(__imag__ b);
    complex_number product = complex_multiply(a, make_complex(__real__ b, -__imag__ b));
    return shift_exponent(make_complex(__real__ product / norm, __imag__ product / norm), above - below);
}
