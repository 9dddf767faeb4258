! Generated from src/abi/svd/ by tools/generate_interfaces.py.

! Finds the SVD of a bidiagonal matrix by divide and conquer, with its vectors in full or in compact form.
subroutine sbdsdc(uplo, compq, n, d, e, u, ldu, vt, ldvt, q, iq, work, iwork, info)
    import
    character, intent(in) :: uplo, compq
    integer(int32), intent(in) :: n, ldu, ldvt
    real(real32) :: d(*), e(*), u(*), vt(*), q(*), work(*)
    integer(int32) :: iq(*), iwork(*), info
end subroutine
subroutine dbdsdc(uplo, compq, n, d, e, u, ldu, vt, ldvt, q, iq, work, iwork, info)
    import
    character, intent(in) :: uplo, compq
    integer(int32), intent(in) :: n, ldu, ldvt
    real(real64) :: d(*), e(*), u(*), vt(*), q(*), work(*)
    integer(int32) :: iq(*), iwork(*), info
end subroutine

! Finds the SVD B = Q S P^T of a bidiagonal matrix by QR iteration, and forms U Q, P^T VT and Q^T C.
subroutine sbdsqr(uplo, n, ncvt, nru, ncc, d, e, vt, ldvt, u, ldu, c, ldc, work, info)
    import
    character, intent(in) :: uplo
    integer(int32), intent(in) :: n, ncvt, nru, ncc, ldvt, ldu, ldc
    real(real32) :: d(*), e(*), vt(*), u(*), c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dbdsqr(uplo, n, ncvt, nru, ncc, d, e, vt, ldvt, u, ldu, c, ldc, work, info)
    import
    character, intent(in) :: uplo
    integer(int32), intent(in) :: n, ncvt, nru, ncc, ldvt, ldu, ldc
    real(real64) :: d(*), e(*), vt(*), u(*), c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cbdsqr(uplo, n, ncvt, nru, ncc, d, e, vt, ldvt, u, ldu, c, ldc, work, info)
    import
    character, intent(in) :: uplo
    integer(int32), intent(in) :: n, ncvt, nru, ncc, ldvt, ldu, ldc
    real(real32) :: d(*), e(*), work(*)
    complex(real32) :: vt(*), u(*), c(*)
    integer(int32) :: info
end subroutine
subroutine zbdsqr(uplo, n, ncvt, nru, ncc, d, e, vt, ldvt, u, ldu, c, ldc, work, info)
    import
    character, intent(in) :: uplo
    integer(int32), intent(in) :: n, ncvt, nru, ncc, ldvt, ldu, ldc
    real(real64) :: d(*), e(*), work(*)
    complex(real64) :: vt(*), u(*), c(*)
    integer(int32) :: info
end subroutine

! Finds the CS decomposition of a unitary matrix that is partitioned into four blocks.
subroutine sorcsd(jobu1, jobu2, jobv1t, jobv2t, trans, signs, m, p, q, x11, ldx11, x12, ldx12, x21, ldx21, &
                  x22, ldx22, theta, u1, ldu1, u2, ldu2, v1t, ldv1t, v2t, ldv2t, work, lwork, iwork, info)
    import
    character, intent(in) :: jobu1, jobu2, jobv1t, jobv2t, trans, signs
    integer(int32), intent(in) :: m, p, q, ldx11, ldx12, ldx21, ldx22, ldu1, ldu2, ldv1t, ldv2t, lwork
    real(real32) :: x11(*), x12(*), x21(*), x22(*), theta(*), u1(*), u2(*), v1t(*), v2t(*), work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine dorcsd(jobu1, jobu2, jobv1t, jobv2t, trans, signs, m, p, q, x11, ldx11, x12, ldx12, x21, ldx21, &
                  x22, ldx22, theta, u1, ldu1, u2, ldu2, v1t, ldv1t, v2t, ldv2t, work, lwork, iwork, info)
    import
    character, intent(in) :: jobu1, jobu2, jobv1t, jobv2t, trans, signs
    integer(int32), intent(in) :: m, p, q, ldx11, ldx12, ldx21, ldx22, ldu1, ldu2, ldv1t, ldv2t, lwork
    real(real64) :: x11(*), x12(*), x21(*), x22(*), theta(*), u1(*), u2(*), v1t(*), v2t(*), work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine cuncsd(jobu1, jobu2, jobv1t, jobv2t, trans, signs, m, p, q, x11, ldx11, x12, ldx12, x21, ldx21, &
                  x22, ldx22, theta, u1, ldu1, u2, ldu2, v1t, ldv1t, v2t, ldv2t, work, lwork, rwork, lrwork, &
                  iwork, info)
    import
    character, intent(in) :: jobu1, jobu2, jobv1t, jobv2t, trans, signs
    integer(int32), intent(in) :: m, p, q, ldx11, ldx12, ldx21, ldx22, ldu1, ldu2, ldv1t, ldv2t, lwork, &
                                  lrwork
    complex(real32) :: x11(*), x12(*), x21(*), x22(*), u1(*), u2(*), v1t(*), v2t(*), work(*)
    real(real32) :: theta(*), rwork(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine zuncsd(jobu1, jobu2, jobv1t, jobv2t, trans, signs, m, p, q, x11, ldx11, x12, ldx12, x21, ldx21, &
                  x22, ldx22, theta, u1, ldu1, u2, ldu2, v1t, ldv1t, v2t, ldv2t, work, lwork, rwork, lrwork, &
                  iwork, info)
    import
    character, intent(in) :: jobu1, jobu2, jobv1t, jobv2t, trans, signs
    integer(int32), intent(in) :: m, p, q, ldx11, ldx12, ldx21, ldx22, ldu1, ldu2, ldv1t, ldv2t, lwork, &
                                  lrwork
    complex(real64) :: x11(*), x12(*), x21(*), x22(*), u1(*), u2(*), v1t(*), v2t(*), work(*)
    real(real64) :: theta(*), rwork(*)
    integer(int32) :: iwork(*), info
end subroutine

! Finds the CS decomposition of a matrix with orthonormal columns that is partitioned into two blocks.
subroutine sorcsd2by1(jobu1, jobu2, jobv1t, m, p, q, x11, ldx11, x21, ldx21, theta, u1, ldu1, u2, ldu2, v1t, &
                      ldv1t, work, lwork, iwork, info)
    import
    character, intent(in) :: jobu1, jobu2, jobv1t
    integer(int32), intent(in) :: m, p, q, ldx11, ldx21, ldu1, ldu2, ldv1t, lwork
    real(real32) :: x11(*), x21(*), theta(*), u1(*), u2(*), v1t(*), work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine dorcsd2by1(jobu1, jobu2, jobv1t, m, p, q, x11, ldx11, x21, ldx21, theta, u1, ldu1, u2, ldu2, v1t, &
                      ldv1t, work, lwork, iwork, info)
    import
    character, intent(in) :: jobu1, jobu2, jobv1t
    integer(int32), intent(in) :: m, p, q, ldx11, ldx21, ldu1, ldu2, ldv1t, lwork
    real(real64) :: x11(*), x21(*), theta(*), u1(*), u2(*), v1t(*), work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine cuncsd2by1(jobu1, jobu2, jobv1t, m, p, q, x11, ldx11, x21, ldx21, theta, u1, ldu1, u2, ldu2, v1t, &
                      ldv1t, work, lwork, rwork, lrwork, iwork, info)
    import
    character, intent(in) :: jobu1, jobu2, jobv1t
    integer(int32), intent(in) :: m, p, q, ldx11, ldx21, ldu1, ldu2, ldv1t, lwork, lrwork
    complex(real32) :: x11(*), x21(*), u1(*), u2(*), v1t(*), work(*)
    real(real32) :: theta(*), rwork(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine zuncsd2by1(jobu1, jobu2, jobv1t, m, p, q, x11, ldx11, x21, ldx21, theta, u1, ldu1, u2, ldu2, v1t, &
                      ldv1t, work, lwork, rwork, lrwork, iwork, info)
    import
    character, intent(in) :: jobu1, jobu2, jobv1t
    integer(int32), intent(in) :: m, p, q, ldx11, ldx21, ldu1, ldu2, ldv1t, lwork, lrwork
    complex(real64) :: x11(*), x21(*), u1(*), u2(*), v1t(*), work(*)
    real(real64) :: theta(*), rwork(*)
    integer(int32) :: iwork(*), info
end subroutine

! Finds the generalized SVD U^H A Q = D1 [0 R], V^H B Q = D2 [0 R] of two matrices with n columns.
subroutine sggsvd3(jobu, jobv, jobq, m, n, p, k, l, a, lda, b, ldb, alpha, beta, u, ldu, v, ldv, q, ldq, &
                   work, lwork, iwork, info)
    import
    character, intent(in) :: jobu, jobv, jobq
    integer(int32), intent(in) :: m, n, p, lda, ldb, ldu, ldv, ldq, lwork
    integer(int32) :: k, l, iwork(*), info
    real(real32) :: a(*), b(*), alpha(*), beta(*), u(*), v(*), q(*), work(*)
end subroutine
subroutine dggsvd3(jobu, jobv, jobq, m, n, p, k, l, a, lda, b, ldb, alpha, beta, u, ldu, v, ldv, q, ldq, &
                   work, lwork, iwork, info)
    import
    character, intent(in) :: jobu, jobv, jobq
    integer(int32), intent(in) :: m, n, p, lda, ldb, ldu, ldv, ldq, lwork
    integer(int32) :: k, l, iwork(*), info
    real(real64) :: a(*), b(*), alpha(*), beta(*), u(*), v(*), q(*), work(*)
end subroutine
subroutine cggsvd3(jobu, jobv, jobq, m, n, p, k, l, a, lda, b, ldb, alpha, beta, u, ldu, v, ldv, q, ldq, &
                   work, lwork, rwork, iwork, info)
    import
    character, intent(in) :: jobu, jobv, jobq
    integer(int32), intent(in) :: m, n, p, lda, ldb, ldu, ldv, ldq, lwork
    integer(int32) :: k, l, iwork(*), info
    complex(real32) :: a(*), b(*), u(*), v(*), q(*), work(*)
    real(real32) :: alpha(*), beta(*), rwork(*)
end subroutine
subroutine zggsvd3(jobu, jobv, jobq, m, n, p, k, l, a, lda, b, ldb, alpha, beta, u, ldu, v, ldv, q, ldq, &
                   work, lwork, rwork, iwork, info)
    import
    character, intent(in) :: jobu, jobv, jobq
    integer(int32), intent(in) :: m, n, p, lda, ldb, ldu, ldv, ldq, lwork
    integer(int32) :: k, l, iwork(*), info
    complex(real64) :: a(*), b(*), u(*), v(*), q(*), work(*)
    real(real64) :: alpha(*), beta(*), rwork(*)
end subroutine

! Finds the SVD A = U S V^H of a general matrix by QR iteration.
subroutine sgesvd(jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, info)
    import
    character, intent(in) :: jobu, jobvt
    integer(int32), intent(in) :: m, n, lda, ldu, ldvt, lwork
    real(real32) :: a(*), s(*), u(*), vt(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgesvd(jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, info)
    import
    character, intent(in) :: jobu, jobvt
    integer(int32), intent(in) :: m, n, lda, ldu, ldvt, lwork
    real(real64) :: a(*), s(*), u(*), vt(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgesvd(jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, rwork, info)
    import
    character, intent(in) :: jobu, jobvt
    integer(int32), intent(in) :: m, n, lda, ldu, ldvt, lwork
    complex(real32) :: a(*), u(*), vt(*), work(*)
    real(real32) :: s(*), rwork(*)
    integer(int32) :: info
end subroutine
subroutine zgesvd(jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, rwork, info)
    import
    character, intent(in) :: jobu, jobvt
    integer(int32), intent(in) :: m, n, lda, ldu, ldvt, lwork
    complex(real64) :: a(*), u(*), vt(*), work(*)
    real(real64) :: s(*), rwork(*)
    integer(int32) :: info
end subroutine

! Finds the SVD A = U S V^H of a general matrix by divide and conquer.
subroutine sgesdd(jobz, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, iwork, info)
    import
    character, intent(in) :: jobz
    integer(int32), intent(in) :: m, n, lda, ldu, ldvt, lwork
    real(real32) :: a(*), s(*), u(*), vt(*), work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine dgesdd(jobz, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, iwork, info)
    import
    character, intent(in) :: jobz
    integer(int32), intent(in) :: m, n, lda, ldu, ldvt, lwork
    real(real64) :: a(*), s(*), u(*), vt(*), work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine cgesdd(jobz, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, rwork, iwork, info)
    import
    character, intent(in) :: jobz
    integer(int32), intent(in) :: m, n, lda, ldu, ldvt, lwork
    complex(real32) :: a(*), u(*), vt(*), work(*)
    real(real32) :: s(*), rwork(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine zgesdd(jobz, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, rwork, iwork, info)
    import
    character, intent(in) :: jobz
    integer(int32), intent(in) :: m, n, lda, ldu, ldvt, lwork
    complex(real64) :: a(*), u(*), vt(*), work(*)
    real(real64) :: s(*), rwork(*)
    integer(int32) :: iwork(*), info
end subroutine

! Finds the SVD A = U S V^H of a matrix that is not wide, by a pivoted QR factorisation and QR iteration.
subroutine sgesvdq(joba, jobp, jobr, jobu, jobv, m, n, a, lda, s, u, ldu, v, ldv, numrank, iwork, liwork, &
                   work, lwork, rwork, lrwork, info)
    import
    character, intent(in) :: joba, jobp, jobr, jobu, jobv
    integer(int32), intent(in) :: m, n, lda, ldu, ldv, liwork, lwork, lrwork
    real(real32) :: a(*), s(*), u(*), v(*), work(*), rwork(*)
    integer(int32) :: numrank, iwork(*), info
end subroutine
subroutine dgesvdq(joba, jobp, jobr, jobu, jobv, m, n, a, lda, s, u, ldu, v, ldv, numrank, iwork, liwork, &
                   work, lwork, rwork, lrwork, info)
    import
    character, intent(in) :: joba, jobp, jobr, jobu, jobv
    integer(int32), intent(in) :: m, n, lda, ldu, ldv, liwork, lwork, lrwork
    real(real64) :: a(*), s(*), u(*), v(*), work(*), rwork(*)
    integer(int32) :: numrank, iwork(*), info
end subroutine
subroutine cgesvdq(joba, jobp, jobr, jobu, jobv, m, n, a, lda, s, u, ldu, v, ldv, numrank, iwork, liwork, &
                   work, lwork, rwork, lrwork, info)
    import
    character, intent(in) :: joba, jobp, jobr, jobu, jobv
    integer(int32), intent(in) :: m, n, lda, ldu, ldv, liwork, lwork, lrwork
    complex(real32) :: a(*), u(*), v(*), work(*)
    real(real32) :: s(*), rwork(*)
    integer(int32) :: numrank, iwork(*), info
end subroutine
subroutine zgesvdq(joba, jobp, jobr, jobu, jobv, m, n, a, lda, s, u, ldu, v, ldv, numrank, iwork, liwork, &
                   work, lwork, rwork, lrwork, info)
    import
    character, intent(in) :: joba, jobp, jobr, jobu, jobv
    integer(int32), intent(in) :: m, n, lda, ldu, ldv, liwork, lwork, lrwork
    complex(real64) :: a(*), u(*), v(*), work(*)
    real(real64) :: s(*), rwork(*)
    integer(int32) :: numrank, iwork(*), info
end subroutine

! Finds the SVD A = U S V^H of a matrix that is not wide, to high relative accuracy, by one-sided Jacobi.
subroutine sgesvj(joba, jobu, jobv, m, n, a, lda, sva, mv, v, ldv, work, lwork, info)
    import
    character, intent(in) :: joba, jobu, jobv
    integer(int32), intent(in) :: m, n, lda, mv, ldv, lwork
    real(real32) :: a(*), sva(*), v(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgesvj(joba, jobu, jobv, m, n, a, lda, sva, mv, v, ldv, work, lwork, info)
    import
    character, intent(in) :: joba, jobu, jobv
    integer(int32), intent(in) :: m, n, lda, mv, ldv, lwork
    real(real64) :: a(*), sva(*), v(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgesvj(joba, jobu, jobv, m, n, a, lda, sva, mv, v, ldv, work, lwork, rwork, lrwork, info)
    import
    character, intent(in) :: joba, jobu, jobv
    integer(int32), intent(in) :: m, n, lda, mv, ldv, lwork, lrwork
    complex(real32) :: a(*), v(*), work(*)
    real(real32) :: sva(*), rwork(*)
    integer(int32) :: info
end subroutine
subroutine zgesvj(joba, jobu, jobv, m, n, a, lda, sva, mv, v, ldv, work, lwork, rwork, lrwork, info)
    import
    character, intent(in) :: joba, jobu, jobv
    integer(int32), intent(in) :: m, n, lda, mv, ldv, lwork, lrwork
    complex(real64) :: a(*), v(*), work(*)
    real(real64) :: sva(*), rwork(*)
    integer(int32) :: info
end subroutine

! Finds the SVD A = U S V^H of a matrix that is not wide, to high relative accuracy, by a pivoted QR
! factorisation and one-sided Jacobi.
subroutine sgejsv(joba, jobu, jobv, jobr, jobt, jobp, m, n, a, lda, sva, u, ldu, v, ldv, work, lwork, iwork, &
                  info)
    import
    character, intent(in) :: joba, jobu, jobv, jobr, jobt, jobp
    integer(int32), intent(in) :: m, n, lda, ldu, ldv, lwork
    real(real32) :: a(*), sva(*), u(*), v(*), work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine dgejsv(joba, jobu, jobv, jobr, jobt, jobp, m, n, a, lda, sva, u, ldu, v, ldv, work, lwork, iwork, &
                  info)
    import
    character, intent(in) :: joba, jobu, jobv, jobr, jobt, jobp
    integer(int32), intent(in) :: m, n, lda, ldu, ldv, lwork
    real(real64) :: a(*), sva(*), u(*), v(*), work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine cgejsv(joba, jobu, jobv, jobr, jobt, jobp, m, n, a, lda, sva, u, ldu, v, ldv, work, lwork, rwork, &
                  lrwork, iwork, info)
    import
    character, intent(in) :: joba, jobu, jobv, jobr, jobt, jobp
    integer(int32), intent(in) :: m, n, lda, ldu, ldv, lwork, lrwork
    complex(real32) :: a(*), u(*), v(*), work(*)
    real(real32) :: sva(*), rwork(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine zgejsv(joba, jobu, jobv, jobr, jobt, jobp, m, n, a, lda, sva, u, ldu, v, ldv, work, lwork, rwork, &
                  lrwork, iwork, info)
    import
    character, intent(in) :: joba, jobu, jobv, jobr, jobt, jobp
    integer(int32), intent(in) :: m, n, lda, ldu, ldv, lwork, lrwork
    complex(real64) :: a(*), u(*), v(*), work(*)
    real(real64) :: sva(*), rwork(*)
    integer(int32) :: iwork(*), info
end subroutine

! Reduces a general matrix to real bidiagonal form B = Q^H A P.
subroutine sgebrd(m, n, a, lda, d, e, tauq, taup, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    real(real32) :: a(*), d(*), e(*), tauq(*), taup(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgebrd(m, n, a, lda, d, e, tauq, taup, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    real(real64) :: a(*), d(*), e(*), tauq(*), taup(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgebrd(m, n, a, lda, d, e, tauq, taup, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    complex(real32) :: a(*), tauq(*), taup(*), work(*)
    real(real32) :: d(*), e(*)
    integer(int32) :: info
end subroutine
subroutine zgebrd(m, n, a, lda, d, e, tauq, taup, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    complex(real64) :: a(*), tauq(*), taup(*), work(*)
    real(real64) :: d(*), e(*)
    integer(int32) :: info
end subroutine

! Forms Q or P^H from the reflectors that gebrd left.
subroutine sorgbr(vect, m, n, k, a, lda, tau, work, lwork, info)
    import
    character, intent(in) :: vect
    integer(int32), intent(in) :: m, n, k, lda, lwork
    real(real32) :: a(*), work(*)
    real(real32), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine dorgbr(vect, m, n, k, a, lda, tau, work, lwork, info)
    import
    character, intent(in) :: vect
    integer(int32), intent(in) :: m, n, k, lda, lwork
    real(real64) :: a(*), work(*)
    real(real64), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine cungbr(vect, m, n, k, a, lda, tau, work, lwork, info)
    import
    character, intent(in) :: vect
    integer(int32), intent(in) :: m, n, k, lda, lwork
    complex(real32) :: a(*), work(*)
    complex(real32), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine zungbr(vect, m, n, k, a, lda, tau, work, lwork, info)
    import
    character, intent(in) :: vect
    integer(int32), intent(in) :: m, n, k, lda, lwork
    complex(real64) :: a(*), work(*)
    complex(real64), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine

! Multiplies a matrix by the Q or the P of gebrd, or by its adjoint.
subroutine sormbr(vect, side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: vect, side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    real(real32), intent(in) :: a(*), tau(*)
    real(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dormbr(vect, side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: vect, side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    real(real64), intent(in) :: a(*), tau(*)
    real(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cunmbr(vect, side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: vect, side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    complex(real32), intent(in) :: a(*), tau(*)
    complex(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zunmbr(vect, side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: vect, side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    complex(real64), intent(in) :: a(*), tau(*)
    complex(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine

! Finds selected singular values of a general matrix and, if asked, their vectors.
subroutine sgesvdx(jobu, jobvt, range, m, n, a, lda, vl, vu, il, iu, ns, s, u, ldu, vt, ldvt, work, lwork, &
                   iwork, info)
    import
    character, intent(in) :: jobu, jobvt, range
    integer(int32), intent(in) :: m, n, lda, il, iu, ldu, ldvt, lwork
    real(real32) :: a(*), s(*), u(*), vt(*), work(*)
    real(real32), intent(in) :: vl, vu
    integer(int32) :: ns, iwork(*), info
end subroutine
subroutine dgesvdx(jobu, jobvt, range, m, n, a, lda, vl, vu, il, iu, ns, s, u, ldu, vt, ldvt, work, lwork, &
                   iwork, info)
    import
    character, intent(in) :: jobu, jobvt, range
    integer(int32), intent(in) :: m, n, lda, il, iu, ldu, ldvt, lwork
    real(real64) :: a(*), s(*), u(*), vt(*), work(*)
    real(real64), intent(in) :: vl, vu
    integer(int32) :: ns, iwork(*), info
end subroutine
subroutine cgesvdx(jobu, jobvt, range, m, n, a, lda, vl, vu, il, iu, ns, s, u, ldu, vt, ldvt, work, lwork, &
                   rwork, iwork, info)
    import
    character, intent(in) :: jobu, jobvt, range
    integer(int32), intent(in) :: m, n, lda, il, iu, ldu, ldvt, lwork
    complex(real32) :: a(*), u(*), vt(*), work(*)
    real(real32), intent(in) :: vl, vu
    integer(int32) :: ns, iwork(*), info
    real(real32) :: s(*), rwork(*)
end subroutine
subroutine zgesvdx(jobu, jobvt, range, m, n, a, lda, vl, vu, il, iu, ns, s, u, ldu, vt, ldvt, work, lwork, &
                   rwork, iwork, info)
    import
    character, intent(in) :: jobu, jobvt, range
    integer(int32), intent(in) :: m, n, lda, il, iu, ldu, ldvt, lwork
    complex(real64) :: a(*), u(*), vt(*), work(*)
    real(real64), intent(in) :: vl, vu
    integer(int32) :: ns, iwork(*), info
    real(real64) :: s(*), rwork(*)
end subroutine

! Finds selected singular values of a bidiagonal matrix and, if asked, their vectors.
subroutine sbdsvdx(uplo, jobz, range, n, d, e, vl, vu, il, iu, ns, s, z, ldz, work, iwork, info)
    import
    character, intent(in) :: uplo, jobz, range
    integer(int32), intent(in) :: n, il, iu, ldz
    real(real32), intent(in) :: d(*), e(*), vl, vu
    integer(int32) :: ns, iwork(*), info
    real(real32) :: s(*), z(*), work(*)
end subroutine
subroutine dbdsvdx(uplo, jobz, range, n, d, e, vl, vu, il, iu, ns, s, z, ldz, work, iwork, info)
    import
    character, intent(in) :: uplo, jobz, range
    integer(int32), intent(in) :: n, il, iu, ldz
    real(real64), intent(in) :: d(*), e(*), vl, vu
    integer(int32) :: ns, iwork(*), info
    real(real64) :: s(*), z(*), work(*)
end subroutine
