"""A result in a notebook: a few typeset rows, each cut short where it would be long."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import islice
from typing import TYPE_CHECKING, Any

from . import _engine
from ._numbers import rational_text
from .parts import Entry

if TYPE_CHECKING:
    from ._results import GoodBasis, Milnor, Periods, Result

Row = tuple[str, str]
"""A title, and a formula in LaTeX."""

_ITEMS, _TERMS, _MATRIX = 12, 7, 8


def shortened(text: str) -> str:
    """At a comma or a sign, so that no part of a number passes for the number."""
    if len(text) <= 60:
        return text
    return re.sub(r"[^,+ -]*$", "", text[:60]) + "..."


def _point(result: GoodBasis | Milnor) -> list[str]:
    return [rational_text(a.numerator, a.denominator) for a in result.point or ()]


def place(result: GoodBasis | Milnor) -> str:
    if result.point is not None:
        return f"at ({shortened(', '.join(_point(result)))})"
    return "on the torus" if result.torus else "on the whole space"


def remarks(result: Result) -> list[str]:
    tameness = getattr(result, "tameness", None)
    is_undecided = tameness is not None and tameness.verdict == "undecided"
    return ["Tameness is undecided: the result holds if f is tame."] * is_undecided + [
        *result.notes
    ]


def _math(value: str | Fraction, terms: int = _TERMS) -> str:
    text = value if isinstance(value, str) else rational_text(value.numerator, value.denominator)
    return _engine.typeset(text, terms)


def _joined(items: Iterable[str], separator: str = r",\ ", most: int = _ITEMS) -> str:
    first = list(islice(items, most + 1))
    return separator.join(first[:most] + [r"\dots"] * (len(first) > most))


def _power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}^{{{exponent}}}"


def _factor(polynomial: str, exponent: int = 1) -> str:
    is_sum = len(_engine.terms(polynomial)) > 1
    return _power(f"({_math(polynomial)})" if is_sum else _math(polynomial), exponent)


def _matrix(size: int, entries: Sequence[Entry]) -> str:
    if not entries:
        return "0"
    if size > _MATRIX:
        return rf"{size} \times {size} \text{{, with {len(entries)} non-zero entries}}"
    known = {(i, j): _math(value) for i, j, value in entries}
    rows = (" & ".join(known.get((i, j), "0") for j in range(size)) for i in range(size))
    return r"\begin{pmatrix}" + r" \\ ".join(rows) + r"\end{pmatrix}"


def _operator(coefficients: Sequence[str], derivation: str) -> str:
    terms = (
        f"({_math(c, 4)})" + (_power(derivation, r) if r else "")
        for r, c in reversed(list(enumerate(coefficients)))
        if c != "0"
    )
    return _joined(terms, " + ", 4)


def heading(result: GoodBasis | Milnor) -> list[Row]:
    where = rf"\text{{{place(result)}}}"
    if result.point is not None:
        where = rf"\text{{at }} ({_joined(map(_math, _point(result)))})"
    if result.generic:
        where += rf"\text{{, for generic }} {_joined(map(_math, result.generic))}"
    rows = [("Polynomial", rf"{_math(result.polynomial)} \quad {where}")]
    rows.append(("Milnor number", str(result.milnor_number)))
    if result.tjurina_number is not None:
        rows.append(("Tjurina number", str(result.tjurina_number)))
    return rows


def good_basis(result: GoodBasis) -> list[Row]:
    rows, mu = heading(result), result.milnor_number
    counted = Counter(result.spectrum).items()
    rows.append(("Spectrum", _joined(_math(a) + rf"\,(\times {n})" * (n > 1) for a, n in counted)))
    cyclotomic = (_power(rf"\Phi_{{{n}}}", e) for n, e in result.characteristic_polynomial)
    largest = max((block.size for block in result.jordan_blocks), default=1)
    blocks = rf"\text{{, with Jordan blocks up to size {largest}}}" * (largest > 1)
    rows.append(("Monodromy, characteristic polynomial", _joined(cyclotomic, " ") + blocks))
    if result.bernstein_roots is not None:
        roots = Counter({Fraction(-1): 1}) + Counter(dict(result.bernstein_roots))
        factors = (_factor(f"s+{-root}", roots[root]) for root in sorted(roots, reverse=True))
        rows.append(("Bernstein polynomial", _joined(factors, " ", 8)))
    if result.basis is not None:
        rows.append(
            ("Good basis", _joined((_math(element, 2) for element in result.basis), most=8))
        )
    for title, entries in [("Matrix A₀", result.a0), ("Pairing", result.pairing)]:
        if entries is not None:
            rows.append((title, _matrix(mu, entries)))
    if result.critical_values is not None:
        rows.append(
            ("Critical values", _joined((_factor(*f) for f in result.critical_values), " ", 3))
        )
    for number, form in enumerate(result.forms[:4], 1):
        degree = "" if form.degree is None else rf"\text{{, of V-degree }} {_math(form.degree)}"
        rows.append((f"Form {number}", _math(form.form) + degree))
        if form.picard_fuchs is not None:
            rows.append(("Its Picard–Fuchs operator", _operator(form.picard_fuchs, r"\partial_t")))
    if (potential := result.potential) is not None:
        title = "Potential" if potential.complete else f"Potential, to order {potential.order}"
        rows.append((title, _math(potential.polynomial)))
    return [row for row in rows if row[1]]


def periods(result: Periods, operator: dict[str, Any]) -> list[Row]:
    """The `operator` is the engine's, as papers write it."""
    letter, rows = _math(result.parameter), [("Polynomial", _math(result.polynomial))]
    if result.form is not None:
        rows.append(("Form", f"({_math(result.form)})/{_power('f', result.pole or 1)}"))
    terms = (
        "+-"[term["isNegative"]]
        + (" ".join(_factor(*f) for f in term["factors"][:8]) or "1")
        + r"\cdots" * (len(term["factors"]) > 8)
        for term in operator["terms"]
    )
    rows.append(("Picard–Fuchs operator", _joined(terms, " ", 4).removeprefix("+")))
    rows.append(
        ("Derivation", rf"{_math(operator['derivation'])} = {letter}\,\partial_{{{letter}}}")
    )
    for point in result.singularities[:6]:
        at = r"\infty" if point.at == "infinity" else f"{_math(point.at, 4)} = 0"
        rows.append(
            ("Exponents", rf"{_joined(map(_math, point.exponents))} \quad \text{{at }} {at}")
        )
    if len(result.singularities) > 6:
        rows.append(("Exponents", r"\dots"))
    if result.series:
        rows.append(("Series", _joined(map(_math, result.series))))
    return rows


def markdown(rows: Iterable[Row], notes: Iterable[str]) -> str:
    lines = [f"**{title}:** ${formula}$" for title, formula in rows]
    # A note may quote the caller's text, which is to stay text.
    lines += ["*Note:* " + re.sub(r"[^\w ,.]|_", lambda m: f"&#{ord(m[0])};", n) for n in notes]
    return "  \n".join(lines)


def latex(rows: Iterable[Row], notes: Iterable[str]) -> str:
    lines = [rf"\text{{{title}}} & {formula}" for title, formula in rows]
    lines += [r"\text{Note} & \text{" + re.sub(r"[\\{}$%#&^_~]", " ", n) + "}" for n in notes]
    return r"$\begin{array}{ll}" + r" \\ ".join(lines) + r"\end{array}$"
