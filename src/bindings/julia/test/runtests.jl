using LinearAlgebra
using Random: seed!
using Test

forwards() = [BLAS.lbt_get_forward(name, :ilp64) for name in BLAS.get_config().exported_symbols]
const BEFORE = forwards()

using LibQR

"The routines that `work` reaches, without their precision and suffix."
function reached(work)
    LibQR.report(reset=true)
    work()
    return Set(name[2:end-length("_64_")] for name in keys(LibQR.report().routines))
end

@testset "LibQR" begin
    @testset "every routine is forwarded" begin
        @test LibQR.is_enabled()
        # Julia can call only those that its libblastrampoline has. That of 1.10 lacks trsyl3.
        callable = intersect(LibQR.routines(), BLAS.get_config().exported_symbols)
        @test count(forwards() .!= BEFORE) == length(callable) > 300
    end

    @testset "$T" for T in (Float64, ComplexF32)
        a, tall, b = randn(T, 70, 70), randn(T, 90, 40), randn(T, 90)
        @test reached(() -> (f = eigen(a); @test a * f.vectors ≈ f.vectors * Diagonal(f.values))) == Set(["geevx"])
        h = Hermitian(a)
        hermitian = reached(() -> (f = eigen(h); @test f.vectors * Diagonal(f.values) * f.vectors' ≈ h))
        @test occursin(r"^(sy|he)ev[rd]$", only(hermitian))
        @test reached(() -> (f = svd(tall); @test f.U * Diagonal(f.S) * f.Vt ≈ tall)) == Set(["gesdd"])
        @test reached(() -> (f = svd(a, a'[1:50, :]); @test f.U * f.D1 * f.R0 * f.Q' ≈ a)) == Set(["ggsvd3"])
        @test reached(() -> (f = schur(a); @test f.Z * f.T * f.Z' ≈ a)) == Set(["gees"])
        @test reached(() -> (f = qr(tall); @test Matrix(f.Q) * f.R ≈ tall)) == Set(["geqrt", "gemqrt"])
        @test "geqp3" in reached(() -> @test tall' * tall * (tall \ b) ≈ tall' * b)
    end

    include("stacks.jl")

    @testset "a bad argument is reported as before" begin
        mktemp() do path, stream
            redirect_stdout(stream) do
                @test_throws ArgumentError LAPACK.gebak!('B', 'R', 5, 3, ones(3), randn(3, 3))
                Libc.flush_cstdio()
            end
            @test count("DGEBAK", read(path, String)) == 1
            @test LibQR.report().handed_back == Dict("dgebak_64_" => 1)
        end
    end

    @testset "the report" begin
        reached(() -> foreach(_ -> svdvals(randn(30, 20)), 1:3))
        report = LibQR.report()
        @test report.routines["dgesdd_64_"].calls == 3
        @test report.routines["dgesdd_64_"].typical_size == (30, 20)
        @test 0 < report.seconds < report.run_seconds
        @test occursin(r"dgesdd_64_ .* svd +30 x 20", repr(report))
    end

    @testset "compare runs one side without libqr" begin
        LibQR.report(reset=true)
        sides = Bool[]
        times = LibQR.compare(() -> (push!(sides, LibQR.is_enabled()); svdvals(randn(30, 20))))
        @test sides == [true, true, false] && LibQR.is_enabled()
        @test LibQR.report().routines["dgesdd_64_"].calls == 2 && times.speed_up == times.without / times.with
    end

    @testset "disable restores every forward" begin
        LibQR.enable() # a second time
        LibQR.disable()
        @test !LibQR.is_enabled()
        @test forwards() == BEFORE
        @test isempty(reached(() -> svd(randn(20, 20))))
        LibQR.enable()
        @test reached(() -> svd(randn(20, 20))) == Set(["gesdd"])
    end

    @testset "after another package has replaced the LAPACK" begin
        BLAS.lbt_forward(first(BLAS.get_config().loaded_libs).libname; clear=true)
        @test !LibQR.is_enabled()
        LibQR.enable()
        @test reached(() -> svd(randn(20, 20))) == Set(["gesdd"])
    end
end
