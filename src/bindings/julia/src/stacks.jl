# The batches of qr/qr.h, on arrays whose first two dimensions are a matrix.

struct Status
    code::Cint
    message::NTuple{124,UInt8}
end

const NO_MEMORY, NO_CONVERGENCE = 3, 4
const LETTERS = Dict(Float32 => 's', Float64 => 'd', ComplexF32 => 'c', ComplexF64 => 'z')

@generated function call_with(routine, arguments...)
    types = (T <: Union{Array,Ptr} ? Ptr{Cvoid} : T for T in arguments)
    return :(ccall(routine, Status, ($(types...),), $((:(arguments[$i]) for i in eachindex(arguments))...)))
end

# The arguments that describe a stack, or `nothing` for a result that is not wanted.
matrices(A) = (A, size(A, 1), size(A, 1) * size(A, 2))
matrices(::Nothing) = (C_NULL, 0, 0)
lists(x) = (x, size(x, 1))

"Calls `qr_NAME_batch` on the stack `A`, with its count before the other arguments."
function solve(name, A, arguments...)
    routine = native("qr_$(name)_batch_$(LETTERS[eltype(A)])")
    status = call_with(routine, prod(stack_size(A)), arguments..., C_NULL)
    status.code == NO_MEMORY && throw(OutOfMemoryError())
    status.code == NO_CONVERGENCE && error(text_of(status.message))
    status.code == 0 || throw(ArgumentError(text_of(status.message)))
end

stack_size(A) = size(A)[3:end]

"A result for each matrix of `A`."
result(A, T, dims...) = Array{T}(undef, dims..., stack_size(A)...)

"The stacks as arrays of one type that libqr has."
function operands(stacks...)
    all(A -> ndims(A) >= 2, stacks) || throw(DimensionMismatch("a stack has at least two dimensions"))
    allequal(map(stack_size, stacks)) || throw(DimensionMismatch("the stacks have sizes $(map(size, stacks))"))
    T = promote_type(Float32, map(float ∘ eltype, stacks)...)
    T <: BlasFloat || throw(ArgumentError("libqr has no precision for $T"))
    return map(A -> convert(Array{T}, A), stacks)
end

"The same for square matrices of one order, after that order and their type."
function squares(stacks...)
    arrays = operands(stacks...)
    n = size(arrays[1], 1)
    all(A -> size(A)[1:2] == (n, n), arrays) || throw(DimensionMismatch("the matrices must all be $n × $n"))
    return n, eltype(arrays[1]), arrays...
end

function hermitian_eigen(wants_vectors, stacks...; uplo=:L)
    n, T, A, B... = squares(stacks...)
    uplo in (:L, :U) || throw(ArgumentError("uplo must be :L or :U"))
    values, vectors = result(A, real(T), n), wants_vectors ? result(A, T, n, n) : nothing
    name = !isempty(B) ? "eigh_pair" : uplo == :U ? "eigh_upper" : "eigh"
    solve(name, A, n, matrices(A)..., Iterators.flatmap(matrices, B)..., lists(values)..., matrices(vectors)...)
    return (; values, vectors)
end

"""
    LibQR.batched_eigh(A; uplo=:L)
    LibQR.batched_eigh(A, B)

The ascending `values` and the `vectors` of each Hermitian matrix `A[:, :, k]`, from one of its triangles, or of each
pair with a positive definite `B[:, :, k]`, from their lower triangles.
"""
batched_eigh(A; uplo=:L) = hermitian_eigen(true, A; uplo)
batched_eigh(A, B) = hermitian_eigen(true, A, B)

"The `values` of [`batched_eigh`](@ref) alone."
batched_eigvalsh(A; uplo=:L) = hermitian_eigen(false, A; uplo).values
batched_eigvalsh(A, B) = hermitian_eigen(false, A, B).values

"Into the order of `eigen`."
function sort_eigenpairs!(values, vectors)
    order, columns = Vector{Int}(undef, size(values, 1)), similar(values, size(values, 1), size(values, 1))
    for k in CartesianIndices(size(values)[2:end])
        own = view(values, :, k)
        sortperm!(order, own; by=reim, alg=InsertionSort)
        sort!(own; by=reim, alg=InsertionSort)
        vectors === nothing || copyto!(view(vectors, :, :, k), copyto!(columns, view(vectors, :, order, k)))
    end
    return (; values, vectors)
end

function general_eigen(wants_vectors, stacks...)
    n, T, A, B... = squares(stacks...)
    values, vectors = result(A, complex(T), n), wants_vectors ? result(A, complex(T), n, n) : nothing
    sides = (matrices(nothing)..., matrices(vectors)...)
    if isempty(B)
        solve("eig", A, n, matrices(A)..., lists(values)..., sides...)
    else
        beta = result(A, real(T), n)
        solve("eig_pair", A, n, matrices(A)..., matrices(only(B))..., lists(values)..., lists(beta)..., sides...)
        values ./= beta
    end
    return sort_eigenpairs!(values, vectors)
end

"""
    LibQR.batched_eigen(A[, B])

The complex `values` and `vectors` of each general matrix `A[:, :, k]` or pair, in the order of `eigen`. The vectors
have length 1.
"""
batched_eigen(A) = general_eigen(true, A)
batched_eigen(A, B) = general_eigen(true, A, B)

"The `values` of [`batched_eigen`](@ref) alone."
batched_eigvals(A) = general_eigen(false, A).values
batched_eigvals(A, B) = general_eigen(false, A, B).values

"""
    LibQR.batched_schur(A[, B])

`T`, `Z` and `values` of each matrix `A[:, :, k]`, or `S`, `T`, `Q`, `Z`, `alpha` and `beta` of each pair, as `schur`
gives them.
"""
function batched_schur(stack)
    n, E, A = squares(stack)
    T, Z, values = result(A, E, n, n), result(A, E, n, n), result(A, complex(E), n)
    solve("schur", A, n, matrices(A)..., lists(values)..., matrices(T)..., matrices(Z)...)
    return (; T, Z, values)
end

function batched_schur(first, second)
    n, E, A, B = squares(first, second)
    S, T, Q, Z = forms = ntuple(_ -> result(A, E, n, n), 4)
    alpha, beta = result(A, complex(E), n), result(A, real(E), n)
    inputs = (matrices(A)..., matrices(B)...)
    solve("schur_pair", A, n, inputs..., lists(alpha)..., lists(beta)..., Iterators.flatmap(matrices, forms)...)
    return (; S, T, Q, Z, alpha, beta)
end

function decompose(wants_vectors, stack, full)
    A = only(operands(stack))
    T, (m, n) = eltype(A), size(A)
    k = min(m, n)
    S = result(A, real(T), k)
    U, Vt = wants_vectors ? (result(A, T, m, full ? m : k), result(A, T, full ? n : k, n)) : (nothing, nothing)
    solve(full ? "svd_full" : "svd", A, m, n, matrices(A)..., lists(S)..., matrices(U)..., matrices(Vt)...)
    return (; U, S, Vt)
end

"""
    LibQR.batched_svd(A; full=false)

`U`, `S` and `Vt` of each matrix `A[:, :, k]`, as `svd` gives them.
"""
batched_svd(A; full::Bool=false) = decompose(true, A, full)

"The `S` of [`batched_svd`](@ref) alone."
batched_svdvals(A) = decompose(false, A, false).S

"""
    LibQR.batched_qr(A; full=false)

`Q` and `R` of each matrix `A[:, :, k]`. `Q` is square if `full`, and otherwise no wider than `A`.
"""
function batched_qr(stack; full::Bool=false)
    A = only(operands(stack))
    m, n = size(A)
    k = full ? m : min(m, n)
    Q, R = result(A, eltype(A), m, k), result(A, eltype(A), k, n)
    solve("qr", A, m, n, k, matrices(A)..., matrices(Q)..., matrices(R)...)
    return (; Q, R)
end

cutoff(A, rtol) = real(eltype(A))(something(rtol, eps(real(eltype(A))) * min(size(A, 1), size(A, 2))))

"""
    LibQR.batched_lstsq(A, B; rtol)

For each `A[:, :, k]`, and the matrix `B[:, :, k]` or vector `B[:, k]`: the least-squares solution `X` of least norm, the
singular values `S`, and the `rank`. Those up to `rtol` times the largest count as zero, by default as in `pinv`.
"""
function batched_lstsq(stack, sides; rtol=nothing)
    are_vectors = ndims(sides) == ndims(stack) - 1
    A, B = operands(stack, are_vectors ? reshape(sides, size(sides, 1), 1, size(sides)[2:end]...) : sides)
    T, (m, n) = eltype(A), size(A)
    size(B, 1) == m || throw(DimensionMismatch("A has $m rows, and B has $(size(B, 1))"))
    X, S, rank = result(A, T, n, size(B, 2)), result(A, real(T), min(m, n)), result(A, Int)
    inputs = (matrices(A)..., matrices(B)...)
    solve("lstsq", A, m, n, size(B, 2), inputs..., cutoff(A, rtol), matrices(X)..., lists(S)..., rank)
    return (; X=are_vectors ? dropdims(X; dims=2) : X, S, rank)
end

"""
    LibQR.batched_pinv(A; rtol)

The pseudo-inverse of each matrix `A[:, :, k]`, with `rtol` as in `pinv`.
"""
function batched_pinv(stack; rtol=nothing)
    A = only(operands(stack))
    m, n = size(A)
    X = result(A, eltype(A), n, m)
    solve("pinv", A, m, n, matrices(A)..., cutoff(A, rtol), matrices(X)..., C_NULL)
    return X
end
