! Explicit interfaces for the LAPACK routines that libqr exports, so that the compiler checks each call.
! The module holds no code. It ships as source because each compiler has its own module format.
module qr_lapack
    use, intrinsic :: iso_fortran_env, only: int32, real32, real64
    implicit none
    private :: int32, real32, real64

    interface
        include 'symmetric.inc'
        include 'least_squares.inc'
        include 'nonsymmetric.inc'
        include 'svd.inc'
        include 'pairs.inc'
        include 'orthogonal.inc'
    end interface
end module
