"""The hooks of PEP 517, by which pip has CMake build the Python package.

pip builds in isolation, where Debian's copies of the usual back ends are hidden. This one needs
only the standard library, so an installation works without an index.
"""

import base64
import hashlib
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Optional

SOURCES = (
    "CMakeLists.txt", "pyproject.toml", "README.md", "docs", "scripts", "src", "third_party")


def version() -> str:
    return str(re.findall(r"project\(s5sat VERSION (\S+)", _text("CMakeLists.txt"))[0])


def metadata() -> bytes:
    return (
        f"Metadata-Version: 2.1\nName: s5sat\nVersion: {version()}\n"
        "Summary: Satisfiability and validity in modal logic S5, and in the logics next to it\n"
        "Requires-Python: >=3.9\nDescription-Content-Type: text/markdown\n\n"
        + _text("docs/python.md")).encode()


def prepare_metadata_for_build_wheel(
        metadata_directory: str, config_settings: object = None) -> str:
    """Without it, pip builds while it says that it is preparing metadata."""
    info = Path(metadata_directory, f"s5sat-{version()}.dist-info")
    info.mkdir()
    (info / "METADATA").write_bytes(metadata())
    return info.name


def build_wheel(
        wheel_directory: str, config_settings: object = None,
        metadata_directory: Optional[str] = None) -> str:
    python = "cp" + sysconfig.get_config_var("py_version_nodot")
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    info = f"s5sat-{version()}.dist-info"
    files = _build_package()
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: s5sat\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
    record = "".join(f"{path},sha256={_digest(data)},{len(data)}\n" for path, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as wheel:
        for path, data in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    name = f"s5sat-{version()}-{tag}.whl"
    Path(wheel_directory, name).write_bytes(packed.getvalue())
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    top = f"s5sat-{version()}"
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz") as archive:
        for source in SOURCES:
            archive.add(
                source, f"{top}/{source}",
                filter=lambda entry: None if "__pycache__" in entry.name else entry)
        entry = tarfile.TarInfo(f"{top}/PKG-INFO")
        entry.size = len(metadata())
        archive.addfile(entry, io.BytesIO(metadata()))
    return f"{top}.tar.gz"


def _build_package() -> dict[str, bytes]:
    if shutil.which("cmake") is None:
        sys.exit("s5sat needs CMake, and the other packages that docs/python.md lists.")
    with tempfile.TemporaryDirectory() as build:
        _cmake(
            "-S", ".", "-B", build, "-DS5SAT_PROGRAM=OFF", "-DS5SAT_INSTALL=OFF",
            "-DS5SAT_PYTHON_MODULE=ON", f"-DPython_EXECUTABLE={sys.executable}",
            *shlex.split(os.environ.get("CMAKE_ARGS", "")))
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
        _cmake("--build", build, "--target", "s5sat-python", "--parallel", jobs)
        return {
            f"s5sat/{file.name}": file.read_bytes()
            for file in sorted(Path(build, "python/s5sat").iterdir())}


def _cmake(*arguments: str) -> None:
    if subprocess.run(["cmake", *arguments]).returncode != 0:
        sys.exit("s5sat could not be built: see above, and the packages that docs/python.md lists.")


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")


def _text(path: str) -> str:
    return Path(path).read_text(encoding="utf-8")
