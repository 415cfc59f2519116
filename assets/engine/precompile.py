"""Has dbt parse and compile each country's project. `make install` and the wheel's build run it ahead of time.

    python -m assets.engine.precompile [--into FOLDER] [COUNTRY ...]

The result is an archive with these files:

- `manifest.msgpack`, dbt's whole manifest, for `despacho dbt`;
- `run_manifest.msgpack`, the part of it that a run needs;
- `project.json`, the graph, descriptions and compiled SQL as plain data;
- `lineage.json`, the columns that each column is made from.
"""

import argparse
import gc
import json
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import redirect_stdout
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from assets.engine.cache import REFUSED, archive_name, compile_apart, compiled_file
from assets.engine.dbt.invoking import DATABASE_FILE, invoke_quietly
from assets.engine.dbt.manifests import manifest_for_runs
from assets.engine.lineage import column_lineage
from assets.engine.manifest import describe_project
from assets.engine.project import load_project
from assets.language import tr
from assets.workspace.files import write_atomically
from assets.workspace.problems import UserError, refusal
from assets.workspace.rule_sets import COUNTRIES, Country


def compile_project(country: Country) -> bytes:
    from dbt_common.exceptions import DbtRuntimeError

    with TemporaryDirectory() as folder:
        database_file = Path(folder, DATABASE_FILE)
        try:
            manifest = invoke_quietly(["parse"], country, database_file)
            parsed = manifest.to_msgpack()
            options = ["--exclude", "test_type:generic", "--no-populate-cache", "--no-introspect"]
            invoke_quietly(["compile", *options], country, database_file, manifest)
        except DbtRuntimeError as error:
            raise refusal(
                tr("dbt could not compile the project.\n{error}", error=error), tr("Correct the dbt project.")
            ) from None
    described = describe_project(manifest)
    content = BytesIO()
    with ZipFile(content, "w") as archive:
        archive.writestr("manifest.msgpack", parsed)
        archive.writestr("run_manifest.msgpack", manifest_for_runs(manifest).to_msgpack())
        archive.writestr("project.json", json.dumps(described))
        archive.writestr("lineage.json", json.dumps(column_lineage(load_project(country, described))))
    return content.getvalue()


def main() -> None:
    countries = {country.name: country for country in COUNTRIES}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="COUNTRY", help="All of them by default.")
    parser.add_argument("--into", type=Path, help="A folder to write to, in place of the user's cache.")
    parser.add_argument("--print", action="store_true", help="Write one country's archive to standard output.")
    given = parser.parse_args()
    chosen = [countries[name] for name in given.names or countries]

    def store(country: Country) -> None:
        if given.into:
            write_atomically(given.into / archive_name(country), compile_apart(country))
        else:
            compiled_file(country, "project.json")

    try:
        if given.print:
            gc.disable()  # dbt makes millions of objects that stay, and this process ends soon
            with redirect_stdout(sys.stderr):
                content = compile_project(chosen[0])
            sys.stdout.buffer.write(content)
        else:
            with ThreadPoolExecutor() as pool:
                list(pool.map(store, chosen))
    except UserError as error:
        print(error, file=sys.stderr)
        sys.exit(REFUSED)


if __name__ == "__main__":
    main()
