"""A bot that notes when each wait for a move begins and ends. Its argument chooses how it waits."""
import asyncio
import os
import sys
import time

from distsim_bot import Player, serve

FORM = sys.argv[1]
WAITS = os.open(f"{FORM}.waits", os.O_WRONLY | os.O_APPEND | os.O_CREAT)


class Awaiting(Player):
    async def choose(self, legal, view):
        os.write(WAITS, b"+")
        await asyncio.sleep(0.3)
        os.write(WAITS, b"-")
        return legal[0]


class Blocking(Player):
    def choose(self, legal, view):
        return choose_batch([(self, legal, view)])[0]


def choose_batch(decisions):
    os.write(WAITS, b"+" * len(decisions))
    time.sleep(0.3)
    os.write(WAITS, b"-" * len(decisions))
    return [legal[0] for _, legal, _ in decisions]


serve(Awaiting if FORM == "async" else Blocking, choose_batch if FORM == "batch" else None)
