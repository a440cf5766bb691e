"""A bounded load on a server that this script starts on loopback, with a store of its own.

    python benchmarks/server_load.py [--people 50] [--runs 2000] [--workers 2] [--pause 0] [--db URL]

Each person designs a conveyor drive of their own through the pages, from the first question to the last. The time of an
answer runs from its post to the end of the page that follows, without its figures. It needs Linux, whose /proc tells
the memory.
"""

import argparse
import html
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import httpx2

MOST_QUESTIONS = 60
WAIT_SECONDS = 300


class Server:
    def __init__(self, store, workers):
        command = [sys.executable, "-m", "mechwise", "serve", "--port", "0", "--workers", str(workers)]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, env=os.environ | {"MECHWISE_DB": store})
        self.address = re.search(r"http://\S+/", self.process.stdout.readline().decode())[0]

    def client(self):
        return httpx2.Client(base_url=self.address, timeout=WAIT_SECONDS, trust_env=False)

    @property
    def megabytes(self):
        return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())[1]) / 1024


@contextmanager
def running(store, workers=1):
    server = Server(store, workers)
    with server.process:
        try:
            yield server
        finally:
            server.process.terminate()


def duty(number):
    """No two of the first 3,000 have the same pull."""
    chance = random.Random(number)
    return {
        "pull_force": 2000 + number * 37 % 3000,
        "belt_speed": chance.choice([0.63, 0.8, 1.0, 1.25]),
        "drum_diameter": chance.choice([315, 355, 400, 450]),
        "service_life": chance.randrange(8000, 16000, 500),
    }


class Person:
    def __init__(self, server, number, pause=0):
        self.server, self.duty, self.pause, self.chance = server, duty(number), pause, random.Random(number)
        self.run, self.confirmed, self.seconds = "", {}, {}

    def design(self):
        with self.server.client() as client:
            self.run = client.post("/design/drive").headers["location"]
            page = self._own(client.get(self.run))
            while asked := re.search(r'name="fact" value="([^"]+)"', page):
                fact = html.unescape(asked[1])
                assert fact not in self.confirmed and len(self.confirmed) < MOST_QUESTIONS, f"{fact} is asked again"
                time.sleep(self.chance.uniform(0, 2 * self.pause))
                began, value = time.perf_counter(), str(self.duty.get(fact, ""))
                reply = client.post(f"{self.run}/answer", data={"fact": fact, "value": value})
                assert reply.status_code == 303, f"{fact}: HTTP {reply.status_code}"
                self.confirmed[fact] = value or None
                page = self._own(client.get(reply.headers["location"]))
                self.seconds[fact] = time.perf_counter() - began
            facts = client.get(f"/api{self.run}").json()["facts"]
        given = {name: fact["value"] for name, fact in facts.items() if fact["origin"] == "given"}
        assert given == self.duty, f"{self.run} holds {given}"
        # P = F·v, so the results too are this person's.
        assert abs(facts["output_power"]["value"] - given["pull_force"] * given["belt_speed"] / 1000) < 1e-9

    def _own(self, reply):
        assert reply.status_code == 200, f"{reply.url.path}: HTTP {reply.status_code}"
        assert set(re.findall(r"/runs/[0-9a-f]{24}", reply.text)) == {self.run}, "the page names another run"
        return reply.text


def at_once(people):
    """What went wrong, for each person for whom something did."""
    with ThreadPoolExecutor(len(people)) as pool:
        return [error for done in [pool.submit(person.design) for person in people] if (error := done.exception())]


def spread(people):
    seconds = [each for person in people for each in person.seconds.values()]
    high = statistics.quantiles(seconds, n=20, method="inclusive")[-1]
    return f"{len(seconds)} answers, median {statistics.median(seconds):.3f} s, 95th percentile {high:.3f} s"


def one_person(store):
    with running(store) as server:
        first, *later = people = [Person(server, number) for number in range(6)]
        for person in people:
            person.design()
    print(f"one person: {spread(later)}")
    longest = statistics.median(max(person.seconds.values()) for person in later)
    print(
        f"  the answer that completes the design: {longest:.3f} s; on a new server {max(first.seconds.values()):.3f} s"
    )
    return True


def crowd(store, count, workers, pause):
    with running(store, workers) as server:
        errors = at_once([Person(server, count + number) for number in range(2 * workers)])
        people, began = [Person(server, number, pause) for number in range(count)], time.perf_counter()
        errors += at_once(people)
        rate = sum(len(person.seconds) for person in people) / (time.perf_counter() - began)
    print(f"{count} people, {workers} workers, pauses of {pause:g} s: {spread(people)}, {rate:.1f} answers/s")
    print(f"  errors and other people's data: {len(errors)}", *map(repr, errors[:5]))
    return not errors


def memory(store, count):
    """Each run is a whole drive, solved, stored and shown."""
    sizes = {}
    with running(store) as server, server.client() as client:
        for number in range(1, count + 1):
            run = client.post("/api/solve", json={"topic": "drive", "given": duty(number)}).raise_for_status().json()
            client.get(f"/runs/{run['id']}").raise_for_status()
            if number % max(count // 10, 1) == 0:
                sizes[number] = server.megabytes
    print("memory after so many runs:", ", ".join(f"{number}: {size:.0f} MB" for number, size in sizes.items()))
    half, end = sizes[min(number for number in sizes if number >= count / 2)], sizes[max(sizes)]
    print(f"  the end against the middle: {end / half:.2f}")
    return True


def killed(store, count):
    """The server gets SIGKILL in the middle of everybody's answers."""
    from mechwise.store import Store

    with running(store) as server:
        people = [Person(server, number) for number in range(count)]
        answering = threading.Thread(target=at_once, args=(people,))
        answering.start()
        while answering.is_alive() and sum(len(person.confirmed) for person in people) < 5 * count:
            time.sleep(0.01)
        server.process.kill()
        answering.join()
    begun, lost, kept = [person for person in people if person.run], 0, Store(store)
    with running(store) as server, server.client() as client:
        for person in begun:
            client.get(person.run).raise_for_status()
            lost += len(person.confirmed.items() - set(kept.get(person.run.removeprefix("/runs/")).answers))
    kept.close()
    confirmed = sum(len(person.confirmed) for person in begun)
    print(f"killed: {confirmed} answers were confirmed, {lost} are lost, and all {len(begun)} runs open again")
    return confirmed and not lost


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--people", type=int, default=50)
    parser.add_argument("--runs", type=int, default=2000)
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--pause", type=float, default=0, help="the mean time that a person takes to answer")
    parser.add_argument("--db", help="a throw-away database; else an SQLite file in a temporary folder")
    parser.add_argument("--only", choices=["one", "crowd", "memory", "kill"], action="append")
    stated = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        store = stated.db or f"sqlite:///{folder}/runs.db"
        parts = {
            "one": lambda: one_person(store),
            "crowd": lambda: crowd(store, stated.people, stated.workers, stated.pause),
            "memory": lambda: memory(store, stated.runs),
            "kill": lambda: killed(store, stated.people),
        }
        passed = [parts[name]() for name in stated.only or parts]
        sys.exit(not all(passed))


if __name__ == "__main__":
    main()
