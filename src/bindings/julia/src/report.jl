"The calls of one routine. Their typical size is the mean over those of similar size that took the most time."
struct Routine
    calls::Int
    seconds::Float64
    typical_size::Tuple{Int,Int}
end

"`routines` by name, such as `\"dsyevr_64_\"`; the `seconds` of all calls; and `run_seconds`. It shows as a table."
struct Report
    routines::Dict{String,Routine}
    seconds::Float64
    run_seconds::Float64
    text::String
end

Base.show(io::IO, report::Report) = print(io, chomp(report.text))

"""
    LibQR.report(; reset=false)

Each routine's calls, time and typical size, and libqr's share of the run since `using LibQR`. With `reset`, a new run
starts after this report.
"""
function report(; reset::Bool=false)
    head, rows, text = summarize()
    reset && reset_counts()
    routines = Dict(text_of(row.name) => Routine(row.calls, row.seconds, (row.rows, row.cols)) for row in rows)
    return Report(routines, head.seconds, head.run_seconds, text)
end
