"""Any game: asks an HTTP service for each move, and tries again while the service is busy or down."""

from __future__ import annotations

import json
import random
import time
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen

from distsim_bot import Player, serve

WORTH_RETRYING = {408, 429, 500, 502, 503, 504}


def post(url: str, question: dict[str, Any], *, attempts: int = 5, pause: float = 0.5, wait: float = 10) -> Any:
    """Gives the reply. The pause between attempts doubles. No pause, and no wait for the service, exceeds `wait`."""
    request = Request(url, json.dumps(question).encode(), {"Content-Type": "application/json"})
    for attempt in range(1, attempts + 1):
        asked_for = ""
        try:
            with urlopen(request, timeout=wait) as reply:
                return json.load(reply)
        except HTTPError as error:
            error.close()
            if attempt == attempts or error.code not in WORTH_RETRYING:
                raise
            asked_for = error.headers.get("Retry-After", "")
        except (OSError, HTTPException):
            if attempt == attempts:
                raise
        # Games that were refused together must not all come back together.
        back_off = pause * 2 ** (attempt - 1) * random.uniform(0.5, 1)
        time.sleep(min(wait, back_off + (int(asked_for) if asked_for.isdecimal() else 0)))
    raise ValueError("attempts must be at least 1")


class Remote(Player):
    """Sends the whole game so far each time, so that the service keeps no state and a request can be repeated."""

    def __init__(self, start: dict[str, Any]) -> None:
        super().__init__(start)
        self.seen: list[dict[str, Any]] = []

    def see(self, event: dict[str, Any]) -> None:
        self.seen.append(event)

    def choose(self, legal: list[str], view: dict[str, Any] | None) -> Any:
        question = {"start": self.start, "seen": self.seen, "view": view, "legal": legal}
        return post(self.parameters["url"], question, **self.parameters.get("retry", {}))["move"]


serve(Remote)
