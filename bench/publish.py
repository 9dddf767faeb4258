#!/usr/bin/env python3
"""Measure again, and rewrite the figures and the plot of docs/performance.md, and the README's headline."""

import argparse
import csv
import math
import os
import platform
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"
Row = dict[str, str]
WEAK_SHARE = 0.8
HEADLINE_ORDERS = (10, 30, 100, 300, 1000)
HEADLINE_ROUTINES = {
    "dsyev": "Symmetric",
    "dsyevd": "Symmetric",
    "dgesvd": "SVD",
    "dgesdd": "SVD",
    "dgeev": "Nonsymmetric",
    "dggev": "Pairs",
}


@dataclass
class Stage:
    """A routine, and the least work of its textbook form at order n."""

    routine: str
    job: str
    flops: float = 0  # times n^3, at dgemm's rate
    passes: float = 0  # times n, over an n x n matrix at dgemv's rate
    steps: float = 0  # times n^2, each waiting for a divide


STAGE_ORDER = 1000
PROBLEMS = {
    "symmetric": [
        Stage("dsytrd", "N", flops=2 / 3, passes=1 / 6),
        Stage("dsterf", "N", steps=1),
        Stage("dstedc", "V", flops=4 / 3),
        Stage("dormtr", "V", flops=2),
        Stage("dorgtr", "V", flops=4 / 3),
        Stage("dsteqr", "V", flops=4),
    ],
    "SVD": [
        Stage("dgebrd", "N", flops=4 / 3, passes=1 / 3),
        Stage("dbdsqr", "N", steps=2),
        Stage("dbdsdc", "V", flops=8 / 3),
        Stage("dormbr", "V", flops=2),
        Stage("dorgbr", "V", flops=4 / 3),
        Stage("dbdsqr", "V", flops=8),
    ],
    "nonsymmetric": [
        Stage("dgehrd", "N", flops=8 / 3, passes=1 / 2),
        Stage("dorghr", "V", flops=4 / 3),
        Stage("dhseqr", "V", flops=10),
        Stage("dtrevc3", "V", flops=4 / 3),
    ],
    "pairs": [Stage("dgghd3", "V", flops=14), Stage("dhgeqz", "V", flops=26), Stage("dtgevc", "V", flops=5 / 3)],
}


def measure(build: Path, name: str, *options: str) -> tuple[str, list[Row]]:
    """Runs qr-bench, showing its output. Returns that output and the rows."""
    table, lines = build / f"{name}.csv", []
    with subprocess.Popen([build / "qr-bench", "--csv", table, *options], stdout=subprocess.PIPE, text=True) as bench:
        for line in bench.stdout or ():
            print(line, end="", flush=True)
            lines.append(line)
    if bench.returncode != 0:
        sys.exit("The benchmark failed, so the page is left as it was.")
    with table.open(newline="") as rows:
        return "".join(lines), list(csv.DictReader(rows))


def markdown_table(heading: list[str], rows: list[list[str]], text_columns: int) -> str:
    rule = ["---" if column < text_columns else "--:" for column in range(len(heading))]
    return "\n".join("| " + " | ".join(cells) + " |" for cells in [heading, rule, *rows])


def time_text(seconds: float) -> str:
    unit, factor = ("µs", 1e6) if seconds < 1e-3 else ("ms", 1e3) if seconds < 1 else ("s", 1)
    return f"{float(f'{seconds * factor:.3g}'):g} {unit}"


def machine(output: str) -> tuple[str, set[str]]:
    """The table of libraries, and the peers whose dgemm is well below the best."""
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    found = re.findall(r"^(\S+): (.*)\n.*\n +BLAS (.*), (.*) kernels, dgemm (\S+)", output, re.MULTILINE)
    best = max(float(rate) for *_, rate in found)
    weak = {name for name, *_, rate in found[1:] if float(rate) < WEAK_SHARE * best}
    rows = [[marked(name, weak), f"`{Path(file).name}`", *rest] for name, file, _, *rest in found]
    table = markdown_table(["Library", "File", "BLAS kernels", "`dgemm` Gflop/s"], rows, 3)
    return f"{model[1] if model else platform.machine()}, {len(os.sched_getaffinity(0))} cores.\n\n{table}", weak


def marked(peer: str, weak: set[str]) -> str:
    return f"{peer} †" if peer in weak else peer


def by_case(rows: list[Row]) -> dict[str, list[Row]]:
    cases: dict[str, list[Row]] = {}
    for row in rows:
        cases.setdefault(row["case"], []).append(row)
    return cases


def over_fastest(case: list[Row]) -> str:
    return f"{min((float(peer['speedup']) for peer in case[1:] if peer['speedup']), default=math.nan):.1f}"


def results(output: str, rows: list[Row], weak: set[str]) -> str:
    def cells(case: list[Row]) -> list[str]:
        ours, *peers = case
        speedups = [f"{float(peer['speedup']):.1f}" if peer["speedup"] else "failed" for peer in peers]
        errors = [f"{ours[kind]} ({peers[0][kind]})" if ours[kind] else "" for kind in ("error", "orthogonality")]
        return [ours["case"], time_text(float(ours["seconds"])), f"**{over_fastest(case)}**", *speedups, *errors]

    cases = list(by_case(rows).values())
    peers = [row["library"] for row in cases[0][1:]]
    speedups = ["Over the fastest", *(marked(peer, weak) for peer in peers)]
    heading = ["Case", "libqr", *speedups, f"Error ({peers[0]})", "Orthogonality"]
    cases.sort(key=lambda case: [row["routine"] for row in rows].index(case[0]["routine"]))
    return output.splitlines()[-1] + "\n\n" + markdown_table(heading, [cells(case) for case in cases], 1)


def headline(rows: list[Row]) -> str:
    cases = by_case(rows)
    table = [
        [f"{problem}, `{routine}`", *(over_fastest(cases[f"{routine} V {n}"]) for n in HEADLINE_ORDERS)]
        for routine, problem in HEADLINE_ROUTINES.items()
    ]
    return markdown_table(["Problem", *(f"n = {n}" for n in HEADLINE_ORDERS)], table, 1)


def scaling(build: Path) -> str:
    _, rows = measure(build, "scaling", "--suite=scaling", f"--plot={DOCS / 'scaling.svg'}")

    def figures(point: Row) -> str:
        ideal, bound, measured = (point[name] for name in ("speed_up", "speed_up_with_memory", "measured_speed_up"))
        held = f" ({float(bound):.1f})" if float(bound) < 0.97 * float(ideal) else ""
        return f"{float(ideal):.1f}{held}" + (f" / **{float(measured):.1f}**" if measured else "")

    cases = by_case(rows)
    cores = [point["cores"] for point in next(iter(cases.values()))]
    speedups = [[name, *map(figures, points)] for name, points in cases.items()]
    paths = [[name, points[-1]["critical_path"]] for name, points in cases.items()]
    return (
        markdown_table(["Case", *(f"{count} cores" for count in cores)], speedups, 1)
        + "\n\n"
        + markdown_table(["Case", f"Critical path on {cores[-1]} cores"], paths, 2)
    )


def stages(build: Path) -> str:
    wanted = {(stage.routine, stage.job) for problem in PROBLEMS.values() for stage in problem}
    wanted |= {("dgemm", "N"), ("dgemv", "N"), ("dchain", "N")}
    suite = build / "stages.txt"
    suite.write_text("".join(f"--routines {routine} --jobs {job}\n" for routine, job in sorted(wanted)))
    _, rows = measure(build, "stages", f"--suite={suite}", f"--sizes={STAGE_ORDER}", "--peers=", "--rounds=3")
    seconds = {(row["routine"], row["job"]): float(row["seconds"]) for row in rows}
    gemm, gemv, chain = (seconds[limit, "N"] for limit in ("dgemm", "dgemv", "dchain"))

    def cells(problem: str, stage: Stage) -> list[str]:
        terms = {
            f"{stage.flops:.2g} n³ flops": stage.flops / 2 * gemm,
            f"{stage.passes:.2g} n passes": stage.passes * STAGE_ORDER * gemv,
            f"{stage.steps:.2g} n² steps": stage.steps * chain,
        }
        taken, limit = seconds[stage.routine, stage.job], sum(terms.values())
        work = " + ".join(text for text, term in terms.items() if term)
        name = f"`{stage.routine}` {stage.job}"
        return [problem, name, work, time_text(taken), time_text(limit), f"{limit / taken:.0%}"]

    table = [cells("" if i else name, stage) for name, problem in PROBLEMS.items() for i, stage in enumerate(problem)]
    return (
        f"At n = {STAGE_ORDER} on one thread: `dgemm` does {2e-9 * STAGE_ORDER**3 / gemm:.0f} Gflop/s, a pass reads "
        f"{8e-9 * STAGE_ORDER**2 / gemv:.0f} GB/s, and a step takes {1e9 * chain / STAGE_ORDER**2:.1f} ns.\n\n"
        + markdown_table(["Problem", "Stage", "Nominal work", "Time", "Limit", "Share of limit"], table, 3)
    )


def rewrite(path: Path, sections: dict[str, str]) -> None:
    page = path.read_text()
    for name, text in sections.items():
        before, opening, rest = page.partition(f"<!-- {name} -->\n")
        page = before + opening + text + "\n" + rest[rest.index("<!-- end -->") :]
    path.write_text(page)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder that holds qr-bench")
    parser.add_argument("--scaling", action="store_true", help="do docs/threads.md instead")
    given, options = parser.parse_known_args()
    build = given.build.resolve()
    if given.scaling:
        rewrite(DOCS / "threads.md", {"scaling": scaling(build)})
        return
    plot = build / "performance.svg"
    output, rows = measure(build, "performance", "--suite=published", f"--plot={plot}", *options)
    libraries, weak = machine(output)
    sections = {"machine": libraries, "results": results(output, rows, weak), "stages": stages(build)}
    rewrite(DOCS / "performance.md", sections)
    rewrite(DOCS.parent / "README.md", {"headline": headline(rows)})
    (DOCS / "performance.svg").write_bytes(plot.read_bytes())


if __name__ == "__main__":
    main()
