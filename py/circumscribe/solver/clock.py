"""The time limit of a search, and its progress reports."""

import time
from collections.abc import Callable

_REPORT_EVERY = 0.4


class Clock:
    def __init__(
        self, limit: float | None = None, progress: Callable[[str], None] | None = None
    ) -> None:
        self.limit, self.progress = limit, progress
        self.began = self.reported = time.monotonic()

    def tick(self, doing: str = "Finding who sees whom") -> None:
        now = time.monotonic()
        if self.limit is not None and now - self.began >= self.limit:
            raise TimeoutError(f"no answer within {self.limit:g} s")
        if self.progress and now - self.reported >= _REPORT_EVERY:
            self.reported = now
            self.progress(f"{doing} ({now - self.began:.0f} s)")
