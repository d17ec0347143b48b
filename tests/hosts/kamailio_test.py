"""Kamailio's LoST client routes a call with a civic PIDF-LO by asking `rli serve`."""
import os
import pathlib
import re
import shutil
import socket
import subprocess
import unittest

from hosts import PATIENCE, URI, Case, MISSPELT, VALID, civic_xml, skip, wait_until

KAMAILIO = shutil.which("kamailio", path=os.environ["PATH"] + ":/usr/sbin:/usr/local/sbin")


def pidf(elements):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10"
 entity="pres:caller@larkfield.example"><tuple id="desk"><status><gp:geopriv>
<gp:location-info>{civic_xml(elements)}</gp:location-info><gp:usage-rules/>
</gp:geopriv></status></tuple></presence>"""


def loopback_socket():
    udp = socket.socket(type=socket.SOCK_DGRAM)
    udp.bind(("127.0.0.1", 0))
    return udp


class Kamailio(Case):
    def setUp(self):
        super().setUp()
        server = self.serve("--addresses", self.town, "--service-number", "911",
                            "--display-name", "Larkfield Dispatch")
        with loopback_socket() as free:
            self.proxy = free.getsockname()
        process = subprocess.Popen([
            KAMAILIO, "-DD", "-f", pathlib.Path(__file__).resolve().with_name("kamailio.cfg"),
            "-l", "udp:%s:%d" % self.proxy, "-Y", self.folder, "-w", self.folder,
            "-A", f'LOST_SERVER="lost=>{server.url}"'], start_new_session=True)
        self.addCleanup(process.wait, PATIENCE)
        self.addCleanup(process.terminate)
        wait_until(lambda: self.assertIsNone(process.poll()) or self.is_ready())

    def is_ready(self):
        try:
            return self.send("OPTIONS", "urn:service:sos", "", "", 0.2).startswith("SIP/2.0 200")
        except socket.timeout:
            return False

    def send(self, method, target, headers, body, timeout):
        with loopback_socket() as phone:
            port = phone.getsockname()[1]
            phone.settimeout(timeout)
            request = (
                f"{method} {target} SIP/2.0\r\n"
                f"Via: SIP/2.0/UDP 127.0.0.1:{port};branch=z9hG4bK{port}\r\n"
                f"From: <sip:caller@127.0.0.1>;tag=1\r\nTo: <{target}>\r\n"
                f"Call-ID: {port}@127.0.0.1\r\nCSeq: 1 {method}\r\nMax-Forwards: 70\r\n"
                f"{headers}Content-Length: {len(body.encode())}\r\n\r\n{body}")
            phone.sendto(request.encode(), self.proxy)
            return phone.recv(65536).decode()

    def call(self, service, elements):
        return self.send(
            "INVITE", service,
            "Geolocation: <cid:where@larkfield.example>\r\n"
            "Content-Type: multipart/mixed;boundary=part\r\n",
            "--part\r\nContent-Type: application/pidf+xml\r\n"
            f"Content-ID: <where@larkfield.example>\r\n\r\n{pidf(elements)}\r\n--part--\r\n",
            PATIENCE)

    def test_a_call_obtains_the_mapping(self):
        # A call must go through even if its address is misspelt.
        for elements in VALID, MISSPELT:
            reply = self.call("urn:service:sos", elements)
            self.assertRegex(reply, "^SIP/2.0 302")
            self.assertIn(f'Contact: "Larkfield Dispatch" <{URI}>', reply)

    def test_a_lost_error_is_understood(self):
        self.assertRegex(self.call("urn:service:counseling", VALID),
                         "^SIP/2.0 404 LoST 500 serviceNotImplemented")


def has_lost_module():
    facts = subprocess.run([KAMAILIO, "-I"], capture_output=True, text=True).stdout
    folders = re.search(r"Default paths to modules: (\S+)", facts).group(1).split(":")
    return any(pathlib.Path(folder, "lost.so").exists() for folder in folders)


if __name__ == "__main__":
    if not KAMAILIO or not has_lost_module():
        skip("Kamailio with its lost module is not installed")
    unittest.main()
