"""A small client of constraint-lsp, for its benchmark and its tests."""

import itertools
import json
import os
import re
import select
import subprocess
from pathlib import Path
from typing import Any, Optional, Sequence, Union

# Only a server that hangs meets it.
PATIENCE_SECONDS = 300


def position(line: int, character: int) -> dict[str, int]:
    return {"line": line, "character": character}


def span(line: int, character: int, last_line: int, end: int) -> dict[str, Any]:
    return {"start": position(line, character), "end": position(last_line, end)}


def frame(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class Client:
    def __init__(self, command: Sequence[Union[str, Path]], **options: Any) -> None:
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options
        )
        assert self.process.stdin and self.process.stdout
        self.input, self.output = self.process.stdin, self.process.stdout
        self.received = b""
        self.ids = itertools.count(1)
        self.versions: dict[str, int] = {}
        # All that the server has sent, but for responses.
        self.told: list[Any] = []

    def write(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def send(self, **members: Any) -> None:
        self.write(frame(json.dumps({"jsonrpc": "2.0", **members}).encode()))

    def read(self) -> Any:
        while True:
            header = re.match(rb"Content-Length: (\d+)\r\n\r\n", self.received)
            if header and len(self.received) >= (end := header.end() + int(header[1])):
                message = json.loads(self.received[header.end() : end].decode())
                self.received = self.received[end:]
                if "method" in message:
                    self.told.append(message)
                return message
            if not select.select([self.output], [], [], PATIENCE_SECONDS)[0]:
                raise TimeoutError("the server says nothing")
            if not (more := os.read(self.output.fileno(), 1 << 20)):
                raise EOFError("the server has ended")
            self.received += more

    def response(self) -> Any:
        while "method" in (message := self.read()):
            pass
        return message

    def ask(self, method: str, **params: Any) -> int:
        self.send(id=(number := next(self.ids)), method=method, params=params)
        return number

    def request(self, method: str, **params: Any) -> Any:
        number, reply = self.ask(method, **params), self.response()
        assert reply["id"] == number and "error" not in reply, reply
        return reply["result"]

    def notify(self, method: str, **params: Any) -> None:
        self.send(method=method, params=params)

    def initialize(self, capabilities: Any, process: Optional[int] = None) -> Any:
        result = self.request("initialize", processId=process, capabilities=capabilities)
        self.notify("initialized")
        return result

    def open(self, uri: str, text: str) -> None:
        self.versions[uri] = 1
        document = {"uri": uri, "languageId": "", "version": 1, "text": text}
        self.notify("textDocument/didOpen", textDocument=document)

    def change(self, uri: str, *changes: Any) -> None:
        self.versions[uri] += 1
        document = {"uri": uri, "version": self.versions[uri]}
        self.notify("textDocument/didChange", textDocument=document, contentChanges=changes)

    def about(self, method: str, uri: str, **params: Any) -> Any:
        return self.request(f"textDocument/{method}", textDocument={"uri": uri}, **params)

    def next_diagnostics(self, uri: str) -> Any:
        """Reads on until those of the latest version come."""
        while True:
            params = self.read().get("params", {})
            if params.get("uri") == uri and params.get("version") == self.versions[uri]:
                return params["diagnostics"]

    def resident_megabytes(self) -> float:
        pages = Path(f"/proc/{self.process.pid}/statm").read_text().split()[1]
        return int(pages) * os.sysconf("SC_PAGE_SIZE") / 2**20

    def close(self) -> int:
        """Ends the server's input, and returns its exit status."""
        self.input.close()
        status = self.process.wait(PATIENCE_SECONDS)
        self.output.close()
        return status
