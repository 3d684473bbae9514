"""How the time and the memory of the 3D solver grow with the mesh. Each size runs in a new process."""

import multiprocessing
import resource
import time

from benchmarks.solid_model import DENSITY, our_twist, step_mesh


def measure(density: float) -> tuple[int, float, float]:
    """Unknowns, seconds to assemble and solve, and the peak memory in GB, meshing included."""
    mesh = step_mesh(density)
    start = time.perf_counter()
    our_twist(mesh)
    return (
        mesh.dofs,
        time.perf_counter() - start,
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9,
    )


def main() -> None:
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        small, large = pool.map(measure, (DENSITY, 2.32 * DENSITY), chunksize=1)
    for unknowns, seconds, memory in (small, large):
        print(f"{unknowns:9} unknowns {seconds:6.1f} s {memory:5.2f} GB")
    print(f"{large[0] / small[0]:.1f} × the unknowns cost {large[1] / small[1]:.1f} × the time")


if __name__ == "__main__":
    main()
