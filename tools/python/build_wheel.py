#!/usr/bin/env python3
"""Packs the package prenex and a libprenex.so into a wheel, and prints its path."""

import argparse
import base64
import ctypes
import hashlib
import re
import subprocess
import sysconfig
import tempfile
import zipfile
from pathlib import Path

PACKAGE = Path(__file__).resolve().with_name("prenex")
GLIBC_LIBRARY = re.compile(r"(lib(c|m|dl|rt|pthread)|ld(64|-linux[-\w]*))\.so\.\d")
# No installer knows a manylinux tag for an older glibc on every architecture.
OLDEST_GLIBC = 17


def version_of(library: Path) -> str:
    get_version = ctypes.CDLL(str(library)).PrenexGetVersion
    get_version.restype = ctypes.c_char_p
    return str(get_version().decode())


def platform_of(library: Path) -> str:
    """manylinux (PEP 600) if the library needs only glibc, else this platform."""
    platform = re.sub(r"\W", "_", sysconfig.get_platform())
    headers = subprocess.check_output(["objdump", "-p", library], text=True)
    needed = re.findall(r"NEEDED +(\S+)", headers)
    releases = [int(minor) for minor in re.findall(r"\bGLIBC_2\.(\d+)", headers)]
    if not releases or not all(map(GLIBC_LIBRARY.fullmatch, needed)):
        return platform
    return platform.replace("linux", f"manylinux_2_{max(OLDEST_GLIBC, *releases)}", 1)


def stripped(library: Path) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, library.name)
        subprocess.run(["strip", "--strip-unneeded", "-o", copy, library], check=True)
        return copy.read_bytes()


def record_of(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=")
    return f"{name},sha256={digest.decode()},{len(data)}\n"


def build(library: Path, folder: Path) -> Path:
    version, tag = version_of(library), f"py3-none-{platform_of(library)}"
    info = f"prenex-{version}.dist-info"
    sources = [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]
    files = {f"prenex/{path.name}": path.read_bytes() for path in sources}
    files["prenex/libprenex.so"] = stripped(library)
    files[f"{info}/METADATA"] = (
        "Metadata-Version: 2.1\n"
        "Name: prenex\n"
        f"Version: {version}\n"
        "Summary: Hindley-Milner type inference as constraint solving\n"
        "Requires-Python: >=3.9\n"
        "Classifier: Typing :: Typed\n"
    ).encode()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: prenex\nRoot-Is-Purelib: false\nTag: {tag}\n"
    ).encode()
    records = "".join(record_of(name, data) for name, data in files.items())
    files[f"{info}/RECORD"] = f"{records}{info}/RECORD,,\n".encode()

    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"prenex-{version}-{tag}.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for name, data in files.items():
            # It has a fixed date, so the same files give the same wheel.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", type=Path, help="a libprenex.so")
    parser.add_argument("folder", type=Path, help="where the wheel goes")
    options = parser.parse_args()
    print(build(options.library.resolve(), options.folder))
