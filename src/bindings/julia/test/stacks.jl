"Whether each array of a stack's result has, for member `k`, the array that LinearAlgebra gives."
agrees(found, k, expected...) = all(map((x, y) -> selectdim(x, ndims(x), k) ≈ y, Tuple(found), expected))

@testset "stacks of $T" for T in (Float64, ComplexF32)
    seed!(1)
    count, k = 19, 18
    A, B, tall, b = randn(T, 3, 3, count), randn(T, 3, 3, count), randn(T, 6, 3, count), randn(T, 6, count)
    definite = stack(x * x' + I for x in eachslice(B; dims=3))
    a, t = A[:, :, k], tall[:, :, k]

    for uplo in (:L, :U)
        w, v = LibQR.batched_eigh(A; uplo)
        @test v[:, :, k] * Diagonal(w[:, k]) * v[:, :, k]' ≈ Hermitian(a, uplo)
        @test LibQR.batched_eigvalsh(A; uplo) ≈ w
    end
    w, v = LibQR.batched_eigh(A, definite)
    @test Hermitian(a, :L) * v[:, :, k] ≈ definite[:, :, k] * v[:, :, k] * Diagonal(w[:, k])

    @test agrees(LibQR.batched_eigen(A), k, eigen(a)...)
    @test LibQR.batched_eigvals(A) == LibQR.batched_eigen(A).values
    w, v = LibQR.batched_eigen(A, B)
    @test a * v[:, :, k] ≈ B[:, :, k] * v[:, :, k] * Diagonal(w[:, k])
    @test agrees(LibQR.batched_schur(A), k, schur(a)...)
    @test agrees(LibQR.batched_schur(A, B), k, schur(a, B[:, :, k])...)

    for full in (false, true)
        f = svd(t; full)
        @test agrees(LibQR.batched_svd(tall; full), k, f.U, f.S, f.Vt)
    end
    @test LibQR.batched_svdvals(tall)[:, k] ≈ svdvals(t)
    @test agrees(LibQR.batched_qr(tall), k, Matrix(qr(t).Q), qr(t).R)
    @test size(LibQR.batched_qr(tall; full=true).Q) == (6, 6, count)
    @test LibQR.batched_pinv(tall)[:, :, k] ≈ pinv(t)
    fit = LibQR.batched_lstsq(tall, b)
    @test fit.X[:, k] ≈ t \ b[:, k] && fit.S[:, k] ≈ svdvals(t) && fit.rank == fill(3, count)
end

@testset "the shapes, types and errors of stacks" begin
    @test LibQR.batched_svdvals(ones(Int, 2, 2, 4, 5))[1, :, :] ≈ fill(2, 4, 5)
    @test size(LibQR.batched_svdvals(zeros(2, 3, 0))) == (2, 0)
    @test LibQR.batched_lstsq(ones(4, 2, 9), ones(4, 3, 9); rtol=1e-9).rank == ones(9)
    @test_throws DimensionMismatch LibQR.batched_eigh(zeros(2, 3, 4))
    @test_throws DimensionMismatch LibQR.batched_lstsq(zeros(2, 3, 4), zeros(2, 5))
    @test_throws "no precision" LibQR.batched_qr(zeros(BigFloat, 2, 2, 2))
    @test_throws "of matrix 1 is NaN" LibQR.batched_svdvals(reshape([1, NaN], 1, 1, 2))
    @test_throws "not positive definite" LibQR.batched_eigh(ones(1, 1, 2), zeros(1, 1, 2))
end
