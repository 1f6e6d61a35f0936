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
import os
import random
import sys
from typing import Any, Awaitable, Callable, NamedTuple, TextIO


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
        """Returns one of `legal`. Some games also give a `view` of where things stand.

        It may be `async`. If it raises an exception, only this game is forfeited.
        """
        raise NotImplementedError("a player needs a method choose(self, legal, view)")

    def end(self, scores: list[float]) -> None:
        """Takes every seat's score when the game is over."""


class Decision(NamedTuple):
    """A move that one game waits for."""

    player: Player
    legal: list[str]
    view: dict[str, Any] | None


def serve(
    new_player: Callable[[dict[str, Any]], Player],
    choose_batch: Callable[[list[Decision]], Any] | None = None,
) -> None:
    """Answers DistSim until it closes the pipe. Whatever the bot prints goes to standard error.

    `choose_batch` takes the place of each player's `choose`, for a bot that scores many views at once. It gets all
    the decisions that are due, and returns a move for each. It may be `async`.
    """
    answers = _take_stdout()
    # A batch is thousands of short-lived objects, which by default the collector would search several times.
    gc.set_threshold(20_000)
    server = _Server(new_player, choose_batch)
    for line in sys.stdin:
        answers.write(json.dumps(server.answer(json.loads(line)["requests"])) + "\n")
        answers.flush()


def _take_stdout() -> TextIO:
    """Keeps standard output for the answers, also from loggers that hold it already and from native libraries."""
    answers, sys.stdout = sys.stdout, sys.stderr
    answers.flush()
    if answers is sys.__stdout__:
        answers = open(os.dup(1), "w", encoding="ascii")
        os.dup2(2, 1)
    return answers


class _Server:
    """The games of one process."""

    def __init__(
        self,
        new_player: Callable[[dict[str, Any]], Player],
        choose_batch: Callable[[list[Decision]], Any] | None,
    ) -> None:
        self.new_player = new_player
        self.choose_batch = choose_batch
        self.concurrency = int(os.environ.get("DISTSIM_CONCURRENCY", "1"))
        self.players: dict[int, Player] = {}

    def answer(self, requests: list[dict[str, Any]]) -> dict[str, Any]:
        players = self.players
        chooses_at_once = self.choose_batch is None and self.concurrency == 1
        moves: list[Any] = []
        errors: dict[int, str] = {}
        # By their place among the moves: each game's number, and what is still to be done for its move.
        later: dict[int, tuple[int, Any]] = {}
        for request in requests:
            game = request["game"]
            if "legal" not in request:
                self.end(request)
                continue
            move = None
            try:
                if "start" in request:
                    players[game] = self.new_player(request["start"])
                player = players[game]
                for event in request["seen"]:
                    player.see(event)
                if chooses_at_once:
                    move = player.choose(request["legal"], request.get("view"))
                    if type(move) is not str and hasattr(move, "__await__"):
                        later[len(moves)] = game, move
                else:
                    later[len(moves)] = game, Decision(player, request["legal"], request.get("view"))
            except Exception as error:
                errors[len(moves)] = self.fail(game, error)
            moves.append(move)
        if later:
            for place, move in zip(later, self.finish([work for _, work in later.values()])):
                failed = isinstance(move, BaseException)
                moves[place] = None if failed else move
                if failed:
                    errors[place] = self.fail(later[place][0], move)
        return {"moves": moves, "errors": errors} if errors else {"moves": moves}

    def end(self, request: dict[str, Any]) -> None:
        """A game that ended before this seat's first move begins here. One that failed has no player left."""
        player = self.new_player(request["start"]) if "start" in request else self.players.pop(request["game"], None)
        if player is not None:
            for event in request["seen"]:
                player.see(event)
            player.end(request["end"]["scores"])

    def fail(self, game: int, error: BaseException) -> str:
        import traceback

        self.players.pop(game, None)
        return "".join(traceback.format_exception(type(error), error, error.__traceback__))

    def finish(self, pending: list[Any]) -> list[Any]:
        """Gives a move or an exception for each decision or awaitable, which all run side by side."""
        if self.choose_batch is None:
            return list(self.wait(self.gather(pending)))
        chosen = self.choose_batch(pending)
        moves = list(self.wait(chosen) if hasattr(chosen, "__await__") else chosen)
        if len(moves) != len(pending):
            raise ValueError(f"choose_batch got {len(pending)} decisions, and returned {len(moves)} moves")
        return moves

    async def gather(self, pending: list[Any]) -> list[Any]:
        import asyncio

        return await asyncio.gather(*map(self.decide, pending), return_exceptions=True)

    async def decide(self, work: Any) -> Any:
        """A `choose` that blocks gets a thread of its own."""
        import inspect

        if isinstance(work, Decision):
            choose = functools.partial(work.player.choose, work.legal, work.view)
            is_async = inspect.iscoroutinefunction(work.player.choose)
            work = choose() if is_async else await self.loop.run_in_executor(None, choose)
        return await work if hasattr(work, "__await__") else work

    def wait(self, work: Awaitable[Any]) -> Any:
        return self.loop.run_until_complete(work)

    @functools.cached_property
    def loop(self) -> Any:
        """One for all batches, so that clients and connections outlive a move. Importing asyncio is slow."""
        import asyncio
        from concurrent.futures import ThreadPoolExecutor

        loop = asyncio.new_event_loop()
        asyncio.set_event_loop(loop)
        loop.set_default_executor(ThreadPoolExecutor(max(self.concurrency, 32)))
        return loop
