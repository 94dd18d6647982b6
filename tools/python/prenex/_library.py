"""The declarations of prenex-c/Prenex.h, for the library beside this file."""

from __future__ import annotations

import ctypes
from ctypes import POINTER, c_char_p, c_int, c_size_t, c_uint32, c_uint64, c_void_p
from pathlib import Path
from typing import Any

OK, ERROR, INVALID, OUT_OF_MEMORY = range(4)
# The value of each PrenexOption.
OPTIONS = {
    "rectypes": 0,
    "error_limit": 1,
    "max_depth": 2,
    "max_steps": 3,
    "max_memory": 4,
    "max_explain_steps": 5,
    "solution": 6,
    "explain": 7,
    "abbreviations": 9,
    "export": 8,
}


class Input(ctypes.Structure):
    _fields_ = [("bytes", c_char_p), ("size", c_size_t), ("name", c_char_p)]


_library = ctypes.CDLL(str(Path(__file__).with_name("libprenex.so")))


def _declare(name: str, result: Any, *arguments: Any) -> Any:
    function = _library[f"Prenex{name}"]
    function.restype, function.argtypes = result, arguments
    return function


get_version = _declare("GetVersion", c_char_p)
create_options = _declare("CreateOptions", c_void_p)
set_option = _declare("SetOption", c_int, c_void_p, c_uint32, c_uint64)
dispose_options = _declare("DisposeOptions", None, c_void_p)
solve = _declare("Solve", c_void_p, c_void_p, POINTER(Input), POINTER(Input), c_size_t)
create_session = _declare("CreateSession", c_void_p, c_void_p)
session_import = _declare("SessionImport", c_void_p, c_void_p, POINTER(Input))
session_solve = _declare("SessionSolve", c_void_p, c_void_p, POINTER(Input))
session_discard = _declare("SessionDiscard", None, c_void_p)
dispose_session = _declare("DisposeSession", None, c_void_p)
get_status = _declare("GetStatus", c_int, c_void_p)
dispose_result = _declare("DisposeResult", None, c_void_p)
_getters = [
    _declare(f"Get{part}", POINTER(ctypes.c_char), c_void_p, POINTER(c_size_t))
    for part in ("JSON", "Text", "Diagnostics", "Interface")
]


def texts(result: int) -> list[bytes]:
    """The JSON, the text, the diagnostics and the interface of a result."""
    size = c_size_t()
    return [get(result, size)[: size.value] for get in _getters]
