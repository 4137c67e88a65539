"""What the benchmarks of whole commands share: an empty folder to work in, and ways to run Scilet and Xcos."""
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

HERE = Path(__file__).resolve().parent
XCOS = ["xvfb-run", "-a", "scilab", "-nw", "-nb", "-quit"]


def output_of(command: list[str]) -> str:
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=True).stdout


def best_seconds(command: list[str], runs: int, clock: Callable[[], float] = time.perf_counter) -> float:
    times = []
    for _ in range(runs):
        start = clock()
        output_of(command)
        times.append(clock() - start)
    return min(times)


def xcos_simulation(diagram: str) -> list[str]:
    """The command with which Xcos reads a diagram and simulates it."""
    code = f'loadXcosLibs(); importXcosDiagram("{diagram}"); scicos_simulate(scs_m, list(), "nw"); exit(0);'
    return [*XCOS, "-e", code]


def in_empty_folder(measure: Callable[[str], None], binary: str) -> None:
    binary = os.path.abspath(binary)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        measure(binary)
