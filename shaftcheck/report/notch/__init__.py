"""What people read about stress concentration."""

from shaftcheck.report.notch.charted import charted_blocks

__all__ = ["charted_blocks"]
