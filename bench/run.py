#!/usr/bin/env python3
"""Builds the workloads for msvccompat and its peers, runs them in turns, and prints ratios.

Usage: run.py WORK_DIRECTORY, with msvccompat's pkg-config files on PKG_CONFIG_PATH.
"""

import os
import shlex
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, median

HERE = Path(__file__).resolve().parent
ROUNDS = 7
THREADED_ROUNDS = 21  # the scheduler makes these vary far more

# A peer's figure for each workload, by their titles.
Results = dict[str, dict[str, float]]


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
    name: str
    alignment: int
    count: int
    one_core: bool = True


RELEASE = Peer("msvccompat", "-DUSE_MSVCCOMPAT", "msvccompat")
DEBUG = Peer("msvccompat-debug", "-DUSE_MSVCCOMPAT -D_CRTDBG_MAP_ALLOC", "msvccompat-debug")
GLIBC = Peer("glibc")
WINPR = Peer("WinPR", "-DUSE_WINPR", "winpr2")
MIMALLOC = Peer("mimalloc", "-DUSE_MIMALLOC -lmimalloc")
JEMALLOC = Peer("jemalloc", "-ljemalloc")
LSAN = Peer("LeakSanitizer", "-fsanitize=leak")
ASAN = Peer("AddressSanitizer", "-fsanitize=address", slowdown=4)
VALGRIND = Peer("Valgrind", runner="valgrind -q", slowdown=40)
ALLOCATORS = [GLIBC, WINPR, MIMALLOC, JEMALLOC]

MAIN = [
    Workload("pair, align 64", "pair", 64, 4_000_000),
    Workload("churn, align 16", "churn", 16, 4_000_000),
    Workload("churn, align 64", "churn", 64, 4_000_000),
]
BULK = Workload("a million, then free", "bulk", 64, 1_000_000)
HANDOFF = Workload("producer and consumer", "handoff", 64, 2_048_000, one_core=False)
PAGES = Workload("page-aligned", "pages", 4096, 1_000_000)
MEMORY = Workload("bytes per block", "memory", 64, 1_000_000)
SMALL_MEMORY = Workload("bytes per block, align 16", "memory", 16, 1_000_000)
THREADS = Workload("two threads", "threads", 64, 2_000_000, one_core=False)
GROW_HALF = Workload("grow to 128 MiB, ms", "grow", 64, 2048)
GROW = Workload("grow to 256 MiB, ms", "grow", 64, 4096)


def output_of(command: list[str]) -> str:
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout


def build(source: str, peer: Peer, program: Path) -> None:
    flags = shlex.split(peer.flags)
    if peer.package:
        flags += shlex.split(output_of(["pkg-config", "--cflags", "--libs", peer.package]))
        libdir = output_of(["pkg-config", "--variable=libdir", peer.package]).strip()
        flags.append(f"-Wl,-rpath,{libdir}")
    compiler = shlex.split(os.environ.get("CC", "cc"))
    options = ["-O2", "-g", "-fno-builtin", "-pthread", "-o", str(program)]
    output_of([*compiler, *options, str(HERE / source), *flags])


def on_one_core() -> list[str]:
    return ["taskset", "-c", str(max(os.sched_getaffinity(0)))]


def run_once(work: Path, peer: Peer, workload: Workload) -> float:
    command = (on_one_core() if workload.one_core else []) + shlex.split(peer.runner)
    count = workload.count // peer.slowdown
    command += [str(work / peer.title), workload.name, str(workload.alignment), str(count)]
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
    command = [*on_one_core(), "sh", "-c", '"$0" "$1" 2>/dev/null', str(work / "scaling")]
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


def main() -> None:
    work = Path(sys.argv[1])
    work.mkdir(parents=True, exist_ok=True)
    everyone = [RELEASE, *ALLOCATORS, DEBUG, LSAN, ASAN, VALGRIND]
    for peer in everyone:
        build("workloads.c", peer, work / peer.title)
    build("scaling.c", Peer("scaling", package=DEBUG.package), work / "scaling")

    pairs = compare(work, "ns per pair", everyone, MAIN)
    others = compare(work, "ns per pair", [RELEASE, *ALLOCATORS], [BULK, HANDOFF, PAGES, MEMORY])
    growth = compare(work, "realloc", [RELEASE, GLIBC, DEBUG], [GROW_HALF, GROW])
    checkers = compare(work, "ns per pair", [DEBUG, LSAN], [THREADS, HANDOFF, SMALL_MEMORY])
    sizes = scale(work)

    fastest = max(ALLOCATORS, key=lambda peer: ratio(pairs, RELEASE, peer, MAIN))
    grown = growth[RELEASE.title]
    targets = [
        (f"Release / fastest peer ({fastest.title})", ratio(pairs, RELEASE, fastest, MAIN), 0.75),
        ("Release / glibc", ratio(pairs, RELEASE, GLIBC, MAIN), 0.25),
        ("Debug / LeakSanitizer", ratio(pairs, DEBUG, LSAN, MAIN), 1),
        *(
            (f"Release / WinPR: {workload.title}", ratio(others, RELEASE, WINPR, [workload]), limit)
            for workload, limit in ((BULK, 1.2), (HANDOFF, 1.2), (PAGES, 1.2), (MEMORY, 1))
        ),
        ("Release / realloc: grow to 256 MiB", ratio(growth, RELEASE, GLIBC, [GROW]), 2),
        ("Release: 256 MiB / 128 MiB (linear is 2)", grown[GROW.title] / grown[GROW_HALF.title], 3),
        ("Debug / LeakSanitizer: two threads", ratio(checkers, DEBUG, LSAN, [THREADS]), 2),
        ("Debug: bytes added to 64", checkers[DEBUG.title][SMALL_MEMORY.title] - 64, 96),
        *(
            (f"Debug {name}: a million / a thousand", sizes["1,000,000"][name] / figure, 2)
            for name, figure in sizes["1,000"].items()
            if name in ("snapshot", "pair", "query", "query_any", "describe")
        ),
        *(
            (f"Debug {name}, per block: 10 million / 1 million", figure / sizes["1,000,000"][name], 2)
            for name, figure in sizes["10,000,000"].items()
            if name in ("check", "dump")
        ),
    ]
    rows = {
        title: [f"{figure:.2f}", f"{limit:g}", "yes" if figure <= limit else "NO"]
        for title, figure, limit in targets
    }
    print_table("Target", ["measured", "at most", "met"], rows)


if __name__ == "__main__":
    main()
