! Generated from src/abi/orthogonal/ by tools/generate_interfaces.py.

! Factors a general matrix as A = Q R.
subroutine sgeqrf(m, n, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    real(real32) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgeqrf(m, n, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    real(real64) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgeqrf(m, n, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    complex(real32) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgeqrf(m, n, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    complex(real64) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine

! Factors a general matrix as A = L Q.
subroutine sgelqf(m, n, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    real(real32) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgelqf(m, n, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    real(real64) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgelqf(m, n, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    complex(real32) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgelqf(m, n, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    complex(real64) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine

! Factors a general matrix as A P = Q R, with column pivoting.
subroutine sgeqp3(m, n, a, lda, jpvt, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    real(real32) :: a(*), tau(*), work(*)
    integer(int32) :: jpvt(*), info
end subroutine
subroutine dgeqp3(m, n, a, lda, jpvt, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    real(real64) :: a(*), tau(*), work(*)
    integer(int32) :: jpvt(*), info
end subroutine
subroutine cgeqp3(m, n, a, lda, jpvt, tau, work, lwork, rwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    complex(real32) :: a(*), tau(*), work(*)
    integer(int32) :: jpvt(*), info
    real(real32) :: rwork(*)
end subroutine
subroutine zgeqp3(m, n, a, lda, jpvt, tau, work, lwork, rwork, info)
    import
    integer(int32), intent(in) :: m, n, lda, lwork
    complex(real64) :: a(*), tau(*), work(*)
    integer(int32) :: jpvt(*), info
    real(real64) :: rwork(*)
end subroutine

! Factors a general matrix as A = Q R, with Q in compact WY blocks.
subroutine sgeqrt(m, n, nb, a, lda, t, ldt, work, info)
    import
    integer(int32), intent(in) :: m, n, nb, lda, ldt
    real(real32) :: a(*), t(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgeqrt(m, n, nb, a, lda, t, ldt, work, info)
    import
    integer(int32), intent(in) :: m, n, nb, lda, ldt
    real(real64) :: a(*), t(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgeqrt(m, n, nb, a, lda, t, ldt, work, info)
    import
    integer(int32), intent(in) :: m, n, nb, lda, ldt
    complex(real32) :: a(*), t(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgeqrt(m, n, nb, a, lda, t, ldt, work, info)
    import
    integer(int32), intent(in) :: m, n, nb, lda, ldt
    complex(real64) :: a(*), t(*), work(*)
    integer(int32) :: info
end subroutine

! Forms the first columns of Q from the reflectors that geqrf left.
subroutine sorgqr(m, n, k, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, k, lda, lwork
    real(real32) :: a(*), work(*)
    real(real32), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine dorgqr(m, n, k, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, k, lda, lwork
    real(real64) :: a(*), work(*)
    real(real64), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine cungqr(m, n, k, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, k, lda, lwork
    complex(real32) :: a(*), work(*)
    complex(real32), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine zungqr(m, n, k, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, k, lda, lwork
    complex(real64) :: a(*), work(*)
    complex(real64), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine

! Forms the first rows of Q from the reflectors that gelqf left.
subroutine sorglq(m, n, k, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, k, lda, lwork
    real(real32) :: a(*), work(*)
    real(real32), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine dorglq(m, n, k, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, k, lda, lwork
    real(real64) :: a(*), work(*)
    real(real64), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine cunglq(m, n, k, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, k, lda, lwork
    complex(real32) :: a(*), work(*)
    complex(real32), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine zunglq(m, n, k, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, k, lda, lwork
    complex(real64) :: a(*), work(*)
    complex(real64), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine

! Multiplies a matrix by the Q of geqrf, or by its adjoint.
subroutine sormqr(side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    real(real32), intent(in) :: a(*), tau(*)
    real(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dormqr(side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    real(real64), intent(in) :: a(*), tau(*)
    real(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cunmqr(side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    complex(real32), intent(in) :: a(*), tau(*)
    complex(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zunmqr(side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    complex(real64), intent(in) :: a(*), tau(*)
    complex(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine

! Multiplies a matrix by the Q of gelqf, or by its adjoint.
subroutine sormlq(side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    real(real32), intent(in) :: a(*), tau(*)
    real(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dormlq(side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    real(real64), intent(in) :: a(*), tau(*)
    real(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cunmlq(side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    complex(real32), intent(in) :: a(*), tau(*)
    complex(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zunmlq(side_name, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, lda, ldc, lwork
    complex(real64), intent(in) :: a(*), tau(*)
    complex(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine

! Multiplies a matrix by the Q of geqrt, or by its adjoint.
subroutine sgemqrt(side_name, trans, m, n, k, nb, v, ldv, t, ldt, c, ldc, work, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, nb, ldv, ldt, ldc
    real(real32), intent(in) :: v(*), t(*)
    real(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgemqrt(side_name, trans, m, n, k, nb, v, ldv, t, ldt, c, ldc, work, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, nb, ldv, ldt, ldc
    real(real64), intent(in) :: v(*), t(*)
    real(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgemqrt(side_name, trans, m, n, k, nb, v, ldv, t, ldt, c, ldc, work, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, nb, ldv, ldt, ldc
    complex(real32), intent(in) :: v(*), t(*)
    complex(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgemqrt(side_name, trans, m, n, k, nb, v, ldv, t, ldt, c, ldc, work, info)
    import
    character, intent(in) :: side_name, trans
    integer(int32), intent(in) :: m, n, k, nb, ldv, ldt, ldc
    complex(real64), intent(in) :: v(*), t(*)
    complex(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine

! Applies a sequence of real plane rotations to a matrix.
subroutine slasr(side_option, pivot, direct, m, n, c, s, a, lda)
    import
    character, intent(in) :: side_option, pivot, direct
    integer(int32), intent(in) :: m, n, lda
    real(real32), intent(in) :: c(*), s(*)
    real(real32) :: a(*)
end subroutine
subroutine dlasr(side_option, pivot, direct, m, n, c, s, a, lda)
    import
    character, intent(in) :: side_option, pivot, direct
    integer(int32), intent(in) :: m, n, lda
    real(real64), intent(in) :: c(*), s(*)
    real(real64) :: a(*)
end subroutine
subroutine clasr(side_option, pivot, direct, m, n, c, s, a, lda)
    import
    character, intent(in) :: side_option, pivot, direct
    integer(int32), intent(in) :: m, n, lda
    real(real32), intent(in) :: c(*), s(*)
    complex(real32) :: a(*)
end subroutine
subroutine zlasr(side_option, pivot, direct, m, n, c, s, a, lda)
    import
    character, intent(in) :: side_option, pivot, direct
    integer(int32), intent(in) :: m, n, lda
    real(real64), intent(in) :: c(*), s(*)
    complex(real64) :: a(*)
end subroutine
