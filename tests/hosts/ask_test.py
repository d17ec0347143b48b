"""`rli ask`, against `rli serve` and against a server that says what the test wants."""
import http.server
import json
import shutil
import socket
import socketserver
import subprocess
import threading
import unittest

from hosts import (CIVIC, LOST, RETURNED, URI, Case, MISSPELT, VALID, civic_xml, outcome, pairs,
                   rli, validate)


def ask(url, elements, *options):
    return rli("ask", url, *pairs(elements), *options)


def response_with(content):
    return f"""<findServiceResponse xmlns="{LOST}" xmlns:c="{CIVIC}" xmlns:r="{RETURNED}">
      <mapping source="a.example" sourceId="1" expires="NO-CACHE"
        lastUpdated="2020-01-01T00:00:00Z"><service>urn:service:sos</service></mapping>
      {content}<path><via source="a.example"/></path></findServiceResponse>"""


class Ask(Case):
    def canned(self, body, status=200, headers=()):
        """The URL of a server with one answer. Its requests are put in self.received."""
        received = self.received = []

        class Handler(http.server.BaseHTTPRequestHandler):
            def do_POST(self):
                size = int(self.headers["Content-Length"])
                received.append((self.headers, self.rfile.read(size)))
                self.send_response_only(status)
                for header in headers:
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(body.encode())

        return self.run_server(Handler)

    def run_server(self, handler):
        server = socketserver.TCPServer(("127.0.0.1", 0), handler)
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        return f"http://127.0.0.1:{server.server_address[1]}/"

    def test_it_agrees_with_validate(self):
        url = self.serve("--addresses", self.town).url
        for elements, status in (VALID, 0), (MISSPELT, 1):
            run = ask(url, elements, "--json")
            self.assertEqual((run.returncode, run.stderr), (status, ""))
            local = validate("--addresses", self.town, *pairs(elements))[0]
            for key in "status", "valid", "invalid", "unchecked", "complete", "similar":
                self.assertEqual(json.loads(run.stdout)[key], local[key])

    def test_it_explains_to_a_person(self):
        run = ask(self.serve("--addresses", self.town).url, MISSPELT)
        self.assertIn("Heron", run.stdout)
        self.assertIn(URI, run.stdout)

    def test_options_shape_the_request(self):
        url = self.serve("--addresses", self.town).url
        self.assertEqual(json.loads(ask(url, MISSPELT, "--json", "--return", "none").stdout)
                         ["similar"], [])
        self.assertEqual(outcome(ask(url, MISSPELT, "--xml").stdout.encode()), "invalid RD")
        self.assertIn("2990-01-01", ask(url, VALID, "--xml", "--as-of", "2990-01-01").stdout)
        self.assert_refused(ask(url, VALID, "--service", "urn:service:counseling"),
                            "serviceNotImplemented")
        self.assert_refused(ask(url, VALID, "--return", "all"), "all")

    def test_the_request_has_the_headers_of_section_14(self):
        ask(self.canned(response_with("")), VALID)
        headers, body = self.received[0]
        self.assertEqual(headers["Content-Type"], "application/lost+xml")
        self.assertEqual(headers["Cache-Control"], "no-cache")
        self.assertIn(b'validateLocation="true"', body)

    def test_a_complete_location_beside_an_invalid_element_is_not_offered(self):
        run = ask(self.canned(response_with(
            '<locationValidation><invalid>c:RD</invalid><r:completeLocation profile="civic">'
            f"{civic_xml(VALID)}</r:completeLocation></locationValidation>")), MISSPELT, "--json")
        self.assertEqual(run.returncode, 1)
        self.assertIsNone(json.loads(run.stdout)["complete"])
        self.assertIn("complete location", run.stderr)

    def test_no_verdict_is_never_valid_or_invalid(self):
        for body, status, cause in [
                (response_with(""), 200, "not"),
                (f'<redirect xmlns="{LOST}" source="a.example" target="b.example"/>', 200,
                 "b.example"),
                (f'<errors xmlns="{LOST}" source="a.example"><notFound/></errors>', 200,
                 "notFound"),
                ("<html>Welcome</html>", 200, "not LoST"),
                ("", 200, "not LoST"),
                ("Busy", 503, "HTTP status 503")]:
            with self.subTest(body=body):
                self.assert_refused(ask(self.canned(body, status), VALID), cause)

    def test_an_http_redirect_is_followed(self):
        location = [("Location", self.serve("--addresses", self.town).url)]
        for status in 301, 307:
            self.assertEqual(ask(self.canned("", status, location), VALID).returncode, 0)
        self.assert_refused(ask(self.canned("", 307, [("Location", "/")]), VALID), "redirects")

    def test_the_limit_on_size(self):
        self.assert_refused(ask(self.canned(" " * 101), VALID, "--max-size", 100), "100 bytes")

    def test_a_server_that_refuses_or_says_nothing(self):
        with socket.socket() as listener:
            listener.bind(("127.0.0.1", 0))
            url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
            self.assert_refused(ask(url, VALID), "connect")
            listener.listen()
            self.assert_refused(ask(url, VALID, "--timeout", 1), "timed out")

    def test_a_url_must_be_http(self):
        self.assert_refused(ask(self.town.as_uri(), VALID), "http://")

    @unittest.skipUnless(shutil.which("openssl"), "openssl is not installed")
    def test_tls(self):
        certificate, key = self.folder / "certificate.pem", self.folder / "key.pem"
        subprocess.run(["openssl", "req", "-x509", "-nodes", "-newkey", "ec", "-pkeyopt",
                        "ec_paramgen_curve:P-256", "-subj", "/CN=lost.example", "-addext",
                        "subjectAltName=IP:127.0.0.1", "-out", certificate, "-keyout", key],
                       check=True, capture_output=True)
        url = self.serve("--addresses", self.town, "--tls-cert", certificate, "--tls-key", key).url
        self.assertTrue(url.startswith("https://"))
        self.assertEqual(ask(url, VALID, "--ca-file", certificate).returncode, 0)
        self.assert_refused(ask(url, VALID), "certificate")


if __name__ == "__main__":
    unittest.main()
