"""The hooks of PEP 517 and PEP 660, by which pip has CMake build the Python package.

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
    "CMakeLists.txt", "pyproject.toml", "README.md", "data", "docs", "scripts", "src",
    "third_party")
PACKAGE = Path("src/python/s5sat")

Settings = Optional[dict[str, object]]


def version() -> str:
    return str(re.findall(r"project\(s5sat VERSION (\S+)", _text("CMakeLists.txt"))[0])


def metadata() -> bytes:
    """No field is marked Dynamic, so a wheel must have just those of its source archive."""
    return (
        f"Metadata-Version: 2.2\nName: s5sat\nVersion: {version()}\n"
        "Summary: Satisfiability and validity in modal logic S5, and in the logics next to it\n"
        "Requires-Python: >=3.9\nDescription-Content-Type: text/markdown\n\n"
        + _text("docs/python.md")).encode()


def prepare_metadata_for_build_wheel(
        metadata_directory: str, config_settings: Settings = None) -> str:
    """Without it, pip builds while it says that it is preparing metadata."""
    info = Path(metadata_directory, _info())
    info.mkdir()
    (info / "METADATA").write_bytes(metadata())
    return info.name


prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel


def build_wheel(
        wheel_directory: str, config_settings: Settings = None,
        metadata_directory: Optional[str] = None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        files = _build(_build_folder(config_settings, scratch), "s5sat")
    for pattern in ("*.py", "*.pyi", "py.typed"):
        files |= {f"s5sat/{file.name}": file.read_bytes() for file in sorted(PACKAGE.glob(pattern))}
    return _write_wheel(wheel_directory, files)


def build_editable(
        wheel_directory: str, config_settings: Settings = None,
        metadata_directory: Optional[str] = None) -> str:
    """The Python files stay in the checkout. The build is kept, to be brought up to date."""
    finder = "_s5sat_editable"
    files = _build(_build_folder(config_settings, f"build-pip/{_tag()}"), finder)
    files[f"{finder}/__init__.py"] = Path(__file__).with_name("editable_finder.py").read_bytes()
    files[f"{finder}.pth"] = os.fsencode(f"{PACKAGE.parent.resolve()}\nimport {finder}\n")
    return _write_wheel(wheel_directory, files)


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    top = f"s5sat-{version()}"
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz") as archive:
        for source in SOURCES:
            archive.add(source, f"{top}/{source}", filter=_source_entry)
        entry = tarfile.TarInfo(f"{top}/PKG-INFO")
        entry.size = len(metadata())
        archive.addfile(entry, io.BytesIO(metadata()))
    return f"{top}.tar.gz"


def _source_entry(entry: tarfile.TarInfo) -> Optional[tarfile.TarInfo]:
    return None if Path(entry.name).name in ("__pycache__", "build") else entry


def _build_folder(settings: Settings, default: str) -> Path:
    folder = (settings or {}).get("build-dir", default)
    if not isinstance(folder, str) or not folder:
        sys.exit("The setting build-dir takes one folder.")
    return Path(folder).expanduser()


def _build(build: Path, package: str) -> dict[str, bytes]:
    """The compiled module as a file of that package, and the licences of what is linked into it."""
    if shutil.which("cmake") is None:
        sys.exit("s5sat needs CMake, and the other packages that docs/python.md lists.")
    _cmake(
        "-S", ".", "-B", str(build), "-DS5SAT_PROGRAM=OFF", "-DS5SAT_INSTALL=ON",
        "-DS5SAT_PYTHON_MODULE=ON", f"-DPython_EXECUTABLE={sys.executable}",
        *shlex.split(os.environ.get("CMAKE_ARGS", "")))
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    _cmake("--build", str(build), "--target", "s5sat-python", "--parallel", jobs)
    module = "_core" + sysconfig.get_config_var("EXT_SUFFIX")
    files = {f"{package}/{module}": (build / "python/s5sat" / module).read_bytes()}
    licences = build / "licences"
    for file in sorted(filter(Path.is_file, licences.rglob("*"))):
        files[f"{_info()}/licenses/{file.relative_to(licences)}"] = file.read_bytes()
    return files


def _write_wheel(directory: str, contents: dict[str, bytes]) -> str:
    info = _info()
    # The format asks for the metadata to come last.
    files = dict(sorted(contents.items(), key=lambda item: item[0].startswith(info)))
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: s5sat\nRoot-Is-Purelib: false\nTag: {_tag()}\n".encode())
    record = "".join(f"{path},sha256={_digest(data)},{len(data)}\n" for path, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as wheel:
        for path, data in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    name = f"s5sat-{version()}-{_tag()}.whl"
    Path(directory, name).write_bytes(packed.getvalue())
    return name


def _info() -> str:
    return f"s5sat-{version()}.dist-info"


def _tag() -> str:
    python = "cp" + sysconfig.get_config_var("py_version_nodot")
    return f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"


def _cmake(*arguments: str) -> None:
    if subprocess.run(["cmake", *arguments]).returncode != 0:
        sys.exit("s5sat could not be built: see above, and the packages that docs/python.md lists.")


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")


def _text(path: str) -> str:
    return Path(path).read_text(encoding="utf-8")
