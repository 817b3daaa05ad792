"""What a call from Python costs beyond the core's own time. Prints Markdown.

Its argument is the core's example `profile`.
"""

import json
import subprocess
import sys
import timeit
from functools import partial

import brieskorn


def spectrum(f: str) -> object:
    return brieskorn.good_basis(f).spectrum


print("\nA call from Python, with its spectrum\n")
print("| f | Core ms | Python ms | More |\n| --- | --: | --: | --: |")
for f in ["x^3+y^2", "x^2+y^2+x^2*y^2", "x+y+z+x^2*y^2*z^2"]:
    core = 1000 * json.loads(subprocess.check_output([sys.argv[1], f]))["warmSeconds"]
    python = 1000 * min(timeit.repeat(partial(spectrum, f), number=1, repeat=200))
    print(f"| {f} | {core:.2f} | {python:.2f} | {python - core:.2f} |")
