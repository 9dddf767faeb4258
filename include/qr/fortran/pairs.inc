! Generated from src/abi/pairs/ by tools/generate_interfaces.py.

! Balances a matrix pair by permutations and by scaling rows and columns.
subroutine sggbal(job, n, a, lda, b, ldb, ilo, ihi, lscale, rscale, work, info)
    import
    character, intent(in) :: job
    integer(int32), intent(in) :: n, lda, ldb
    real(real32) :: a(*), b(*), lscale(*), rscale(*), work(*)
    integer(int32) :: ilo, ihi, info
end subroutine
subroutine dggbal(job, n, a, lda, b, ldb, ilo, ihi, lscale, rscale, work, info)
    import
    character, intent(in) :: job
    integer(int32), intent(in) :: n, lda, ldb
    real(real64) :: a(*), b(*), lscale(*), rscale(*), work(*)
    integer(int32) :: ilo, ihi, info
end subroutine
subroutine cggbal(job, n, a, lda, b, ldb, ilo, ihi, lscale, rscale, work, info)
    import
    character, intent(in) :: job
    integer(int32), intent(in) :: n, lda, ldb
    complex(real32) :: a(*), b(*)
    integer(int32) :: ilo, ihi, info
    real(real32) :: lscale(*), rscale(*), work(*)
end subroutine
subroutine zggbal(job, n, a, lda, b, ldb, ilo, ihi, lscale, rscale, work, info)
    import
    character, intent(in) :: job
    integer(int32), intent(in) :: n, lda, ldb
    complex(real64) :: a(*), b(*)
    integer(int32) :: ilo, ihi, info
    real(real64) :: lscale(*), rscale(*), work(*)
end subroutine

! Takes the eigenvectors of a pair balanced by ggbal to those of the original pair.
subroutine sggbak(job, side_option, n, ilo, ihi, lscale, rscale, m, v, ldv, info)
    import
    character, intent(in) :: job, side_option
    integer(int32), intent(in) :: n, ilo, ihi, m, ldv
    real(real32), intent(in) :: lscale(*), rscale(*)
    real(real32) :: v(*)
    integer(int32) :: info
end subroutine
subroutine dggbak(job, side_option, n, ilo, ihi, lscale, rscale, m, v, ldv, info)
    import
    character, intent(in) :: job, side_option
    integer(int32), intent(in) :: n, ilo, ihi, m, ldv
    real(real64), intent(in) :: lscale(*), rscale(*)
    real(real64) :: v(*)
    integer(int32) :: info
end subroutine
subroutine cggbak(job, side_option, n, ilo, ihi, lscale, rscale, m, v, ldv, info)
    import
    character, intent(in) :: job, side_option
    integer(int32), intent(in) :: n, ilo, ihi, m, ldv
    real(real32), intent(in) :: lscale(*), rscale(*)
    complex(real32) :: v(*)
    integer(int32) :: info
end subroutine
subroutine zggbak(job, side_option, n, ilo, ihi, lscale, rscale, m, v, ldv, info)
    import
    character, intent(in) :: job, side_option
    integer(int32), intent(in) :: n, ilo, ihi, m, ldv
    real(real64), intent(in) :: lscale(*), rscale(*)
    complex(real64) :: v(*)
    integer(int32) :: info
end subroutine

! Eigenvalues and left and right eigenvectors of a matrix pair.
subroutine sggev(jobvl, jobvr, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr, work, lwork, &
                 info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    real(real32) :: a(*), b(*), alphar(*), alphai(*), beta(*), vl(*), vr(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dggev(jobvl, jobvr, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr, work, lwork, &
                 info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    real(real64) :: a(*), b(*), alphar(*), alphai(*), beta(*), vl(*), vr(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cggev(jobvl, jobvr, n, a, lda, b, ldb, alpha, beta, vl, ldvl, vr, ldvr, work, lwork, rwork, info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    complex(real32) :: a(*), b(*), alpha(*), beta(*), vl(*), vr(*), work(*)
    real(real32) :: rwork(*)
    integer(int32) :: info
end subroutine
subroutine zggev(jobvl, jobvr, n, a, lda, b, ldb, alpha, beta, vl, ldvl, vr, ldvr, work, lwork, rwork, info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    complex(real64) :: a(*), b(*), alpha(*), beta(*), vl(*), vr(*), work(*)
    real(real64) :: rwork(*)
    integer(int32) :: info
end subroutine

! The same as ggev.
subroutine sggev3(jobvl, jobvr, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr, work, lwork, &
                  info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    real(real32) :: a(*), b(*), alphar(*), alphai(*), beta(*), vl(*), vr(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dggev3(jobvl, jobvr, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr, work, lwork, &
                  info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    real(real64) :: a(*), b(*), alphar(*), alphai(*), beta(*), vl(*), vr(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cggev3(jobvl, jobvr, n, a, lda, b, ldb, alpha, beta, vl, ldvl, vr, ldvr, work, lwork, rwork, &
                  info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    complex(real32) :: a(*), b(*), alpha(*), beta(*), vl(*), vr(*), work(*)
    real(real32) :: rwork(*)
    integer(int32) :: info
end subroutine
subroutine zggev3(jobvl, jobvr, n, a, lda, b, ldb, alpha, beta, vl, ldvl, vr, ldvr, work, lwork, rwork, &
                  info)
    import
    character, intent(in) :: jobvl, jobvr
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    complex(real64) :: a(*), b(*), alpha(*), beta(*), vl(*), vr(*), work(*)
    real(real64) :: rwork(*)
    integer(int32) :: info
end subroutine

! The same as ggev, with a choice of balancing, and with condition numbers.
subroutine sggevx(balanc, jobvl, jobvr, sense, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr, &
                  ilo, ihi, lscale, rscale, abnrm, bbnrm, rconde, rcondv, work, lwork, iwork, bwork, info)
    import
    character, intent(in) :: balanc, jobvl, jobvr, sense
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    real(real32) :: a(*), b(*), alphar(*), alphai(*), beta(*), vl(*), vr(*), lscale(*), rscale(*), abnrm, &
                    bbnrm, rconde(*), rcondv(*), work(*)
    integer(int32) :: ilo, ihi, iwork(*), info
    logical(int32) :: bwork(*)
end subroutine
subroutine dggevx(balanc, jobvl, jobvr, sense, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr, &
                  ilo, ihi, lscale, rscale, abnrm, bbnrm, rconde, rcondv, work, lwork, iwork, bwork, info)
    import
    character, intent(in) :: balanc, jobvl, jobvr, sense
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    real(real64) :: a(*), b(*), alphar(*), alphai(*), beta(*), vl(*), vr(*), lscale(*), rscale(*), abnrm, &
                    bbnrm, rconde(*), rcondv(*), work(*)
    integer(int32) :: ilo, ihi, iwork(*), info
    logical(int32) :: bwork(*)
end subroutine
subroutine cggevx(balanc, jobvl, jobvr, sense, n, a, lda, b, ldb, alpha, beta, vl, ldvl, vr, ldvr, ilo, ihi, &
                  lscale, rscale, abnrm, bbnrm, rconde, rcondv, work, lwork, rwork, iwork, bwork, info)
    import
    character, intent(in) :: balanc, jobvl, jobvr, sense
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    complex(real32) :: a(*), b(*), alpha(*), beta(*), vl(*), vr(*), work(*)
    integer(int32) :: ilo, ihi, iwork(*), info
    real(real32) :: lscale(*), rscale(*), abnrm, bbnrm, rconde(*), rcondv(*), rwork(*)
    logical(int32) :: bwork(*)
end subroutine
subroutine zggevx(balanc, jobvl, jobvr, sense, n, a, lda, b, ldb, alpha, beta, vl, ldvl, vr, ldvr, ilo, ihi, &
                  lscale, rscale, abnrm, bbnrm, rconde, rcondv, work, lwork, rwork, iwork, bwork, info)
    import
    character, intent(in) :: balanc, jobvl, jobvr, sense
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, lwork
    complex(real64) :: a(*), b(*), alpha(*), beta(*), vl(*), vr(*), work(*)
    integer(int32) :: ilo, ihi, iwork(*), info
    real(real64) :: lscale(*), rscale(*), abnrm, bbnrm, rconde(*), rcondv(*), rwork(*)
    logical(int32) :: bwork(*)
end subroutine

! Moves one diagonal block of a generalized Schur form to another row.
subroutine stgexc(wantq, wantz, n, a, lda, b, ldb, q, ldq, z, ldz, ifst, ilst, work, lwork, info)
    import
    logical(int32), intent(in) :: wantq, wantz
    integer(int32), intent(in) :: n, lda, ldb, ldq, ldz, lwork
    real(real32) :: a(*), b(*), q(*), z(*), work(*)
    integer(int32) :: ifst, ilst, info
end subroutine
subroutine dtgexc(wantq, wantz, n, a, lda, b, ldb, q, ldq, z, ldz, ifst, ilst, work, lwork, info)
    import
    logical(int32), intent(in) :: wantq, wantz
    integer(int32), intent(in) :: n, lda, ldb, ldq, ldz, lwork
    real(real64) :: a(*), b(*), q(*), z(*), work(*)
    integer(int32) :: ifst, ilst, info
end subroutine
subroutine ctgexc(wantq, wantz, n, a, lda, b, ldb, q, ldq, z, ldz, ifst, ilst, info)
    import
    logical(int32), intent(in) :: wantq, wantz
    integer(int32), intent(in) :: n, lda, ldb, ldq, ldz, ifst
    complex(real32) :: a(*), b(*), q(*), z(*)
    integer(int32) :: ilst, info
end subroutine
subroutine ztgexc(wantq, wantz, n, a, lda, b, ldb, q, ldq, z, ldz, ifst, ilst, info)
    import
    logical(int32), intent(in) :: wantq, wantz
    integer(int32), intent(in) :: n, lda, ldb, ldq, ldz, ifst
    complex(real64) :: a(*), b(*), q(*), z(*)
    integer(int32) :: ilst, info
end subroutine

! Moves selected eigenvalues to the top of a generalized Schur form, and estimates their condition.
subroutine stgsen(ijob, wantq, wantz, select, n, a, lda, b, ldb, alphar, alphai, beta, q, ldq, z, ldz, m, &
                  pl, pr, dif, work, lwork, iwork, liwork, info)
    import
    integer(int32), intent(in) :: ijob, n, lda, ldb, ldq, ldz, lwork, liwork
    logical(int32), intent(in) :: wantq, wantz, select(*)
    real(real32) :: a(*), b(*), alphar(*), alphai(*), beta(*), q(*), z(*), pl, pr, dif(*), work(*)
    integer(int32) :: m, iwork(*), info
end subroutine
subroutine dtgsen(ijob, wantq, wantz, select, n, a, lda, b, ldb, alphar, alphai, beta, q, ldq, z, ldz, m, &
                  pl, pr, dif, work, lwork, iwork, liwork, info)
    import
    integer(int32), intent(in) :: ijob, n, lda, ldb, ldq, ldz, lwork, liwork
    logical(int32), intent(in) :: wantq, wantz, select(*)
    real(real64) :: a(*), b(*), alphar(*), alphai(*), beta(*), q(*), z(*), pl, pr, dif(*), work(*)
    integer(int32) :: m, iwork(*), info
end subroutine
subroutine ctgsen(ijob, wantq, wantz, select, n, a, lda, b, ldb, alpha, beta, q, ldq, z, ldz, m, pl, pr, &
                  dif, work, lwork, iwork, liwork, info)
    import
    integer(int32), intent(in) :: ijob, n, lda, ldb, ldq, ldz, lwork, liwork
    logical(int32), intent(in) :: wantq, wantz, select(*)
    complex(real32) :: a(*), b(*), alpha(*), beta(*), q(*), z(*), work(*)
    integer(int32) :: m, iwork(*), info
    real(real32) :: pl, pr, dif(*)
end subroutine
subroutine ztgsen(ijob, wantq, wantz, select, n, a, lda, b, ldb, alpha, beta, q, ldq, z, ldz, m, pl, pr, &
                  dif, work, lwork, iwork, liwork, info)
    import
    integer(int32), intent(in) :: ijob, n, lda, ldb, ldq, ldz, lwork, liwork
    logical(int32), intent(in) :: wantq, wantz, select(*)
    complex(real64) :: a(*), b(*), alpha(*), beta(*), q(*), z(*), work(*)
    integer(int32) :: m, iwork(*), info
    real(real64) :: pl, pr, dif(*)
end subroutine

! Finds reciprocal condition numbers for eigenvalues and eigenvectors of a generalized Schur form.
subroutine stgsna(job, howmny, select, n, a, lda, b, ldb, vl, ldvl, vr, ldvr, s, dif, mm, m, work, lwork, &
                  iwork, info)
    import
    character, intent(in) :: job, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, mm, lwork
    real(real32), intent(in) :: a(*), b(*), vl(*), vr(*)
    real(real32) :: s(*), dif(*), work(*)
    integer(int32) :: m, iwork(*), info
end subroutine
subroutine dtgsna(job, howmny, select, n, a, lda, b, ldb, vl, ldvl, vr, ldvr, s, dif, mm, m, work, lwork, &
                  iwork, info)
    import
    character, intent(in) :: job, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, mm, lwork
    real(real64), intent(in) :: a(*), b(*), vl(*), vr(*)
    real(real64) :: s(*), dif(*), work(*)
    integer(int32) :: m, iwork(*), info
end subroutine
subroutine ctgsna(job, howmny, select, n, a, lda, b, ldb, vl, ldvl, vr, ldvr, s, dif, mm, m, work, lwork, &
                  iwork, info)
    import
    character, intent(in) :: job, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, mm, lwork
    complex(real32), intent(in) :: a(*), b(*), vl(*), vr(*)
    real(real32) :: s(*), dif(*)
    integer(int32) :: m, iwork(*), info
    complex(real32) :: work(*)
end subroutine
subroutine ztgsna(job, howmny, select, n, a, lda, b, ldb, vl, ldvl, vr, ldvr, s, dif, mm, m, work, lwork, &
                  iwork, info)
    import
    character, intent(in) :: job, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, lda, ldb, ldvl, ldvr, mm, lwork
    complex(real64), intent(in) :: a(*), b(*), vl(*), vr(*)
    real(real64) :: s(*), dif(*)
    integer(int32) :: m, iwork(*), info
    complex(real64) :: work(*)
end subroutine

! Solves the generalized Sylvester equation A R - L B = scale C, D R - L E = scale F, or its adjoint.
subroutine stgsyl(trans, ijob, m, n, a, lda, b, ldb, c, ldc, d, ldd, e, lde, f, ldf, scale, dif, work, &
                  lwork, iwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: ijob, m, n, lda, ldb, ldc, ldd, lde, ldf, lwork
    real(real32), intent(in) :: a(*), b(*), d(*), e(*)
    real(real32) :: c(*), f(*), scale, dif, work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine dtgsyl(trans, ijob, m, n, a, lda, b, ldb, c, ldc, d, ldd, e, lde, f, ldf, scale, dif, work, &
                  lwork, iwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: ijob, m, n, lda, ldb, ldc, ldd, lde, ldf, lwork
    real(real64), intent(in) :: a(*), b(*), d(*), e(*)
    real(real64) :: c(*), f(*), scale, dif, work(*)
    integer(int32) :: iwork(*), info
end subroutine
subroutine ctgsyl(trans, ijob, m, n, a, lda, b, ldb, c, ldc, d, ldd, e, lde, f, ldf, scale, dif, work, &
                  lwork, iwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: ijob, m, n, lda, ldb, ldc, ldd, lde, ldf, lwork
    complex(real32), intent(in) :: a(*), b(*), d(*), e(*)
    complex(real32) :: c(*), f(*), work(*)
    real(real32) :: scale, dif
    integer(int32) :: iwork(*), info
end subroutine
subroutine ztgsyl(trans, ijob, m, n, a, lda, b, ldb, c, ldc, d, ldd, e, lde, f, ldf, scale, dif, work, &
                  lwork, iwork, info)
    import
    character, intent(in) :: trans
    integer(int32), intent(in) :: ijob, m, n, lda, ldb, ldc, ldd, lde, ldf, lwork
    complex(real64), intent(in) :: a(*), b(*), d(*), e(*)
    complex(real64) :: c(*), f(*), work(*)
    real(real64) :: scale, dif
    integer(int32) :: iwork(*), info
end subroutine

! The generalized Schur form of a matrix pair and its Schur vectors, with selected eigenvalues first.
subroutine sgges(jobvsl, jobvsr, sort, selctg, n, a, lda, b, ldb, sdim, alphar, alphai, beta, vsl, ldvsl, &
                 vsr, ldvsr, work, lwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork
    real(real32) :: a(*), b(*), alphar(*), alphai(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, info
    logical(int32) :: bwork(*)
end subroutine
subroutine dgges(jobvsl, jobvsr, sort, selctg, n, a, lda, b, ldb, sdim, alphar, alphai, beta, vsl, ldvsl, &
                 vsr, ldvsr, work, lwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork
    real(real64) :: a(*), b(*), alphar(*), alphai(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, info
    logical(int32) :: bwork(*)
end subroutine
subroutine cgges(jobvsl, jobvsr, sort, selctg, n, a, lda, b, ldb, sdim, alpha, beta, vsl, ldvsl, vsr, ldvsr, &
                 work, lwork, rwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork
    complex(real32) :: a(*), b(*), alpha(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, info
    real(real32) :: rwork(*)
    logical(int32) :: bwork(*)
end subroutine
subroutine zgges(jobvsl, jobvsr, sort, selctg, n, a, lda, b, ldb, sdim, alpha, beta, vsl, ldvsl, vsr, ldvsr, &
                 work, lwork, rwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork
    complex(real64) :: a(*), b(*), alpha(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, info
    real(real64) :: rwork(*)
    logical(int32) :: bwork(*)
end subroutine

! The same as gges.
subroutine sgges3(jobvsl, jobvsr, sort, selctg, n, a, lda, b, ldb, sdim, alphar, alphai, beta, vsl, ldvsl, &
                  vsr, ldvsr, work, lwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork
    real(real32) :: a(*), b(*), alphar(*), alphai(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, info
    logical(int32) :: bwork(*)
end subroutine
subroutine dgges3(jobvsl, jobvsr, sort, selctg, n, a, lda, b, ldb, sdim, alphar, alphai, beta, vsl, ldvsl, &
                  vsr, ldvsr, work, lwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork
    real(real64) :: a(*), b(*), alphar(*), alphai(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, info
    logical(int32) :: bwork(*)
end subroutine
subroutine cgges3(jobvsl, jobvsr, sort, selctg, n, a, lda, b, ldb, sdim, alpha, beta, vsl, ldvsl, vsr, &
                  ldvsr, work, lwork, rwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork
    complex(real32) :: a(*), b(*), alpha(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, info
    real(real32) :: rwork(*)
    logical(int32) :: bwork(*)
end subroutine
subroutine zgges3(jobvsl, jobvsr, sort, selctg, n, a, lda, b, ldb, sdim, alpha, beta, vsl, ldvsl, vsr, &
                  ldvsr, work, lwork, rwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork
    complex(real64) :: a(*), b(*), alpha(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, info
    real(real64) :: rwork(*)
    logical(int32) :: bwork(*)
end subroutine

! The same as gges, with condition numbers for the selected eigenvalues and their deflating subspaces.
subroutine sggesx(jobvsl, jobvsr, sort, selctg, sense, n, a, lda, b, ldb, sdim, alphar, alphai, beta, vsl, &
                  ldvsl, vsr, ldvsr, rconde, rcondv, work, lwork, iwork, liwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort, sense
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork, liwork
    real(real32) :: a(*), b(*), alphar(*), alphai(*), beta(*), vsl(*), vsr(*), rconde(*), rcondv(*), work(*)
    integer(int32) :: sdim, iwork(*), info
    logical(int32) :: bwork(*)
end subroutine
subroutine dggesx(jobvsl, jobvsr, sort, selctg, sense, n, a, lda, b, ldb, sdim, alphar, alphai, beta, vsl, &
                  ldvsl, vsr, ldvsr, rconde, rcondv, work, lwork, iwork, liwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort, sense
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork, liwork
    real(real64) :: a(*), b(*), alphar(*), alphai(*), beta(*), vsl(*), vsr(*), rconde(*), rcondv(*), work(*)
    integer(int32) :: sdim, iwork(*), info
    logical(int32) :: bwork(*)
end subroutine
subroutine cggesx(jobvsl, jobvsr, sort, selctg, sense, n, a, lda, b, ldb, sdim, alpha, beta, vsl, ldvsl, &
                  vsr, ldvsr, rconde, rcondv, work, lwork, rwork, iwork, liwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort, sense
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork, liwork
    complex(real32) :: a(*), b(*), alpha(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, iwork(*), info
    real(real32) :: rconde(*), rcondv(*), rwork(*)
    logical(int32) :: bwork(*)
end subroutine
subroutine zggesx(jobvsl, jobvsr, sort, selctg, sense, n, a, lda, b, ldb, sdim, alpha, beta, vsl, ldvsl, &
                  vsr, ldvsr, rconde, rcondv, work, lwork, rwork, iwork, liwork, bwork, info)
    import
    character, intent(in) :: jobvsl, jobvsr, sort, sense
    logical(int32), external :: selctg
    integer(int32), intent(in) :: n, lda, ldb, ldvsl, ldvsr, lwork, liwork
    complex(real64) :: a(*), b(*), alpha(*), beta(*), vsl(*), vsr(*), work(*)
    integer(int32) :: sdim, iwork(*), info
    real(real64) :: rconde(*), rcondv(*), rwork(*)
    logical(int32) :: bwork(*)
end subroutine

! Reduces a pair with a triangular B to Hessenberg-triangular form.
subroutine sgghrd(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, info)
    import
    character, intent(in) :: compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, lda, ldb, ldq, ldz
    real(real32) :: a(*), b(*), q(*), z(*)
    integer(int32) :: info
end subroutine
subroutine dgghrd(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, info)
    import
    character, intent(in) :: compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, lda, ldb, ldq, ldz
    real(real64) :: a(*), b(*), q(*), z(*)
    integer(int32) :: info
end subroutine
subroutine cgghrd(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, info)
    import
    character, intent(in) :: compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, lda, ldb, ldq, ldz
    complex(real32) :: a(*), b(*), q(*), z(*)
    integer(int32) :: info
end subroutine
subroutine zgghrd(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, info)
    import
    character, intent(in) :: compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, lda, ldb, ldq, ldz
    complex(real64) :: a(*), b(*), q(*), z(*)
    integer(int32) :: info
end subroutine

! The same as gghrd, with a workspace.
subroutine sgghd3(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, work, lwork, info)
    import
    character, intent(in) :: compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, lda, ldb, ldq, ldz, lwork
    real(real32) :: a(*), b(*), q(*), z(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dgghd3(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, work, lwork, info)
    import
    character, intent(in) :: compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, lda, ldb, ldq, ldz, lwork
    real(real64) :: a(*), b(*), q(*), z(*), work(*)
    integer(int32) :: info
end subroutine
subroutine cgghd3(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, work, lwork, info)
    import
    character, intent(in) :: compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, lda, ldb, ldq, ldz, lwork
    complex(real32) :: a(*), b(*), q(*), z(*), work(*)
    integer(int32) :: info
end subroutine
subroutine zgghd3(compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, work, lwork, info)
    import
    character, intent(in) :: compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, lda, ldb, ldq, ldz, lwork
    complex(real64) :: a(*), b(*), q(*), z(*), work(*)
    integer(int32) :: info
end subroutine

! Eigenvalues and the generalized Schur form of a Hessenberg-triangular pair, by the QZ iteration.
subroutine shgeqz(job, compq, compz, n, ilo, ihi, h, ldh, t, ldt, alphar, alphai, beta, q, ldq, z, ldz, &
                  work, lwork, info)
    import
    character, intent(in) :: job, compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, ldt, ldq, ldz, lwork
    real(real32) :: h(*), t(*), alphar(*), alphai(*), beta(*), q(*), z(*), work(*)
    integer(int32) :: info
end subroutine
subroutine dhgeqz(job, compq, compz, n, ilo, ihi, h, ldh, t, ldt, alphar, alphai, beta, q, ldq, z, ldz, &
                  work, lwork, info)
    import
    character, intent(in) :: job, compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, ldt, ldq, ldz, lwork
    real(real64) :: h(*), t(*), alphar(*), alphai(*), beta(*), q(*), z(*), work(*)
    integer(int32) :: info
end subroutine
subroutine chgeqz(job, compq, compz, n, ilo, ihi, h, ldh, t, ldt, alpha, beta, q, ldq, z, ldz, work, lwork, &
                  rwork, info)
    import
    character, intent(in) :: job, compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, ldt, ldq, ldz, lwork
    complex(real32) :: h(*), t(*), alpha(*), beta(*), q(*), z(*), work(*)
    real(real32) :: rwork(*)
    integer(int32) :: info
end subroutine
subroutine zhgeqz(job, compq, compz, n, ilo, ihi, h, ldh, t, ldt, alpha, beta, q, ldq, z, ldz, work, lwork, &
                  rwork, info)
    import
    character, intent(in) :: job, compq, compz
    integer(int32), intent(in) :: n, ilo, ihi, ldh, ldt, ldq, ldz, lwork
    complex(real64) :: h(*), t(*), alpha(*), beta(*), q(*), z(*), work(*)
    real(real64) :: rwork(*)
    integer(int32) :: info
end subroutine

! Left and right eigenvectors of a pair in generalized Schur form.
subroutine stgevc(side_option, howmny, select, n, s, lds, p, ldp, vl, ldvl, vr, ldvr, mm, m, work, info)
    import
    character, intent(in) :: side_option, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, lds, ldp, ldvl, ldvr, mm
    real(real32), intent(in) :: s(*), p(*)
    real(real32) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
end subroutine
subroutine dtgevc(side_option, howmny, select, n, s, lds, p, ldp, vl, ldvl, vr, ldvr, mm, m, work, info)
    import
    character, intent(in) :: side_option, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, lds, ldp, ldvl, ldvr, mm
    real(real64), intent(in) :: s(*), p(*)
    real(real64) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
end subroutine
subroutine ctgevc(side_option, howmny, select, n, s, lds, p, ldp, vl, ldvl, vr, ldvr, mm, m, work, rwork, &
                  info)
    import
    character, intent(in) :: side_option, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, lds, ldp, ldvl, ldvr, mm
    complex(real32), intent(in) :: s(*), p(*)
    complex(real32) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
    real(real32) :: rwork(*)
end subroutine
subroutine ztgevc(side_option, howmny, select, n, s, lds, p, ldp, vl, ldvl, vr, ldvr, mm, m, work, rwork, &
                  info)
    import
    character, intent(in) :: side_option, howmny
    logical(int32), intent(in) :: select(*)
    integer(int32), intent(in) :: n, lds, ldp, ldvl, ldvr, mm
    complex(real64), intent(in) :: s(*), p(*)
    complex(real64) :: vl(*), vr(*), work(*)
    integer(int32) :: m, info
    real(real64) :: rwork(*)
end subroutine
