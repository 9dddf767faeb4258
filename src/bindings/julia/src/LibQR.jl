"""
`using LibQR` sends LinearAlgebra's eigenvalue, SVD, QR and least-squares routines to libqr, through
libblastrampoline. See [`disable`](@ref), [`enable`](@ref), [`is_enabled`](@ref), [`report`](@ref) and
[`compare`](@ref). Functions such as [`batched_svd`](@ref) take a stack of matrices in one call.
"""
module LibQR

using Libdl: dlopen, dlsym
using LinearAlgebra: BLAS, BlasFloat

include("native.jl")
include("report.jl")
include("stacks.jl")

const INTERFACE = BLAS.USE_BLAS64 ? :ilp64 : :lp64
const LOCK = ReentrantLock()

# For each routine that is forwarded, where libblastrampoline sent it before, and where it does now.
const FORWARDS = Dict{String,@NamedTuple{original::Ptr{Cvoid}, gate::Ptr{Cvoid}}}()

function forward(name, address)
    BLAS.lbt_set_forward(name, address, INTERFACE) == 0 || error("libblastrampoline refused to forward $name")
end

"""
    LibQR.enable()

Forward every routine of libqr. `using LibQR` does so; call it again after `disable`, or after a package such as MKL
has replaced the LAPACK. Other threads may be computing meanwhile.
"""
function enable()
    @lock LOCK begin
        BLAS.get_num_threads() # loads OpenBLAS, which would otherwise overwrite the forwards later
        for name in intersect(routines(), BLAS.get_config().exported_symbols)
            original = BLAS.lbt_get_forward(name, INTERFACE)
            is_missing = original in (C_NULL, BLAS.lbt_get_default_func())
            (is_missing || is_forwarded(name)) && continue
            gate = gate_for(name, INTERFACE == :ilp64, original)
            forward(name, gate)
            FORWARDS[name] = (; original, gate)
        end
        isempty(FORWARDS) && error("LibQR found no LAPACK to stand in for: $(BLAS.get_config())")
        switch(true)
    end
end

"""
    LibQR.disable()

Send the routines to the LAPACK that had them before. Calls that are running finish on libqr.
"""
function disable()
    @lock LOCK begin
        switch(false)
        for (name, (; original)) in FORWARDS
            is_forwarded(name) && forward(name, original)
        end
        empty!(FORWARDS)
    end
    return nothing
end

is_forwarded(name) = haskey(FORWARDS, name) && BLAS.lbt_get_forward(name, INTERFACE) == FORWARDS[name].gate

"""
    LibQR.is_enabled()

Whether the routines go to libqr now.
"""
is_enabled() = @lock LOCK any(is_forwarded, keys(FORWARDS))

function __init__()
    LIBRARY[] = load_library()
    enable()
end

end
