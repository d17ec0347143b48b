"""Runs the rli tool as a user would, on files in a scratch folder."""
import json
import os
import pty
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

RLI = os.environ["RLI"]
TOWN = Path(__file__).resolve().parents[2] / "examples" / "town"
DATA = ["--addresses", TOWN / "addresses.csv", "--addresses", TOWN / "ranges.csv"]
LOST = "urn:ietf:params:xml:ns:lost1"
CIVIC = "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"


def local(element):
    return element.tag.rpartition("}")[2]


def addresses(element):
    """Each civic address at or below an element, as a dictionary."""
    return [
        {local(child): (child.text or "").strip() for child in address}
        for address in element.iter(f"{{{CIVIC}}}civicAddress")
    ]


def lists(response):
    """The local names in each of a response's three lists."""
    return {
        name: {
            item.rpartition(":")[2]
            for item in response.findtext(f".//{{{LOST}}}{name}", "").split()
        }
        for name in ("valid", "invalid", "unchecked")
    }


class Run:
    def __init__(self, process):
        self.status = process.returncode
        self.out = process.stdout.decode()
        self.err = process.stderr.decode()

    @property
    def rows(self):
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def statuses(self):
        return [row["status"] for row in self.rows]

    @property
    def xml(self):
        return ElementTree.fromstring(self.out)


class ToolTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def file(self, name, content):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def rli(self, *arguments, status=0, stdin=b""):
        """Runs the tool, which must exit with `status`, or with one of several."""
        stdin = stdin if isinstance(stdin, bytes) else stdin.encode()
        run = Run(subprocess.run([RLI, *arguments], input=stdin, capture_output=True, timeout=600))
        self.assertIn(run.status, status if isinstance(status, tuple) else (status,), run.err)
        # A sanitizer exits with 1, as an invalid address does.
        self.assertNotRegex(run.err, "Sanitizer|runtime error")
        return run

    def refused(self, cause, *arguments, stdin=b""):
        """The tool must exit with 2, print no result, and name the cause."""
        run = self.rli(*arguments, status=2, stdin=stdin)
        self.assertEqual(run.out, "")
        self.assertRegex(run.err, cause)

    def judge(self, data, address, *options):
        """The result for one address against a file with this content, and the messages."""
        path = self.file("data.csv", data)
        run = self.rli("validate", "--json", "--addresses", path, *options, *address, status=(0, 1))
        return run.rows[0], run.err

    def on_terminal(self, stream, *arguments):
        """The bytes that the tool writes when "stdout" or "stderr" is a terminal."""
        ours, theirs = pty.openpty()
        streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, stream: theirs}
        with subprocess.Popen([RLI, *arguments], **streams), open(ours, "rb", 0) as terminal:
            os.close(theirs)
            shown = b""
            try:
                while block := terminal.read(4096):
                    shown += block
            except OSError:  # Linux ends a terminal's output with EIO.
                pass
        return shown
