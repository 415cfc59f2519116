"""The product as pip installs it, run from another folder."""

import os
import shutil
import subprocess
import sys

import pytest

from assets.workspace.digests import INSTALLATION, file_digest
from tests.support.commands import despacho
from tests.support.project import checks

SOURCES = (
    "assets",
    "dbt_project",
    "despacho",
    "orchestration",
    "solvers",
    "pyproject.toml",
    "hatch_build.py",
    "README.md",
    "LICENSE",
    ".gitignore",
)

API = """
import despacho

print(despacho.__file__)
workspace = despacho.open("demo")
print(workspace.month("2001-06").table("ledger").amount.sum())
try:
    workspace.month("2001-07")
except despacho.Error as error:
    print(error.problems[0].cause)
"""


@pytest.mark.slow
def test_an_install_from_a_git_url_settles_and_writes_nothing_into_itself(tmp_path):
    source, site, elsewhere = (tmp_path / name for name in ("source", "site", "elsewhere"))
    source.mkdir(), elsewhere.mkdir()
    for name in SOURCES:
        (shutil.copytree if (INSTALLATION / name).is_dir() else shutil.copy)(INSTALLATION / name, source / name)
    git = ["git", "-C", source, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "-m", "Copy the project"]):
        subprocess.run([*git, *step], check=True, capture_output=True)
    # pip builds the wheel and installs that. Its libraries are those of this environment.
    install = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--target",
        site,
        f"git+{source.as_uri()}",
    ]
    subprocess.run(install, check=True, capture_output=True)
    shutil.rmtree(source)
    before = {path: file_digest(path) for path in site.rglob("*") if path.is_file()}

    settings = {
        "cwd": elsewhere,
        "env": os.environ
        | {"PYTHONPATH": str(site), "PYTHONDONTWRITEBYTECODE": "1", "XDG_CACHE_HOME": str(tmp_path / "cache")},
    }
    where = subprocess.check_output(
        [sys.executable, "-c", "import assets; print(assets.__file__)"], text=True, **settings
    )
    assert where.startswith(str(site))
    assert f"all {len(checks())} passed" in despacho("demo", command=site / "bin" / "despacho", **settings).stdout
    for command in (("new-rule", "fee"), ("check", "2001-06")):  # the wheel has the example and the macros
        despacho(*command, workspace="demo", command=site / "bin" / "despacho", **settings)
    in_spanish = settings | {"env": settings["env"] | {"DESPACHO_LANGUAGE": "es"}}
    where, balance, refusal = subprocess.check_output([sys.executable, "-c", API], text=True, **in_spanish).splitlines()
    assert where.startswith(str(site)) and (site / "despacho" / "py.typed").is_file()
    assert (balance, refusal) == ("0.00", "2001-07 no tiene borrador ni revisiones.")
    catalogues = "assets/language/es/*.po"
    assert {path.name for path in site.glob(catalogues)} == {path.name for path in INSTALLATION.glob(catalogues)}
    assert {path: file_digest(path) for path in site.rglob("*") if path.is_file()} == before
    assert [path.name for path in elsewhere.iterdir()] == ["demo"]
    assert not list(tmp_path.glob("cache/**/*.zip"))  # the wheel brought the compiled project
