"""Hindley-Milner type inference as constraint solving.

A document is a dict, its JSON as a str, or its JSON or CBOR as bytes. An
ill-typed one gives a Result that is not `ok`. One that gets no verdict raises
InputError, or MemoryError if the system refuses memory.

The solver runs without the global interpreter lock.
"""

from __future__ import annotations

import dataclasses
import json
import threading
import weakref
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Union

from . import _library

__all__ = ["Document", "InputError", "Options", "Result", "Session", "solve"]
__version__: str = _library.get_version().decode()

Document = Union[dict[str, Any], str, bytes]


@dataclasses.dataclass(frozen=True)
class Options:
    """The flags of constraint-solve. None stands for a flag's default."""

    rectypes: bool = False
    solution: bool = False
    explain: bool = False
    abbreviations: bool = False
    error_limit: int | None = None
    max_depth: int | None = None
    max_steps: int | None = None
    max_memory: int | None = None
    max_explain_steps: int | None = None


@dataclasses.dataclass(frozen=True)
class Result:
    """The verdict on a document."""

    ok: bool
    """Whether the document is satisfiable."""
    json: dict[str, Any]
    """The JSON result."""
    text: str
    """The text result: `val NAME : TYPE` and so on."""
    diagnostics: str
    """The errors, rendered without colour."""
    interface: bytes | None
    """For a later import, if `export` was asked for and the result is `ok`."""


class InputError(ValueError):
    """A document is malformed, or goes past a limit."""

    diagnostics: str = ""
    """The message with its place, rendered without colour."""


def solve(
    document: Document,
    options: Options = Options(),
    *,
    imports: Iterable[Document] = (),
    export: bool = False,
    name: str = "<document>",
) -> Result:
    """Solves the interfaces in `imports`, in order, and then the document.

    `name` is what messages call a malformed document.
    """
    inputs = _interfaces(imports)
    array = (_library.Input * len(inputs))(*inputs)
    with _options(options, export) as handle:
        return _result(_library.solve(handle, _input(document, name), array, len(array)))


class Session:
    """Solves each document as if it continued those that it has accepted.

    Threads may share a session, and take turns. After a MemoryError from the
    solver, every later document raises one too.
    """

    def __init__(
        self, options: Options = Options(), *, imports: Iterable[Document] = ()
    ) -> None:
        with _options(options) as handle:
            self._handle = _created(_library.create_session(handle))
        self._lock = threading.Lock()
        self._dispose = weakref.finalize(self, _library.dispose_session, self._handle)
        # At exit, a daemon thread may still be solving.
        self._dispose.atexit = False
        for interface in _interfaces(imports):
            _result(_library.session_import(self._handle, interface))

    def import_(self, interface: Document, *, name: str = "<interface>") -> None:
        """Solves an interface. Raises InputError if that has no solution."""
        given = _input(interface, name)
        with self._turn():
            _result(_library.session_import(self._handle, given))

    def solve(
        self, document: Document, *, keep: bool = True, name: str = "<document>"
    ) -> Result:
        """Accepts the document if it is satisfiable, unless `keep` is false."""
        given = _input(document, name)
        with self._turn():
            result = _library.session_solve(self._handle, given)
            if not keep:
                _library.session_discard(self._handle)
            return _result(result)

    def close(self) -> None:
        """Frees the session now, and not when it is collected."""
        with self._lock:
            self._dispose()

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @contextmanager
    def _turn(self) -> Iterator[None]:
        with self._lock:
            if not self._dispose.alive:
                raise ValueError("the session is closed")
            yield

    def __reduce__(self) -> str:
        # A copy would use the handle after the original has freed it.
        raise TypeError("a session cannot be copied or pickled")


def _created(handle: int | None) -> int:
    if handle is None:
        raise MemoryError
    return handle


@contextmanager
def _options(options: Options, export: bool = False) -> Iterator[int]:
    handle = _created(_library.create_options())
    try:
        for name, value in {**vars(options), "export": export}.items():
            # ctypes would cut off a number that does not fit.
            if value is not None and (
                not 0 <= value < 2**64
                or _library.set_option(handle, _library.OPTIONS[name], value)
            ):
                raise ValueError(f"{name} cannot be {value}")
        yield handle
    finally:
        _library.dispose_options(handle)


def _input(document: Document, name: str) -> _library.Input:
    if isinstance(document, dict):
        document = json.dumps(document)
    if isinstance(document, str):
        # The reader reports a lone surrogate, with its place.
        document = document.encode(errors="surrogatepass")
    if not isinstance(document, bytes):
        kind = type(document).__name__
        raise TypeError(f"a document is a dict, a str or bytes, not {kind}")
    return _library.Input(document, len(document), name.encode(errors="replace"))


def _interfaces(imports: Iterable[Document]) -> list[_library.Input]:
    if isinstance(imports, (dict, str, bytes)):
        raise TypeError("imports is a list of documents, not one document")
    return [_input(each, f"<imports[{i}]>") for i, each in enumerate(imports)]


def _result(handle: int) -> Result:
    """Takes over a result of the library."""
    try:
        status = _library.get_status(handle)
        line, text, diagnostics, interface = _library.texts(handle)
    finally:
        _library.dispose_result(handle)
    if status == _library.OUT_OF_MEMORY:
        raise MemoryError
    answer = json.loads(line)
    if status == _library.INVALID:
        error = InputError(answer["message"])
        error.diagnostics = diagnostics.decode()
        raise error
    ok = status == _library.OK
    return Result(ok, answer, text.decode(), diagnostics.decode(), interface or None)
