"""Plays DistSim's JSON-lines protocol, so that a bot is a class that plays one game.

Copy this file beside your bot. It needs Python 3.8 or later, and nothing else.

    from distsim_bot import Player, serve

    class Rock(Player):
        def choose(self, legal, view):
            return "rock"

    serve(Rock)
"""

from __future__ import annotations

import functools
import gc
import json
import random
import sys
from typing import Any, Callable


class Player:
    """One seat of one game. Many games run at once, each with a player of its own."""

    def __init__(self, start: dict[str, Any]) -> None:
        #: The game's kind and settings, the seat and the seed.
        self.start = start
        self.seat: int = start["seat"]
        #: What the sweep file gives under `parameters`.
        self.parameters: dict[str, Any] = start.get("parameters", {})

    @functools.cached_property
    def random(self) -> random.Random:
        """The only source of luck that lets a sweep repeat."""
        return random.Random(self.start["seed"])

    def see(self, event: dict[str, Any]) -> None:
        """Takes each thing that this seat observes, in order."""

    def choose(self, legal: list[str], view: dict[str, Any] | None) -> Any:
        """Returns one of `legal`. Some games also give a `view` of where things stand."""
        raise NotImplementedError("a player needs a method choose(self, legal, view)")

    def end(self, scores: list[float]) -> None:
        """Takes every seat's score when the game is over."""


def serve(new_player: Callable[[dict[str, Any]], Player]) -> None:
    """Answers DistSim until it closes the pipe. Whatever the bot prints goes to standard error."""
    answers, sys.stdout = sys.stdout, sys.stderr
    # A batch is thousands of short-lived objects, which by default the collector would search several times.
    gc.set_threshold(20_000)
    players: dict[int, Player] = {}
    for line in sys.stdin:
        moves = []
        for request in json.loads(line)["requests"]:
            if "start" in request:
                players[request["game"]] = new_player(request["start"])
            player = players[request["game"]]
            for event in request["seen"]:
                player.see(event)
            if "legal" in request:
                moves.append(player.choose(request["legal"], request.get("view")))
            else:
                players.pop(request["game"]).end(request["end"]["scores"])
        answers.write(json.dumps({"moves": moves}) + "\n")
        answers.flush()
