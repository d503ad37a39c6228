#!/usr/bin/env python3
"""Builds the workloads for msvccompat and its peers, runs them in turns, and prints ratios.

Usage: run.py WORK_DIRECTORY [PART...], with msvccompat's pkg-config files on PKG_CONFIG_PATH.
The parts are main, others, malloc, containers, lost and scaling; all of them by default.
"""

import os
import shlex
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from pathlib import Path
from statistics import geometric_mean, median

HERE = Path(__file__).resolve().parent
ROUNDS = 7
THREADED_ROUNDS = 21  # the scheduler makes these vary far more

# A peer's figure for each workload, by their titles.
Results = dict[str, dict[str, float]]

# A title, the measured figure, and the most that it should be.
Target = tuple[str, float, float]


@dataclass(frozen=True)
class Peer:
    title: str
    flags: str = ""
    package: str = ""
    runner: str = ""
    slowdown: int = 1  # divides the number of operations


@dataclass(frozen=True)
class Workload:
    title: str
    arguments: str
    count: int
    one_core: bool = True
    source: str = "workloads.c"
    flags: str = "-O2 -fno-builtin"


RELEASE = Peer("msvccompat", "-DUSE_MSVCCOMPAT", "msvccompat")
DEBUG = Peer("msvccompat-debug", "-DUSE_MSVCCOMPAT -D_CRTDBG_MAP_ALLOC", "msvccompat-debug")
PLAIN_DEBUG = replace(DEBUG, flags="")
GLIBC = Peer("glibc")
WINPR = Peer("WinPR", "-DUSE_WINPR", "winpr2")
MIMALLOC = Peer("mimalloc", "-DUSE_MIMALLOC -lmimalloc")
JEMALLOC = Peer("jemalloc", "-ljemalloc")
LSAN = Peer("LeakSanitizer", "-fsanitize=leak")
ASAN = Peer("AddressSanitizer", "-fsanitize=address", slowdown=4)
VALGRIND = Peer("Valgrind", runner="valgrind -q", slowdown=40)
ALLOCATORS = [GLIBC, WINPR, MIMALLOC, JEMALLOC]

MAIN = [
    Workload("pair, align 64", "pair 64", 4_000_000),
    Workload("churn, align 16", "churn 16", 4_000_000),
    Workload("churn, align 64", "churn 64", 4_000_000),
]
BULK = Workload("a million, then free", "bulk 64", 1_000_000)
HANDOFF = Workload("producer and consumer", "handoff 64", 2_048_000, one_core=False)
PAGES = Workload("page-aligned", "pages 4096", 1_000_000)
MEMORY = Workload("bytes per block", "memory 64", 1_000_000)
GROW_HALF = Workload("grow to 128 MiB, ms", "grow 64", 2048)
GROW = Workload("grow to 256 MiB, ms", "grow 64", 4096)

MALLOC = "-O2 -fno-builtin -DUSE_MALLOC"
TWO = Workload("two threads", "small_threads 16", 2_000_000, one_core=False, flags=MALLOC)
EVEN_HANDOFF = replace(HANDOFF, arguments="even_handoff 16", flags=MALLOC)
BYTES = replace(MEMORY, arguments="memory 16", flags=MALLOC)
KEPT = Workload("MiB kept of a freed GiB", "kept 16", 1 << 24, flags=MALLOC)


def output_of(command: list[str]) -> str:
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout


def compile_source(source: str, flags: list[str], output: Path) -> None:
    variable, default = ("CXX", "c++") if source.endswith(".cpp") else ("CC", "cc")
    compiler = shlex.split(os.environ.get(variable, default))
    output_of([*compiler, "-g", "-pthread", "-o", str(output), str(HERE / source), *flags])


@cache
def build(work: Path, source: str, options: str, peer: Peer) -> Path:
    flags = shlex.split(f"{options} {peer.flags}")
    if peer.package:
        flags += shlex.split(output_of(["pkg-config", "--cflags", "--libs", peer.package]))
        libdir = output_of(["pkg-config", "--variable=libdir", peer.package]).strip()
        flags.append(f"-Wl,-rpath,{libdir}")
    program = work / f"{peer.title}-{build.cache_info().currsize}"
    compile_source(source, flags, program)
    return program


def on_one_core() -> list[str]:
    return ["taskset", "-c", str(max(os.sched_getaffinity(0)))]


def run_once(work: Path, peer: Peer, workload: Workload) -> float:
    command = (on_one_core() if workload.one_core else []) + shlex.split(peer.runner)
    program = build(work, workload.source, workload.flags, peer)
    command += [str(program), *workload.arguments.split(), str(workload.count // peer.slowdown)]
    return float(output_of(command))


def print_table(title: str, columns: list[str], rows: dict[str, list[str]]) -> None:
    print(f"\n| {' | '.join([title, *columns])} |\n|---|{'--:|' * len(columns)}")
    for name, cells in rows.items():
        print(f"| {' | '.join([name, *cells])} |", flush=True)


def print_results(title: str, results: Results) -> None:
    rows = {name: [f"{figure:.1f}" for figure in row.values()] for name, row in results.items()}
    print_table(title, list(next(iter(results.values()))), rows)


def compare(work: Path, title: str, peers: list[Peer], workloads: list[Workload]) -> Results:
    """The peers take turns, so that a slow spell of the machine falls on all of them."""
    results: Results = {peer.title: {} for peer in peers}
    for workload in workloads:
        turns = range(ROUNDS if workload.one_core else THREADED_ROUNDS)
        rounds = [[run_once(work, peer, workload) for peer in peers] for _ in turns]
        for peer, figures in zip(peers, zip(*rounds)):
            results[peer.title][workload.title] = median(figures)
    print_results(title, results)
    return results


def run_scaling(work: Path, count: int) -> dict[str, float]:
    program = build(work, "scaling.c", "-O2 -fno-builtin", PLAIN_DEBUG)
    command = [*on_one_core(), "sh", "-c", '"$0" "$1" 2>/dev/null', str(program)]
    lines = output_of([*command, str(count)]).splitlines()
    return {name: float(figure) for name, figure in map(str.split, lines)}


def scale(work: Path) -> Results:
    """The sizes take turns, like the peers. The largest is too slow to repeat."""
    runs: dict[int, list[dict[str, float]]] = {}
    for count in [1_000, 1_000_000] * ROUNDS + [10_000_000]:
        runs.setdefault(count, []).append(run_scaling(work, count))
    results: Results = {
        f"{count:,}": {name: median(run[name] for run in rounds) for name in rounds[0]}
        for count, rounds in runs.items()
    }
    print_results("Debug, ns, by live blocks", results)
    return results


def ratio(results: Results, ours: Peer, theirs: Peer, workloads: list[Workload]) -> float:
    return geometric_mean(
        results[ours.title][workload.title] / results[theirs.title][workload.title]
        for workload in workloads
    )


def main_part(work: Path) -> list[Target]:
    pairs = compare(work, "ns per pair", [RELEASE, *ALLOCATORS, DEBUG, LSAN, ASAN, VALGRIND], MAIN)
    fastest = max(ALLOCATORS, key=lambda peer: ratio(pairs, RELEASE, peer, MAIN))
    return [
        (f"Release / fastest peer ({fastest.title})", ratio(pairs, RELEASE, fastest, MAIN), 0.75),
        ("Release / glibc", ratio(pairs, RELEASE, GLIBC, MAIN), 0.25),
        ("Debug / LeakSanitizer", ratio(pairs, DEBUG, LSAN, MAIN), 1),
    ]


def others_part(work: Path) -> list[Target]:
    others = compare(work, "ns per pair", [RELEASE, *ALLOCATORS], [BULK, HANDOFF, PAGES, MEMORY])
    growth = compare(work, "realloc", [RELEASE, GLIBC, DEBUG], [GROW_HALF, GROW])
    grown = growth[RELEASE.title]
    return [
        *(
            (f"Release / WinPR: {workload.title}", ratio(others, RELEASE, WINPR, [workload]), limit)
            for workload, limit in ((BULK, 1.2), (HANDOFF, 1.2), (MEMORY, 1))
        ),
        (f"Release / glibc: {PAGES.title}", ratio(others, RELEASE, GLIBC, [PAGES]), 1.25),
        ("Release / realloc: grow to 256 MiB", ratio(growth, RELEASE, GLIBC, [GROW]), 2),
        ("Release: 256 MiB / 128 MiB (linear is 2)", grown[GROW.title] / grown[GROW_HALF.title], 3),
    ]


def against_lsan(results: Results, workload: Workload, limit: float) -> Target:
    title = f"Debug / LeakSanitizer: {workload.title}"
    return title, ratio(results, DEBUG, LSAN, [workload]), limit


def malloc_part(work: Path) -> list[Target]:
    workloads = [TWO, EVEN_HANDOFF, BYTES, KEPT]
    plain = compare(work, "malloc, ns per pair", [PLAIN_DEBUG, LSAN], workloads)
    limits = ((TWO, 1.1), (EVEN_HANDOFF, 1.5), (BYTES, 1.5))
    return [against_lsan(plain, workload, limit) for workload, limit in limits]


def containers_part(work: Path) -> list[Target]:
    neighbour = work.resolve() / "neighbour.so"
    compile_source("neighbour.cpp", ["-O2", "-shared", "-fPIC"], neighbour)
    levels = (("-O0", 50), ("-O2", 200))
    company = {"": "", ", neighbour": f"-Wl,--no-as-needed {shlex.quote(str(neighbour))}"}
    workloads = [
        Workload(
            f"{level}, {threads} threads{beside}",
            str(threads),
            rounds,
            one_core=threads == 0,
            source="containers.cpp",
            flags=f"{level} {company[beside]}",
        )
        for (level, rounds), threads, beside in product(levels, (0, 2), company)
    ]
    times = compare(work, "containers, ms", [PLAIN_DEBUG, LSAN], workloads)
    return [
        ("Debug / LeakSanitizer: containers", ratio(times, DEBUG, LSAN, workloads), 1.25),
        *(against_lsan(times, workload, 1.75) for workload in workloads),
    ]


def lost_part(work: Path) -> list[Target]:
    loose, listed, longer = (
        Workload(f"{count:,}, {shape}", shape, count, source="lost.c")
        for shape, count in (("loose", 1_000_000), ("list", 1_000_000), ("list", 10_000_000))
    )
    times = compare(work, "lost blocks, ms", [PLAIN_DEBUG, LSAN], [loose, listed, longer])
    ours = times[DEBUG.title]
    return [
        against_lsan(times, loose, 1),
        against_lsan(times, listed, 1),
        ("Debug scan: 10 million / 1 million", ours[longer.title] / ours[listed.title], 15),
    ]


def scaling_part(work: Path) -> list[Target]:
    small, large, huge = scale(work).values()
    return [
        *(
            (f"Debug {name}: a million / a thousand", large[name] / small[name], 2)
            for name in ("snapshot", "pair", "query", "query_any", "describe")
        ),
        *(
            (f"Debug {name}, per block: 10 million / 1 million", huge[name] / large[name], 2)
            for name in ("check", "dump")
        ),
    ]


PARTS: dict[str, Callable[[Path], list[Target]]] = {
    "main": main_part,
    "others": others_part,
    "malloc": malloc_part,
    "containers": containers_part,
    "lost": lost_part,
    "scaling": scaling_part,
}


def main() -> None:
    parts = sys.argv[2:] or list(PARTS)
    if len(sys.argv) < 2 or not set(parts) <= set(PARTS):
        sys.exit(__doc__)
    work = Path(sys.argv[1])
    work.mkdir(parents=True, exist_ok=True)
    targets = [target for part in parts for target in PARTS[part](work)]
    rows = {
        title: [f"{figure:.2f}", f"{limit:g}", "yes" if figure <= limit else "NO"]
        for title, figure, limit in targets
    }
    print_table("Target", ["measured", "at most", "met"], rows)


if __name__ == "__main__":
    main()
