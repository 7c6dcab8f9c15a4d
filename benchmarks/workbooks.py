"""`calctrace import` of a long workbook, and a run of what it gives."""

import functools
import math
import shutil
import tempfile
from pathlib import Path

import xlsxwriter
from timing import CALCTRACE, Figure, in_turns, peak_megabytes, process

from calctrace.read.office import libreoffice

HEADERS = ("Length, m", "Bore, mm", "Area, m2", "Velocity, m/s", "Re", "Friction factor", "Dynamic head, Pa")
HEADERS += ("Loss, kPa", "Pressure, kPa", "Volume, m3", "Mass, kg", "Time, s")
FORMULAS = (
    "=PI()*(B{0}/1000)^2/4",
    "=$B$1/$B$2/C{0}",
    "=D{0}*B{0}/1000/$B$3",
    "=IF(E{0}<2300,64/E{0},0.316/E{0}^0.25)",
    "=$B$2*D{0}^2/2",
    "=F{0}*A{0}/(B{0}/1000)*G{0}/1000",
    "=I{1}+H{0}",
    "=C{0}*A{0}",
    "=J{0}*$B$2",
    "=A{0}/D{0}",
)
FLOW, DENSITY, VISCOSITY = 3.0, 980.0, 1e-6


def pipeline(path, formulas, stored=True):
    """A pipeline in sections, with ten formulas in the row of each."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Pipeline")
        data = (("Flow", FLOW, "kg/s"), ("Density", DENSITY, "kg/m3"), ("Viscosity", VISCOSITY, "m2/s"))
        for row, cells in enumerate((*data, HEADERS)):
            sheet.write_row(row, 0, cells)
        sheet.write("I5", pressure := 0)
        for row in range(6, 6 + formulas // len(FORMULAS)):
            length, bore = round(1 + row * 0.37 % 7, 2), round(40 + row * 0.713 % 31, 3)  # no two rows alike
            area = math.pi * (bore / 1000) ** 2 / 4
            velocity = FLOW / DENSITY / area
            reynolds = velocity * bore / 1000 / VISCOSITY
            friction, head = 0.316 / reynolds**0.25, DENSITY * velocity**2 / 2
            pressure += (loss := friction * length / (bore / 1000) * head / 1000)
            values = (area, velocity, reynolds, friction, head, loss, pressure, area * length)
            values += (area * length * DENSITY, length / velocity)
            sheet.write_row(row - 1, 0, (length, bore))
            for column, (formula, value) in enumerate(zip(FORMULAS, values, strict=True), 2):
                sheet.write_formula(row - 1, column, formula.format(row, row - 1), None, value if stored else "")
    return path


def importing(scratch):
    small, large = (pipeline(scratch / f"pipeline-{count}.xlsx", count) for count in (2_000, 20_000))

    def command(book):  # a new folder each time, so that nothing comes from the cache
        return (*CALCTRACE, "import", book, "--to", tempfile.mkdtemp(dir=scratch))

    long, short = in_turns(lambda: process(*command(large)), lambda: process(*command(small)), times=1)
    megabytes = peak_megabytes(*command(large))
    return Figure(
        "`import` of 20 000 formulas",
        f"{long:.1f} s, {megabytes:.0f} MB",
        f"2 000 formulas: {short:.1f} s",
        f"{long / short:.1f} times as long",
        "12 or less, under 1 GB",
        long <= 12 * short and megabytes < 1000,
    )


def imported_run(scratch):
    if not libreoffice():
        raise SystemExit("import-run needs LibreOffice")
    folder = Path(tempfile.mkdtemp(dir=scratch))
    process(*CALCTRACE, "import", pipeline(folder / "pipeline.xlsx", 20_000), "--to", folder)
    bare = pipeline(folder / "bare.xlsx", 20_000, stored=False)  # so that LibreOffice must compute it
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    office = functools.partial(
        process, libreoffice(), profile, "--headless", "--convert-to", "csv", "--outdir", folder, bare
    )
    run = functools.partial(process, *CALCTRACE, "run", folder / "pipeline-case.yaml")
    run(), office()  # these fill the cache and the profile
    ours, theirs = in_turns(run, office, times=3)
    shutil.rmtree(folder)
    return Figure(
        "A cached `run` of those 20 000 formulas",
        f"{ours:.2f} s",
        f"LibreOffice loads, recomputes and writes CSV: {theirs:.2f} s",
        f"{ours / theirs:.2f} times as long",
        "1 or less",
        ours <= theirs,
    )
