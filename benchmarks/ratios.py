"""Each job beside QGIS's nearest algorithm, in the same run."""

from __future__ import annotations

from jobs import ratio_jobs
from qgis.core import Qgis
from timing import chosen, medians, print_head, print_row

if __name__ == "__main__":
    print(f"QGIS {Qgis.version()}")
    print_head("Job", "Beside", "Its time", "Ours", "Ours ÷ its", "Aim")
    for title, (contest, aim) in chosen(ratio_jobs()).items():
        ours, name, theirs = contest()
        mine, other = medians(ours, theirs)
        verdict = f"≤ {aim:.2g}" + " (missed)" * (mine / other > aim)
        print_row(title, name, f"{other:.2f} s", f"{mine:.2f} s", f"{mine / other:.3g}", verdict)
