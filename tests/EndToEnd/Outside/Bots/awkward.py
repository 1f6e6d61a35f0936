"""A bot with the habits of real ones, chosen by its parameters. Its argument chooses how it speaks the protocol."""
import functools
import json
import os
import sys
import time

FORM = sys.argv[1]
if FORM == "released":
    sys.path.insert(0, "released")

from distsim_bot import Player, serve


def append(name, line):
    with open(name, "a") as file:
        print(line, file=file)


@functools.lru_cache
def sign_in():
    append("pids", os.getpid())


class Awkward(Player):
    def choose(self, legal, view):
        sign_in()
        habits, seed = self.parameters, self.start["seed"]
        time.sleep(habits.get("move_ms", 0) / 1000)
        if "noisy" in habits:
            os.write(1, b"a native library's warning\n")
        if "once" in habits and seed % 10 == 0 and not os.path.exists(habits["once"]):
            append(habits["once"], seed)
            os._exit(3)
        if seed % habits.get("one_in", 2**32) == 0 and ("during" not in habits or os.path.exists(habits["during"])):
            append("doomed", f"{habits['fails']} {seed}")
            if habits["fails"] == "exits":
                os._exit(3)
            if habits["fails"] == "hangs":
                time.sleep(300)
            raise ValueError(f"a bug in game {seed}")
        if "never_repeats" in habits:
            append("asked", seed)
            return legal[os.urandom(1)[0] % len(legal)]
        return legal[seed // 1000 % len(legal)]

    def end(self, scores):
        time.sleep(self.parameters.get("end_ms", 0) / 1000)


def serve_bare():
    players = {}
    for line in sys.stdin:
        moves = []
        for request in json.loads(line)["requests"]:
            if "start" in request:
                players[request["game"]] = Awkward(request["start"])
            if "legal" in request:
                moves.append(players[request["game"]].choose(request["legal"], None))
            else:
                players.pop(request["game"]).end(request["end"]["scores"])
        print(json.dumps({"moves": moves}), flush=True)


print("loading the model", flush=True)
print("model loaded")
if FORM == "bare":
    serve_bare()
else:
    serve(Awkward)
