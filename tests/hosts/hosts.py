"""What the tests of the hosts share: running rli, a server, LoST messages and a small town."""
import csv
import http.client
import json
import os
import pathlib
import queue
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
import xml.etree.ElementTree as ET
from xml.sax.saxutils import escape

RLI = os.path.abspath(os.environ.get("RLI", "rli"))
CLUSTER = str(pathlib.Path(__file__).resolve().with_name("cluster.sh"))
LOST = "urn:ietf:params:xml:ns:lost1"
CIVIC = "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"
RETURNED = "urn:ietf:params:xml:ns:lost-rli1"
PATIENCE = 60  # Seconds until a test gives up. Only a failing test waits this long.
URI = "sip:sos@psap.larkfield.example"

# Nothing here may go through a proxy.
os.environ["no_proxy"] = "*"
# A sanitizer's usual exit status would pass for "invalid".
for variable in "ASAN_OPTIONS", "UBSAN_OPTIONS":
    os.environ[variable] = os.environ.get(variable, "") + ":exitcode=99"

PLACE = {"Country": "US", "A1": "OR", "A2": "Tern County", "A3": "Larkfield"}


def point(number, name, kind, **more):
    return {**PLACE, "Add_Number": number, "St_Name": name, "St_PosTyp": kind, **more}


def address(number, name, kind, **more):
    return {"country": "US", "A1": "OR", "A3": "Larkfield", "RD": name, "STS": kind,
            "HNO": str(number), **more}


POINTS = [point(n, "Heron", "Street", Post_Code="97001") for n in (10, 12, 14, 30)]
VALID = address(12, "Heron", "Street")
MISSPELT = address(12, "Herron", "Street")


def skip(reason):
    print(f"SKIP: {reason}", file=sys.stderr)
    sys.exit(77)


def enter_cluster():
    """Run this script again with a PostgreSQL cluster of its own."""
    if "RLI_CLUSTER" not in os.environ:
        os.execv("/bin/sh", ["sh", CLUSTER, "run", sys.executable, "-B", *sys.argv])


def cluster(*arguments):
    return subprocess.run(["sh", CLUSTER, *arguments], check=True, stdout=subprocess.PIPE,
                          text=True, timeout=PATIENCE).stdout.strip()


def rli(*arguments, timeout=PATIENCE):
    return subprocess.run([RLI, *map(str, arguments)], capture_output=True, encoding="utf-8",
                          timeout=timeout)


def pairs(elements):
    return [f"{name}={value}" for name, value in elements.items()]


def validate(*arguments, timeout=PATIENCE):
    """The results of `rli validate --json`."""
    run = rli("validate", "--json", *arguments, timeout=timeout)
    assert run.returncode in (0, 1), run.stderr
    return [json.loads(line) for line in run.stdout.splitlines()]


def columns_of(rows):
    return list(dict.fromkeys(name for row in rows for name in row))


def write_csv(path, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, columns_of(rows))
        writer.writeheader()
        writer.writerows(rows)
    return path


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)


def civic_xml(elements):
    children = "".join(f"<{name}>{escape(value)}</{name}>" for name, value in elements.items())
    return f'<civicAddress xmlns="{CIVIC}">{children}</civicAddress>'


def find_service(elements, service="urn:service:sos"):
    return (f'<findService xmlns="{LOST}" xmlns:r="{RETURNED}" validateLocation="true"'
            f' r:returnAdditionalLocation="any"><location id="here" profile="civic">'
            f'{civic_xml(elements)}</location><service>{service}</service></findService>').encode()


def local(name):
    return name.rpartition("}")[2].rpartition(":")[2]


def outcome(response):
    """"valid", "invalid RD" and so on, or the name of the LoST error."""
    root = ET.fromstring(response)
    if root.tag == f"{{{LOST}}}errors":
        return local(root[0].tag)
    validation = root.find(f"{{{LOST}}}locationValidation")
    invalid = validation.findtext(f"{{{LOST}}}invalid", "").split()
    return " ".join(["invalid", *map(local, invalid)]) if invalid else "valid"


def returned(response, kind):
    """The addresses in each completeLocation or similarLocation."""
    return [{local(element.tag): element.text for element in location[0]}
            for location in ET.fromstring(response).iter(f"{{{RETURNED}}}{kind}")]


class Server:
    """`rli serve` on a free port of the loopback interface."""

    def __init__(self, *arguments):
        command = [RLI, "serve", "--listen", "127.0.0.1:0", "--uri", URI, *map(str, arguments)]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                        encoding="utf-8")
        self.log = []
        self.reloads = queue.Queue()
        self.reader = threading.Thread(target=self.read_log, daemon=True)
        self.reader.start()
        with self.process.stdout:
            line = self.process.stdout.readline()
        assert line.startswith("Listening on "), (self.stop(), self.log)
        self.url = line.split()[-1]
        self.port = int(self.url.rstrip("/").rpartition(":")[2])

    def read_log(self):
        with self.process.stderr:
            for line in self.process.stderr:
                self.log.append(line)
                if "reloaded the data" in line or "keeping the old data" in line:
                    self.reloads.put("reloaded" in line)

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)

    def request(self, body, method="POST", headers=()):
        """The response, with its bytes in `body`."""
        connection = self.connect()
        try:
            connection.request(method, "/", body,
                               {"Content-Type": "application/lost+xml", **dict(headers)})
            response = connection.getresponse()
            response.body = response.read()
            return response
        finally:
            connection.close()

    def ask(self, elements):
        response = self.request(find_service(elements))
        assert response.status == 200, response.status
        return outcome(response.body)

    def reload(self):
        """Whether the server took the new data."""
        self.process.send_signal(signal.SIGHUP)
        return self.reloads.get(timeout=PATIENCE)

    def stop(self):
        self.process.terminate()
        try:
            return self.process.wait(PATIENCE)
        finally:
            self.process.kill()
            self.reader.join()


class Case(unittest.TestCase):
    """A test with a folder of its own, whose servers must stop cleanly."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)
        self.town = write_csv(self.folder / "town.csv", POINTS)

    def serve(self, *arguments):
        server = Server(*arguments)
        self.addCleanup(lambda: self.assertEqual(server.stop(), 0, server.log))
        return server

    def assert_refused(self, run, cause):
        self.assertEqual(run.returncode, 2, run.stdout + run.stderr)
        self.assertIn(cause, run.stderr)
