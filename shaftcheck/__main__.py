"""The process that the `shaftcheck` command starts."""

import gc


def run() -> int:
    # Looking for garbage among freshly imported modules, and again at exit, is a quarter of a plain check.
    gc.set_threshold(100_000)
    from shaftcheck.cli import main

    code = main()
    gc.freeze()
    return code


if __name__ == "__main__":
    raise SystemExit(run())
