! Generated from src/abi/nonsymmetric/ by tools/generate_interfaces.py.

! Finds the eigenvalues of a general matrix, and optionally its left and right eigenvectors.
subroutine sgeev(jobvl, jobvr, n, a, lda, wr, wi, vl, ldvl, vr, ldvr, work, lwork, info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldvl, ldvr, lwork
    real(real32) :: a(*), wr(*), wi(*), vl(*), vr(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgeev(jobvl, jobvr, n, a, lda, wr, wi, vl, ldvl, vr, ldvr, work, lwork, info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldvl, ldvr, lwork
    real(real64) :: a(*), wr(*), wi(*), vl(*), vr(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgeev(jobvl, jobvr, n, a, lda, w, vl, ldvl, vr, ldvr, work, lwork, rwork, info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldvl, ldvr, lwork
    complex(real32) :: a(*), w(*), vl(*), vr(*), work(*)
    real(real32) :: rwork(*)
    integer(int32) :: info
end subroutine
subroutine zgeev(jobvl, jobvr, n, a, lda, w, vl, ldvl, vr, ldvr, work, lwork, rwork, info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldvl, ldvr, lwork
    complex(real64) :: a(*), w(*), vl(*), vr(*), work(*)
    real(real64) :: rwork(*)
    integer(int32) :: info
end subroutine

! The same as geev, with a choice of balancing and with condition numbers.
subroutine sgeevx(balanc, jobvl, jobvr, sense, n, a, lda, wr, wi, vl, ldvl, vr, ldvr, ilo, ihi, scale, &
                  abnrm, rconde, rcondv, work, lwork, iwork, info)
    import
    character, intent(in) :: balanc, jobvl, jobvr, sense
    integer(int32), intent(in) :: n, lda, ldvl, ldvr, lwork
    real(real32) :: a(*), wr(*), wi(*), vl(*), vr(*), scale(*), abnrm, rconde(*), rcondv(*), work(*)
    integer(int32) :: ilo, ihi, iwork(*), info
end subroutine
subroutine dgeevx(balanc, jobvl, jobvr, sense, n, a, lda, wr, wi, vl, ldvl, vr, ldvr, ilo, ihi, scale, &
                  abnrm, rconde, rcondv, work, lwork, iwork, info)
    import
    character, intent(in) :: balanc, jobvl, jobvr, sense
    integer(int32), intent(in) :: n, lda, ldvl, ldvr, lwork
    real(real64) :: a(*), wr(*), wi(*), vl(*), vr(*), scale(*), abnrm, rconde(*), rcondv(*), work(*)
    integer(int32) :: ilo, ihi, iwork(*), info
end subroutine
subroutine cgeevx(balanc, jobvl, jobvr, sense, n, a, lda, w, vl, ldvl, vr, ldvr, ilo, ihi, scale, abnrm, &
                  rconde, rcondv, work, lwork, rwork, info)
    import
    character, intent(in) :: balanc, jobvl, jobvr, sense
    integer(int32), intent(in) :: n, lda, ldvl, ldvr, lwork
    complex(real32) :: a(*), w(*), vl(*), vr(*), work(*)
    integer(int32) :: ilo, ihi, info
    real(real32) :: scale(*), abnrm, rconde(*), rcondv(*), rwork(*)
end subroutine
subroutine zgeevx(balanc, jobvl, jobvr, sense, n, a, lda, w, vl, ldvl, vr, ldvr, ilo, ihi, scale, abnrm, &
                  rconde, rcondv, work, lwork, rwork, info)
    import
    character, intent(in) :: balanc, jobvl, jobvr, sense
    integer(int32), intent(in) :: n, lda, ldvl, ldvr, lwork
    complex(real64) :: a(*), w(*), vl(*), vr(*), work(*)
    integer(int32) :: ilo, ihi, info
    real(real64) :: scale(*), abnrm, rconde(*), rcondv(*), rwork(*)
end subroutine

! Finds some or all eigenvectors of a Schur form, or of the matrix that it came from.
subroutine strevc(sides, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, work, info)
    import
    character, intent(in) :: sides, howmny
    logical(int32) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm
    real(real32), intent(in) :: t(*)
    real(real32) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
end subroutine
subroutine dtrevc(sides, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, work, info)
    import
    character, intent(in) :: sides, howmny
    logical(int32) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm
    real(real64), intent(in) :: t(*)
    real(real64) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
end subroutine
subroutine ctrevc(sides, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, work, rwork, info)
    import
    character, intent(in) :: sides, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm
    complex(real32), intent(in) :: t(*)
    complex(real32) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
    real(real32) :: rwork(*)
end subroutine
subroutine ztrevc(sides, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, work, rwork, info)
    import
    character, intent(in) :: sides, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm
    complex(real64), intent(in) :: t(*)
    complex(real64) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
    real(real64) :: rwork(*)
end subroutine

! The same as trevc, with a workspace of any size.
subroutine strevc3(sides, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, work, lwork, info)
    import
    character, intent(in) :: sides, howmny
    logical(int32) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm, lwork
    real(real32), intent(in) :: t(*)
    real(real32) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
end subroutine
subroutine dtrevc3(sides, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, work, lwork, info)
    import
    character, intent(in) :: sides, howmny
    logical(int32) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm, lwork
    real(real64), intent(in) :: t(*)
    real(real64) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
end subroutine
subroutine ctrevc3(sides, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, work, lwork, rwork, lrwork, &
                   info)
    import
    character, intent(in) :: sides, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm, lwork, lrwork
    complex(real32), intent(in) :: t(*)
    complex(real32) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
    real(real32) :: rwork(*)
end subroutine
subroutine ztrevc3(sides, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, mm, m, work, lwork, rwork, lrwork, &
                   info)
    import
    character, intent(in) :: sides, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm, lwork, lrwork
    complex(real64), intent(in) :: t(*)
    complex(real64) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
    real(real64) :: rwork(*)
end subroutine

! Finds reciprocal condition numbers for eigenvalues and eigenvectors of a Schur form.
subroutine strsna(job, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, s, sep, mm, m, work, ldwork, iwork, &
                  info)
    import
    character, intent(in) :: job, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm, ldwork
    real(real32), intent(in) :: t(*), vl(*), vr(*)
    real(real32) :: s(*), sep(*), work(*)
    integer(int32) :: m, iwork(*), info
end subroutine
subroutine dtrsna(job, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, s, sep, mm, m, work, ldwork, iwork, &
                  info)
    import
    character, intent(in) :: job, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm, ldwork
    real(real64), intent(in) :: t(*), vl(*), vr(*)
    real(real64) :: s(*), sep(*), work(*)
    integer(int32) :: m, iwork(*), info
end subroutine
subroutine ctrsna(job, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, s, sep, mm, m, work, ldwork, rwork, &
                  info)
    import
    character, intent(in) :: job, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm, ldwork
    complex(real32), intent(in) :: t(*), vl(*), vr(*)
    real(real32) :: s(*), sep(*), rwork(*)
    integer(int32) :: m, info
    complex(real32) :: work(*)
end subroutine
subroutine ztrsna(job, howmny, select, n, t, ldt, vl, ldvl, vr, ldvr, s, sep, mm, m, work, ldwork, rwork, &
                  info)
    import
    character, intent(in) :: job, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldvl, ldvr, mm, ldwork
    complex(real64), intent(in) :: t(*), vl(*), vr(*)
    real(real64) :: s(*), sep(*), rwork(*)
    integer(int32) :: m, info
    complex(real64) :: work(*)
end subroutine

! Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration.
subroutine shsein(sides, eigsrc, initv, select, n, h, ldh, wr, wi, vl, ldvl, vr, ldvr, mm, m, work, ifaill, &
                  ifailr, info)
    import
    character, intent(in) :: sides, eigsrc, initv
    logical(int32) :: select(*)
    integer(int32), intent(in) :: n, ldh, ldvl, ldvr, mm
    real(real32), intent(in) :: h(*), wi(*)
    real(real32) :: wr(*), vl(*), vr(*), work(*)
    integer(int32) :: m, ifaill(*), ifailr(*), info
end subroutine
subroutine dhsein(sides, eigsrc, initv, select, n, h, ldh, wr, wi, vl, ldvl, vr, ldvr, mm, m, work, ifaill, &
                  ifailr, info)
    import
    character, intent(in) :: sides, eigsrc, initv
    logical(int32) :: select(*)
    integer(int32), intent(in) :: n, ldh, ldvl, ldvr, mm
    real(real64), intent(in) :: h(*), wi(*)
    real(real64) :: wr(*), vl(*), vr(*), work(*)
    integer(int32) :: m, ifaill(*), ifailr(*), info
end subroutine
subroutine chsein(sides, eigsrc, initv, select, n, h, ldh, w, vl, ldvl, vr, ldvr, mm, m, work, rwork, &
                  ifaill, ifailr, info)
    import
    character, intent(in) :: sides, eigsrc, initv
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldh, ldvl, ldvr, mm
    complex(real32), intent(in) :: h(*)
    complex(real32) :: w(*), vl(*), vr(*), work(*)
    integer(int32) :: m, ifaill(*), ifailr(*), info
    real(real32) :: rwork(*)
end subroutine
subroutine zhsein(sides, eigsrc, initv, select, n, h, ldh, w, vl, ldvl, vr, ldvr, mm, m, work, rwork, &
                  ifaill, ifailr, info)
    import
    character, intent(in) :: sides, eigsrc, initv
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldh, ldvl, ldvr, mm
    complex(real64), intent(in) :: h(*)
    complex(real64) :: w(*), vl(*), vr(*), work(*)
    integer(int32) :: m, ifaill(*), ifailr(*), info
    real(real64) :: rwork(*)
end subroutine

! Finds the eigenvalues of a Hessenberg matrix, and optionally its Schur form and Schur vectors.
subroutine shseqr(job, compz, n, ilo, ihi, h, ldh, wr, wi, z, ldz, work, lwork, info)
    import
    character, intent(in) :: job, compz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, ldz, lwork
    real(real32) :: h(*), wr(*), wi(*), z(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dhseqr(job, compz, n, ilo, ihi, h, ldh, wr, wi, z, ldz, work, lwork, info)
    import
    character, intent(in) :: job, compz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, ldz, lwork
    real(real64) :: h(*), wr(*), wi(*), z(*), work(*)
    integer(int32) :: info
end subroutine
subroutine chseqr(job, compz, n, ilo, ihi, h, ldh, w, z, ldz, work, lwork, info)
    import
    character, intent(in) :: job, compz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, ldz, lwork
    complex(real32) :: h(*), w(*), z(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zhseqr(job, compz, n, ilo, ihi, h, ldh, w, z, ldz, work, lwork, info)
    import
    character, intent(in) :: job, compz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, ldz, lwork
    complex(real64) :: h(*), w(*), z(*), work(*)
    integer(int32) :: info
end subroutine

! The QR iteration on rows ILO to IHI of a Hessenberg matrix, which updates rows ILOZ to IHIZ of Z.
subroutine slahqr(wantt, wantz, n, ilo, ihi, h, ldh, wr, wi, iloz, ihiz, z, ldz, info)
    import
    logical(int32), intent(in) :: wantt, wantz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, iloz, ihiz, ldz
    real(real32) :: h(*), wr(*), wi(*), z(*)
    integer(int32) :: info
end subroutine
subroutine dlahqr(wantt, wantz, n, ilo, ihi, h, ldh, wr, wi, iloz, ihiz, z, ldz, info)
    import
    logical(int32), intent(in) :: wantt, wantz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, iloz, ihiz, ldz
    real(real64) :: h(*), wr(*), wi(*), z(*)
    integer(int32) :: info
end subroutine
subroutine clahqr(wantt, wantz, n, ilo, ihi, h, ldh, w, iloz, ihiz, z, ldz, info)
    import
    logical(int32), intent(in) :: wantt, wantz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, iloz, ihiz, ldz
    complex(real32) :: h(*), w(*), z(*)
    integer(int32) :: info
end subroutine
subroutine zlahqr(wantt, wantz, n, ilo, ihi, h, ldh, w, iloz, ihiz, z, ldz, info)
    import
    logical(int32), intent(in) :: wantt, wantz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, iloz, ihiz, ldz
    complex(real64) :: h(*), w(*), z(*)
    integer(int32) :: info
end subroutine

! Balances a general matrix by permutation and scaling.
subroutine sgebal(job, n, a, lda, ilo, ihi, scale, info)
    import
    character, intent(in) :: job
    integer(int32), intent(in) :: n, lda
    real(real32) :: a(*), scale(*)
    integer(int32) :: ilo, ihi, info
end subroutine
subroutine dgebal(job, n, a, lda, ilo, ihi, scale, info)
    import
    character, intent(in) :: job
    integer(int32), intent(in) :: n, lda
    real(real64) :: a(*), scale(*)
    integer(int32) :: ilo, ihi, info
end subroutine
subroutine cgebal(job, n, a, lda, ilo, ihi, scale, info)
    import
    character, intent(in) :: job
    integer(int32), intent(in) :: n, lda
    complex(real32) :: a(*)
    integer(int32) :: ilo, ihi, info
    real(real32) :: scale(*)
end subroutine
subroutine zgebal(job, n, a, lda, ilo, ihi, scale, info)
    import
    character, intent(in) :: job
    integer(int32), intent(in) :: n, lda
    complex(real64) :: a(*)
    integer(int32) :: ilo, ihi, info
    real(real64) :: scale(*)
end subroutine

! Turns the eigenvectors of a balanced matrix into those of the original.
subroutine sgebak(job, which, n, ilo, ihi, scale, m, v, ldv, info)
    import
    character, intent(in) :: job, which
    integer(int32), intent(in) :: n, ilo, ihi, m, ldv
    real(real32), intent(in) :: scale(*)
    real(real32) :: v(*)
    integer(int32) :: info
end subroutine
subroutine dgebak(job, which, n, ilo, ihi, scale, m, v, ldv, info)
    import
    character, intent(in) :: job, which
    integer(int32), intent(in) :: n, ilo, ihi, m, ldv
    real(real64), intent(in) :: scale(*)
    real(real64) :: v(*)
    integer(int32) :: info
end subroutine
subroutine cgebak(job, which, n, ilo, ihi, scale, m, v, ldv, info)
    import
    character, intent(in) :: job, which
    integer(int32), intent(in) :: n, ilo, ihi, m, ldv
    real(real32), intent(in) :: scale(*)
    complex(real32) :: v(*)
    integer(int32) :: info
end subroutine
subroutine zgebak(job, which, n, ilo, ihi, scale, m, v, ldv, info)
    import
    character, intent(in) :: job, which
    integer(int32), intent(in) :: n, ilo, ihi, m, ldv
    real(real64), intent(in) :: scale(*)
    complex(real64) :: v(*)
    integer(int32) :: info
end subroutine

! Reduces a general matrix to upper Hessenberg form.
subroutine sgehrd(n, ilo, ihi, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: n, ilo, ihi, lda, lwork
    real(real32) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgehrd(n, ilo, ihi, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: n, ilo, ihi, lda, lwork
    real(real64) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgehrd(n, ilo, ihi, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: n, ilo, ihi, lda, lwork
    complex(real32) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgehrd(n, ilo, ihi, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: n, ilo, ihi, lda, lwork
    complex(real64) :: a(*), tau(*), work(*)
    integer(int32) :: info
end subroutine

! Forms the unitary matrix of a reduction to Hessenberg form.
subroutine sorghr(n, ilo, ihi, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: n, ilo, ihi, lda, lwork
    real(real32) :: a(*), work(*)
    real(real32), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine dorghr(n, ilo, ihi, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: n, ilo, ihi, lda, lwork
    real(real64) :: a(*), work(*)
    real(real64), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine cunghr(n, ilo, ihi, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: n, ilo, ihi, lda, lwork
    complex(real32) :: a(*), work(*)
    complex(real32), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine
subroutine zunghr(n, ilo, ihi, a, lda, tau, work, lwork, info)
    import
    integer(int32), intent(in) :: n, ilo, ihi, lda, lwork
    complex(real64) :: a(*), work(*)
    complex(real64), intent(in) :: tau(*)
    integer(int32) :: info
end subroutine

! Multiplies a matrix by the unitary matrix of a reduction to Hessenberg form.
subroutine sormhr(which, trans, m, n, ilo, ihi, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: which, trans
    integer(int32), intent(in) :: m, n, ilo, ihi, lda, ldc, lwork
    real(real32), intent(in) :: a(*), tau(*)
    real(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dormhr(which, trans, m, n, ilo, ihi, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: which, trans
    integer(int32), intent(in) :: m, n, ilo, ihi, lda, ldc, lwork
    real(real64), intent(in) :: a(*), tau(*)
    real(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cunmhr(which, trans, m, n, ilo, ihi, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: which, trans
    integer(int32), intent(in) :: m, n, ilo, ihi, lda, ldc, lwork
    complex(real32), intent(in) :: a(*), tau(*)
    complex(real32) :: c(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zunmhr(which, trans, m, n, ilo, ihi, a, lda, tau, c, ldc, work, lwork, info)
    import
    character, intent(in) :: which, trans
    integer(int32), intent(in) :: m, n, ilo, ihi, lda, ldc, lwork
    complex(real64), intent(in) :: a(*), tau(*)
    complex(real64) :: c(*), work(*)
    integer(int32) :: info
end subroutine

! Moves the diagonal block at row IFST of a Schur form to row ILST.
subroutine strexc(compq, n, t, ldt, q, ldq, ifst, ilst, work, info)
    import
    character, intent(in) :: compq
    integer(int32), intent(in) :: n, ldt, ldq
    real(real32) :: t(*), q(*), work(*)
    integer(int32) :: ifst, ilst, info
end subroutine
subroutine dtrexc(compq, n, t, ldt, q, ldq, ifst, ilst, work, info)
    import
    character, intent(in) :: compq
    integer(int32), intent(in) :: n, ldt, ldq
    real(real64) :: t(*), q(*), work(*)
    integer(int32) :: ifst, ilst, info
end subroutine
subroutine ctrexc(compq, n, t, ldt, q, ldq, ifst, ilst, info)
    import
    character, intent(in) :: compq
    integer(int32), intent(in) :: n, ldt, ldq, ifst, ilst
    complex(real32) :: t(*), q(*)
    integer(int32) :: info
end subroutine
subroutine ztrexc(compq, n, t, ldt, q, ldq, ifst, ilst, info)
    import
    character, intent(in) :: compq
    integer(int32), intent(in) :: n, ldt, ldq, ifst, ilst
    complex(real64) :: t(*), q(*)
    integer(int32) :: info
end subroutine

! Moves chosen eigenvalues to the top of a Schur form, and optionally estimates their condition.
subroutine strsen(job, compq, select, n, t, ldt, q, ldq, wr, wi, m, s, sep, work, lwork, iwork, liwork, &
                  info)
    import
    character, intent(in) :: job, compq
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldq, lwork, liwork
    real(real32) :: t(*), q(*), wr(*), wi(*), s, sep, work(*)
    integer(int32) :: m, iwork(*), info
end subroutine
subroutine dtrsen(job, compq, select, n, t, ldt, q, ldq, wr, wi, m, s, sep, work, lwork, iwork, liwork, &
                  info)
    import
    character, intent(in) :: job, compq
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldq, lwork, liwork
    real(real64) :: t(*), q(*), wr(*), wi(*), s, sep, work(*)
    integer(int32) :: m, iwork(*), info
end subroutine
subroutine ctrsen(job, compq, select, n, t, ldt, q, ldq, w, m, s, sep, work, lwork, info)
    import
    character, intent(in) :: job, compq
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldq, lwork
    complex(real32) :: t(*), q(*), w(*), work(*)
    integer(int32) :: m, info
    real(real32) :: s, sep
end subroutine
subroutine ztrsen(job, compq, select, n, t, ldt, q, ldq, w, m, s, sep, work, lwork, info)
    import
    character, intent(in) :: job, compq
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, ldt, ldq, lwork
    complex(real64) :: t(*), q(*), w(*), work(*)
    integer(int32) :: m, info
    real(real64) :: s, sep
end subroutine

! Finds the Schur form of a general matrix, optionally with Schur vectors and with chosen eigenvalues first.
subroutine sgees(jobvs, sort, select, n, a, lda, sdim, wr, wi, vs, ldvs, work, lwork, bwork, info)
    import
    character, intent(in) :: jobvs, sort
    logical(int32), external :: select
    integer(int32), intent(in) :: n, lda, ldvs, lwork
    real(real32) :: a(*), wr(*), wi(*), vs(*), work(*)
    integer(int32) :: sdim, info
    logical(int32) :: bwork(*)
end subroutine
subroutine dgees(jobvs, sort, select, n, a, lda, sdim, wr, wi, vs, ldvs, work, lwork, bwork, info)
    import
    character, intent(in) :: jobvs, sort
    logical(int32), external :: select
    integer(int32), intent(in) :: n, lda, ldvs, lwork
    real(real64) :: a(*), wr(*), wi(*), vs(*), work(*)
    integer(int32) :: sdim, info
    logical(int32) :: bwork(*)
end subroutine
subroutine cgees(jobvs, sort, select, n, a, lda, sdim, w, vs, ldvs, work, lwork, rwork, bwork, info)
    import
    character, intent(in) :: jobvs, sort
    logical(int32), external :: select
    integer(int32), intent(in) :: n, lda, ldvs, lwork
    complex(real32) :: a(*), w(*), vs(*), work(*)
    integer(int32) :: sdim, info
    real(real32) :: rwork(*)
    logical(int32) :: bwork(*)
end subroutine
subroutine zgees(jobvs, sort, select, n, a, lda, sdim, w, vs, ldvs, work, lwork, rwork, bwork, info)
    import
    character, intent(in) :: jobvs, sort
    logical(int32), external :: select
    integer(int32), intent(in) :: n, lda, ldvs, lwork
    complex(real64) :: a(*), w(*), vs(*), work(*)
    integer(int32) :: sdim, info
    real(real64) :: rwork(*)
    logical(int32) :: bwork(*)
end subroutine

! The same as gees, with condition numbers for the chosen eigenvalues and their invariant subspace.
subroutine sgeesx(jobvs, sort, select, sense, n, a, lda, sdim, wr, wi, vs, ldvs, rconde, rcondv, work, &
                  lwork, iwork, liwork, bwork, info)
    import
    character, intent(in) :: jobvs, sort, sense
    logical(int32), external :: select
    integer(int32), intent(in) :: n, lda, ldvs, lwork, liwork
    real(real32) :: a(*), wr(*), wi(*), vs(*), rconde, rcondv, work(*)
    integer(int32) :: sdim, iwork(*), info
    logical(int32) :: bwork(*)
end subroutine
subroutine dgeesx(jobvs, sort, select, sense, n, a, lda, sdim, wr, wi, vs, ldvs, rconde, rcondv, work, &
                  lwork, iwork, liwork, bwork, info)
    import
    character, intent(in) :: jobvs, sort, sense
    logical(int32), external :: select
    integer(int32), intent(in) :: n, lda, ldvs, lwork, liwork
    real(real64) :: a(*), wr(*), wi(*), vs(*), rconde, rcondv, work(*)
    integer(int32) :: sdim, iwork(*), info
    logical(int32) :: bwork(*)
end subroutine
subroutine cgeesx(jobvs, sort, select, sense, n, a, lda, sdim, w, vs, ldvs, rconde, rcondv, work, lwork, &
                  rwork, bwork, info)
    import
    character, intent(in) :: jobvs, sort, sense
    logical(int32), external :: select
    integer(int32), intent(in) :: n, lda, ldvs, lwork
    complex(real32) :: a(*), w(*), vs(*), work(*)
    integer(int32) :: sdim, info
    real(real32) :: rconde, rcondv, rwork(*)
    logical(int32) :: bwork(*)
end subroutine
subroutine zgeesx(jobvs, sort, select, sense, n, a, lda, sdim, w, vs, ldvs, rconde, rcondv, work, lwork, &
                  rwork, bwork, info)
    import
    character, intent(in) :: jobvs, sort, sense
    logical(int32), external :: select
    integer(int32), intent(in) :: n, lda, ldvs, lwork
    complex(real64) :: a(*), w(*), vs(*), work(*)
    integer(int32) :: sdim, info
    real(real64) :: rconde, rcondv, rwork(*)
    logical(int32) :: bwork(*)
end subroutine

! Solves op(A) X + ISGN X op(B) = SCALE C, for A and B in Schur form.
subroutine strsyl(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale, info)
    import
    character, intent(in) :: trana, tranb
    integer(int32), intent(in) :: isgn, m, n, lda, ldb, ldc
    real(real32), intent(in) :: a(*), b(*)
    real(real32) :: c(*), scale
    integer(int32) :: info
end subroutine
subroutine dtrsyl(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale, info)
    import
    character, intent(in) :: trana, tranb
    integer(int32), intent(in) :: isgn, m, n, lda, ldb, ldc
    real(real64), intent(in) :: a(*), b(*)
    real(real64) :: c(*), scale
    integer(int32) :: info
end subroutine
subroutine ctrsyl(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale, info)
    import
    character, intent(in) :: trana, tranb
    integer(int32), intent(in) :: isgn, m, n, lda, ldb, ldc
    complex(real32), intent(in) :: a(*), b(*)
    complex(real32) :: c(*)
    real(real32) :: scale
    integer(int32) :: info
end subroutine
subroutine ztrsyl(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale, info)
    import
    character, intent(in) :: trana, tranb
    integer(int32), intent(in) :: isgn, m, n, lda, ldb, ldc
    complex(real64), intent(in) :: a(*), b(*)
    complex(real64) :: c(*)
    real(real64) :: scale
    integer(int32) :: info
end subroutine

! The same as trsyl. It needs neither workspace, so a query asks for the least that LAPACK allows.
subroutine strsyl3(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale, iwork, liwork, swork, ldswork, &
                   info)
    import
    character, intent(in) :: trana, tranb
    integer(int32), intent(in) :: isgn, m, n, lda, ldb, ldc, liwork, ldswork
    real(real32), intent(in) :: a(*), b(*)
    real(real32) :: c(*), scale, swork(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine dtrsyl3(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale, iwork, liwork, swork, ldswork, &
                   info)
    import
    character, intent(in) :: trana, tranb
    integer(int32), intent(in) :: isgn, m, n, lda, ldb, ldc, liwork, ldswork
    real(real64), intent(in) :: a(*), b(*)
    real(real64) :: c(*), scale, swork(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine ctrsyl3(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale, swork, ldswork, info)
    import
    character, intent(in) :: trana, tranb
    integer(int32), intent(in) :: isgn, m, n, lda, ldb, ldc, ldswork
    complex(real32), intent(in) :: a(*), b(*)
    complex(real32) :: c(*)
    real(real32) :: scale, swork(*)
    integer(int32) :: info
end subroutine
subroutine ztrsyl3(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale, swork, ldswork, info)
    import
    character, intent(in) :: trana, tranb
    integer(int32), intent(in) :: isgn, m, n, lda, ldb, ldc, ldswork
    complex(real64), intent(in) :: a(*), b(*)
    complex(real64) :: c(*)
    real(real64) :: scale, swork(*)
    integer(int32) :: info
end subroutine
