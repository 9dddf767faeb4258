/* Calls both interfaces, and gets a bad argument reported to its own xerbla_. */
#include <qr/lapack.h>
#include <qr/qr.h>

#include <math.h>
#include <stdio.h>

static int reported;

#ifdef _WIN32
__declspec(dllexport)
#endif
    void xerbla_(const char *routine, const int *position, size_t routine_length);

void xerbla_(const char *routine, const int *position, size_t routine_length)
{
    printf("%.*s rejects argument %d\n", (int)routine_length, routine, *position);
    reported = *position;
}

int main(void)
{
    double a[9] = {2, 1, 0, 1, 3, 1, 0, 1, 4}, plain[3], w[3], work[9];
    qr_int n = 3, lwork = 9, info, bad_info;
    const qr_status status = qr_eigh_d(n, a, n, plain, NULL, 0);
    dsyev_("N", "L", &n, a, &n, w, work, &lwork, &info);
    dsyev_("N", "?", &n, a, &n, w, work, &lwork, &bad_info);
    printf("libqr %s: %g %g %g\n", qr_version(), w[0], w[1], w[2]);
    return !(status.code == QR_OK && info == 0 && bad_info == -2 && reported == 2 &&
             fabs(plain[0] - (3 - sqrt(3))) < 1e-14 && fabs(w[2] - (3 + sqrt(3))) < 1e-14);
}
