"""Results as objects of SymPy and Sage."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, Protocol

from . import _engine
from ._numbers import rational
from .parts import Entry, Form

if TYPE_CHECKING:
    from ._results import GoodBasis, Milnor, Periods

Ring = Callable[[str], Any]
"""Reads the polynomials that a result prints."""


class System(Protocol):
    def number(self, value: Fraction) -> Any: ...
    def ring(self, names: Sequence[str], is_laurent: bool = False) -> Ring: ...
    def sparse_matrix(self, size: int, entries: Iterable[Entry]) -> Any: ...
    def matrix(self, rows: list[list[Any]]) -> Any: ...


def _terms(text: str) -> Iterable[tuple[Fraction, list[tuple[str, int]]]]:
    for is_negative, size, powers in _engine.terms(text):
        yield (-rational(size) if is_negative else rational(size)), powers


class SymPy:
    def __init__(self, symbols: Mapping[str, object]) -> None:
        import sympy

        self.sympy, self.symbols = sympy, symbols

    def number(self, value: Fraction) -> Any:
        return self.sympy.Rational(value.numerator, value.denominator)

    def ring(self, names: Sequence[str], is_laurent: bool = False) -> Ring:
        sympy, own = self.sympy, {name: self.symbols.get(name, name) for name in names}
        symbols: dict[str, Any] = {
            name: sympy.Symbol(s) if isinstance(s, str) else s for name, s in own.items()
        }
        return lambda text: sympy.Add(
            *(
                sympy.Mul(self.number(c), *(symbols[x] ** e for x, e in powers))
                for c, powers in _terms(text)
            )
        )

    def sparse_matrix(self, size: int, entries: Iterable[Entry]) -> Any:
        return self.sympy.SparseMatrix(size, size, {(i, j): self.number(c) for i, j, c in entries})

    def matrix(self, rows: list[list[Any]]) -> Any:
        return self.sympy.Matrix(rows)


class Sage:
    def __init__(self, symbols: Mapping[str, object]) -> None:
        from sage.matrix.constructor import matrix
        from sage.rings.rational_field import QQ

        self.QQ, self.constructor, self.symbols = QQ, matrix, symbols

    def number(self, value: Fraction) -> Any:
        return self.QQ((value.numerator, value.denominator))

    def ring(self, names: Sequence[str], is_laurent: bool = False) -> Ring:
        from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
        from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

        own = [str(self.symbols.get(name, name)) for name in names]
        usable = [
            mine if mine.isidentifier() else name for mine, name in zip(own, names, strict=True)
        ]
        ring = (LaurentPolynomialRing if is_laurent else PolynomialRing)(self.QQ, usable)

        def key(powers: dict[str, int]) -> object:
            exponents = tuple(powers.get(name, 0) for name in names)
            return exponents if len(names) > 1 else exponents[0]

        return lambda text: ring({key(dict(powers)): self.number(c) for c, powers in _terms(text)})

    def sparse_matrix(self, size: int, entries: Iterable[Entry]) -> Any:
        values = {(i, j): self.number(c) for i, j, c in entries}
        return self.constructor(self.QQ, size, size, values, sparse=size > 100)

    def matrix(self, rows: list[list[Any]]) -> Any:
        return self.constructor(rows)


def _each(read: Callable[[Any], Any], items: Iterable[Any] | None) -> list[Any] | None:
    return None if items is None else [read(item) for item in items]


def heading(result: GoodBasis | Milnor, system: System) -> SimpleNamespace:
    ring = system.ring([*result.variables, *result.generic], bool(result.torus))
    return SimpleNamespace(
        polynomial=ring(result.polynomial),
        variables=_each(ring, result.variables),
        point=_each(system.number, result.point),
        milnor_number=result.milnor_number,
        tjurina_number=result.tjurina_number,
    )


def good_basis(result: GoodBasis, system: System) -> SimpleNamespace:
    objects, mu, theta = heading(result, system), result.milnor_number, result.parameter
    lattice = system.ring([*result.variables, theta], bool(result.torus))
    in_theta, in_t, in_tau, in_s = (system.ring([name]) for name in (theta, "t", "tau", "s"))

    def constant(entries: Iterable[Entry] | None) -> Any:
        return None if entries is None else system.sparse_matrix(mu, entries)

    def form(form: Form) -> SimpleNamespace:
        known = dict(form.coordinates or ())
        coordinates = None if form.coordinates is None else (known.get(j, "0") for j in range(mu))
        return SimpleNamespace(
            form=lattice(form.form),
            coordinates=_each(in_theta, coordinates),
            oscillatory=_each(in_tau, form.oscillatory),
            picard_fuchs=_each(in_t, form.picard_fuchs),
        )

    objects.parameter = lattice(theta)
    objects.spectrum = _each(system.number, result.spectrum)
    objects.basis = _each(lattice, result.basis)
    objects.a0, objects.pairing = constant(result.a0), constant(result.pairing)
    objects.a1 = constant(Entry(j, j, alpha) for j, alpha in enumerate(result.spectrum))
    objects.critical_values = _each(lambda f: (in_t(f[0]), f[1]), result.critical_values)
    objects.forms = _each(form, result.forms)
    objects.form_pairing = objects.bernstein_polynomial = objects.potential = None
    if result.form_pairing is not None:
        objects.form_pairing = system.matrix(
            [list(map(in_theta, row)) for row in result.form_pairing]
        )
    if result.bernstein_roots is not None:
        objects.bernstein_polynomial = in_s("s+1")
        for root, multiplicity in result.bernstein_roots:
            objects.bernstein_polynomial *= (in_s("s") - system.number(root)) ** multiplicity
    if (potential := result.potential) is not None:
        flat, with_theta = (
            system.ring(potential.coordinates),
            system.ring([*potential.coordinates, theta]),
        )
        objects.potential = SimpleNamespace(
            coordinates=_each(flat, potential.coordinates),
            polynomial=flat(potential.polynomial),
            unfolding=_each(flat, potential.unfolding),
            primitive_form=_each(with_theta, potential.primitive_form),
            euler_field=_each(flat, potential.euler_field),
        )
    return objects


def periods(result: Periods, system: System) -> SimpleNamespace:
    letters = [*result.variables, *([result.parameter] if result.setting == "family" else [])]
    ring = system.ring(letters, "^-" in f"{result.polynomial} {result.form}")
    in_t = system.ring([result.parameter])
    return SimpleNamespace(
        polynomial=ring(result.polynomial),
        variables=_each(ring, result.variables),
        form=result.form and ring(result.form),
        parameter=in_t(result.parameter),
        operator=_each(in_t, result.operator),
        picard_fuchs=_each(in_t, result.picard_fuchs),
        series=_each(system.number, result.series),
    )
