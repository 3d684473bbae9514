"""Timing that several benchmarks share."""

import time


def fastest(*jobs, rounds):
    """The best time of each job, taking turns so that all see the same machine, and its result."""
    times, results = [[] for _ in jobs], [None] * len(jobs)
    for _ in range(rounds):
        for index, job in enumerate(jobs):
            start = time.perf_counter()
            results[index] = job()
            times[index].append(time.perf_counter() - start)
    return [min(taken) for taken in times], results
