"""usage: load.py [SECONDS]

Keeps 64 connections to `rli serve` busy with valid, invalid and malformed requests, while the
data is reloaded. It fails on a wrong answer, a closed connection or growing memory.
"""
import collections
import concurrent.futures
import itertools
import os
import pathlib
import random
import re
import selectors
import socket
import sys
import tempfile
import time

from hosts import PATIENCE, Server, address, find_service, outcome, point, returned, write_csv

CONNECTIONS = 64
RELOADS = 3
MAX_GROWTH = 1024  # KiB.
NAMES = ["".join(parts) for parts in itertools.product(
    ["Alder", "Birch", "Cedar", "Fern", "Hazel", "Larch", "Maple", "Rowan", "Thorn", "Willow"],
    ["bank", "brook", "croft", "dale", "field", "gate", "hurst", "moor", "view", "wood"],
    ["", " Park", " Hollow"])]
NUMBERS = range(100, 200)


class Question:
    """A request, and the test of its answer. Bytes that have passed once are not parsed again."""

    def __init__(self, kind, body, is_right):
        self.kind, self.is_right, self.passed = kind, is_right, None
        self.bytes = (b"POST / HTTP/1.1\r\nHost: lost.example\r\nCache-Control: no-cache\r\n"
                      b"Content-Type: application/lost+xml\r\nContent-Length: %d\r\n\r\n%s"
                      % (len(body), body))

    def check(self, answer):
        if answer != self.passed:
            assert self.is_right(answer), (self.bytes, answer)
            self.passed = answer


def questions_about(number, name):
    sent = address(number, name, "Road")
    whole = {**sent, "A2": "Tern County"}
    valid = Question("valid", find_service(sent), lambda answer: (
        outcome(answer), returned(answer, "completeLocation")) == ("valid", [whole]))
    misspelt = {**sent, "RD": name[:2] + name[1:]}
    invalid = Question("invalid", find_service(misspelt), lambda answer: (
        outcome(answer), returned(answer, "similarLocation")[:1]) == ("invalid RD", [whole]))
    malformed = Question("malformed", find_service(sent)[:number],
                         lambda answer: outcome(answer) == "badRequest")
    return [valid] * 6 + [invalid] * 3 + [malformed]


class Client:
    """One connection, with one request under way at a time."""

    def __init__(self, port):
        self.socket = socket.create_connection(("127.0.0.1", port), PATIENCE)

    def send(self, question):
        self.question, self.received = question, b""
        self.socket.sendall(question.bytes)

    def receive(self):
        """Whether the answer is complete, and so has been checked."""
        piece = self.socket.recv(65536)
        assert piece, "the server closed a connection"
        self.received += piece
        head, separator, body = self.received.partition(b"\r\n\r\n")
        if not separator or len(body) < int(re.search(rb"Content-Length: (\d+)", head).group(1)):
            return False
        assert head.startswith(b"HTTP/1.1 200"), head
        self.question.check(body)
        return True


def drive(port, questions, seconds):
    """The number of answers of each kind, and the fewest that a connection got."""
    kinds, answers = collections.Counter(), collections.Counter()
    deadline = time.monotonic() + seconds
    with selectors.DefaultSelector() as selector:
        for client in [Client(port) for _ in range(CONNECTIONS)]:
            selector.register(client.socket, selectors.EVENT_READ, client)
            client.send(next(questions))
        while selector.get_map():
            ready = selector.select(PATIENCE)
            assert ready, "a request got no answer"
            for client in [key.data for key, _ in ready if key.data.receive()]:
                kinds[client.question.kind] += 1
                answers[client] += 1
                if time.monotonic() < deadline:
                    client.send(next(questions))
                else:
                    selector.unregister(client.socket)
                    client.socket.close()
    return kinds, min(answers.values())


def resident_kib(server):
    status = pathlib.Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.search(r"VmRSS:\s*(\d+)", status).group(1))


def processor_seconds(server):
    fields = pathlib.Path(f"/proc/{server.process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def reload_now_and_then(server, town, seconds):
    """The server's memory before the first reload and after each. Each adds an address."""
    start = time.monotonic()
    memory = []
    for step in range(RELOADS + 1):
        if step > 0:
            with open(town, "a") as file:
                file.write(f"US,OR,Tern County,Larkfield,1,Annex {step},Road\r\n")
            assert server.ask(address(1, f"Annex {step}", "Road")) == "invalid RD"
            assert server.reload()
            assert server.ask(address(1, f"Annex {step}", "Road")) == "valid"
        time.sleep(max(0, start + seconds * (step + 0.95) / (RELOADS + 1) - time.monotonic()))
        memory.append(resident_kib(server))
    return memory


def measure(server, town, seconds):
    chance = random.Random(1)
    questions = [question for _ in range(1000)
                 for question in questions_about(chance.choice(NUMBERS), chance.choice(NAMES))]
    chance.shuffle(questions)
    start, work = time.monotonic(), processor_seconds(server)
    with concurrent.futures.ThreadPoolExecutor(1) as thread:
        reloads = thread.submit(reload_now_and_then, server, town, seconds)
        kinds, fewest = drive(server.port, itertools.cycle(questions), seconds)
    took, work = time.monotonic() - start, processor_seconds(server) - work
    total, memory = sum(kinds.values()), reloads.result()
    print(f"rli serve: {CONNECTIONS} connections for {took:.0f} s, {RELOADS} reloads of"
          f" {len(NAMES) * len(NUMBERS):,} addresses, client and server on {os.cpu_count()} cores")
    print(f"  {total:,} answers, all right: "
          + ", ".join(f"{n:,} {k}" for k, n in kinds.most_common()))
    print(f"  {total / took:,.0f} a second, each {1e6 * work / total:.0f} us of the server's"
          f" processor time; at least {fewest:,} on each connection")
    print("  resident KiB, before the reloads and after each: "
          + ", ".join(f"{m:,}" for m in memory))
    assert max(memory) - memory[0] <= MAX_GROWTH, "the server's memory grew"


def main(seconds):
    with tempfile.TemporaryDirectory() as folder:
        town = write_csv(pathlib.Path(folder, "town.csv"),
                         [point(number, name, "Road") for name in NAMES for number in NUMBERS])
        server = Server("--addresses", town, "--expires", "NO-CACHE",
                        "--last-updated", "2026-01-01T00:00:00Z")
        try:
            measure(server, town, seconds)
        finally:
            status = server.stop()
        assert status == 0, server.log


if __name__ == "__main__":
    main(float(sys.argv[1]) if len(sys.argv) > 1 else 30)
