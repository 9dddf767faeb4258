! Generated from src/abi/least_squares/ by tools/generate_interfaces.py.

! Finds the x that minimises |c - A x| subject to B x = d.
subroutine sgglse(m, n, p, a, lda, b, ldb, c, d, x, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, p, lda, ldb, lwork
    real(real32) :: a(*), b(*), c(*), d(*), x(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgglse(m, n, p, a, lda, b, ldb, c, d, x, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, p, lda, ldb, lwork
    real(real64) :: a(*), b(*), c(*), d(*), x(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgglse(m, n, p, a, lda, b, ldb, c, d, x, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, p, lda, ldb, lwork
    complex(real32) :: a(*), b(*), c(*), d(*), x(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgglse(m, n, p, a, lda, b, ldb, c, d, x, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, p, lda, ldb, lwork
    complex(real64) :: a(*), b(*), c(*), d(*), x(*), work(*)
    integer(int32) :: info
end subroutine

! Finds the x and y with d = A x + B y for which |y| is least: the Gauss-Markov linear model.
subroutine sggglm(n, m, p, a, lda, b, ldb, d, x, y, work, lwork, info)
    import
    integer(int32), intent(in) :: n, m, p, lda, ldb, lwork
    real(real32) :: a(*), b(*), d(*), x(*), y(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dggglm(n, m, p, a, lda, b, ldb, d, x, y, work, lwork, info)
    import
    integer(int32), intent(in) :: n, m, p, lda, ldb, lwork
    real(real64) :: a(*), b(*), d(*), x(*), y(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cggglm(n, m, p, a, lda, b, ldb, d, x, y, work, lwork, info)
    import
    integer(int32), intent(in) :: n, m, p, lda, ldb, lwork
    complex(real32) :: a(*), b(*), d(*), x(*), y(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zggglm(n, m, p, a, lda, b, ldb, d, x, y, work, lwork, info)
    import
    integer(int32), intent(in) :: n, m, p, lda, ldb, lwork
    complex(real64) :: a(*), b(*), d(*), x(*), y(*), work(*)
    integer(int32) :: info
end subroutine

! Solves a least-squares or underdetermined problem of full rank, by QR or LQ factorisation.
subroutine sgels(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real32) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgels(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real64) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgels(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real32) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgels(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real64) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine

! The same as gels.
subroutine sgelst(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real32) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgelst(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real64) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgelst(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real32) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgelst(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real64) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine

! The same as gels, with a workspace query for LWORK = -2 too.
subroutine sgetsls(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real32) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgetsls(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real64) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgetsls(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real32) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgetsls(trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real64) :: a(*), b(*), work(*)
    integer(int32) :: info
end subroutine

! Finds the least-squares solution of least norm, by a complete orthogonal factorisation.
subroutine sgelsy(m, n, nrhs, a, lda, b, ldb, jpvt, rcond, rank, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real32) :: a(*), b(*), work(*)
    integer(int32) :: jpvt(*), rank, info
    real(real32), intent(in) :: rcond
end subroutine
subroutine dgelsy(m, n, nrhs, a, lda, b, ldb, jpvt, rcond, rank, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real64) :: a(*), b(*), work(*)
    integer(int32) :: jpvt(*), rank, info
    real(real64), intent(in) :: rcond
end subroutine
subroutine cgelsy(m, n, nrhs, a, lda, b, ldb, jpvt, rcond, rank, work, lwork, rwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real32) :: a(*), b(*), work(*)
    integer(int32) :: jpvt(*), rank, info
    real(real32), intent(in) :: rcond
    real(real32) :: rwork(*)
end subroutine
subroutine zgelsy(m, n, nrhs, a, lda, b, ldb, jpvt, rcond, rank, work, lwork, rwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real64) :: a(*), b(*), work(*)
    integer(int32) :: jpvt(*), rank, info
    real(real64), intent(in) :: rcond
    real(real64) :: rwork(*)
end subroutine

! Finds the least-squares solution of least norm, the singular values and the right singular vectors.
subroutine sgelss(m, n, nrhs, a, lda, b, ldb, s, rcond, rank, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real32) :: a(*), b(*), s(*), work(*)
    real(real32), intent(in) :: rcond
    integer(int32) :: rank, info
end subroutine
subroutine dgelss(m, n, nrhs, a, lda, b, ldb, s, rcond, rank, work, lwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real64) :: a(*), b(*), s(*), work(*)
    real(real64), intent(in) :: rcond
    integer(int32) :: rank, info
end subroutine
subroutine cgelss(m, n, nrhs, a, lda, b, ldb, s, rcond, rank, work, lwork, rwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real32) :: a(*), b(*), work(*)
    real(real32) :: s(*), rwork(*)
    real(real32), intent(in) :: rcond
    integer(int32) :: rank, info
end subroutine
subroutine zgelss(m, n, nrhs, a, lda, b, ldb, s, rcond, rank, work, lwork, rwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real64) :: a(*), b(*), work(*)
    real(real64) :: s(*), rwork(*)
    real(real64), intent(in) :: rcond
    integer(int32) :: rank, info
end subroutine

! Finds the least-squares solution of least norm and the singular values, by the fastest method.
subroutine sgelsd(m, n, nrhs, a, lda, b, ldb, s, rcond, rank, work, lwork, iwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real32) :: a(*), b(*), s(*), work(*)
    real(real32), intent(in) :: rcond
    integer(int32) :: rank, iwork(*), info
end subroutine
subroutine dgelsd(m, n, nrhs, a, lda, b, ldb, s, rcond, rank, work, lwork, iwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    real(real64) :: a(*), b(*), s(*), work(*)
    real(real64), intent(in) :: rcond
    integer(int32) :: rank, iwork(*), info
end subroutine
subroutine cgelsd(m, n, nrhs, a, lda, b, ldb, s, rcond, rank, work, lwork, rwork, iwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real32) :: a(*), b(*), work(*)
    real(real32) :: s(*), rwork(*)
    real(real32), intent(in) :: rcond
    integer(int32) :: rank, iwork(*), info
end subroutine
subroutine zgelsd(m, n, nrhs, a, lda, b, ldb, s, rcond, rank, work, lwork, rwork, iwork, info)
    import
    integer(int32), intent(in) :: m, n, nrhs, lda, ldb, lwork
    complex(real64) :: a(*), b(*), work(*)
    real(real64) :: s(*), rwork(*)
    real(real64), intent(in) :: rcond
    integer(int32) :: rank, iwork(*), info
end subroutine
