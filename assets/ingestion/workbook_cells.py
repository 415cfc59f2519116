"""Reads a workbook's cells. As a program, it takes one on standard input and gives them pickled."""

import io
import pickle
import sys
from collections.abc import Sequence

from python_calamine import CalamineWorkbook, SheetVisibleEnum

Grids = dict[str, Sequence[Sequence[object]]]
_MEMORY_BYTES = 2**30  # twice a full xls sheet


def visible_cells(content: bytes) -> Grids:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {
        sheet.name: workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        for sheet in workbook.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible
    }


if __name__ == "__main__":
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_BYTES, _MEMORY_BYTES))
    pickle.dump(visible_cells(sys.stdin.buffer.read()), sys.stdout.buffer)
