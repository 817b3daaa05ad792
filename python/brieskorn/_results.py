"""The results. Each holds its JSON, and reads a field when that is first asked for."""

import json
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, Literal

from . import _display, _engine, _systems, parts
from ._error import reworded
from ._fields import convert, declared

Format = Literal["text", "json", "latex", "singular", "sage", "macaulay2"]


class Result:
    """The fields are those of the command line's JSON, in snake case. None can be changed."""

    schema: int
    setting: str
    polynomial: str
    variables: tuple[str, ...]
    torus: tuple[str, ...]
    verification: str
    _json: str
    _symbols: Mapping[str, object]

    def __init__(self, text: str, symbols: Mapping[str, object]) -> None:
        vars(self).update(_json=text, _symbols=symbols)

    @cached_property
    def _data(self) -> dict[str, Any]:
        return self.to_dict()

    @property
    def notes(self) -> tuple[str, ...]:
        """The choices that were made in reading f, and hints at other questions."""
        return tuple(map(reworded, self._data.get("notes", ())))

    def to_dict(self) -> dict[str, Any]:
        """The command line's JSON. `brieskorn.load` reads it back."""
        return dict(json.loads(self._json))

    def export(self, format: Format, *, shift: bool = False, factorials: bool = False) -> str:
        """What the command line writes with --format, and with --shift and --factorials."""
        return _engine.export(
            self._json, format, json.dumps({"shift": shift, "factorials": factorials})
        )

    def to_sympy(self) -> SimpleNamespace:
        """The polynomials, matrices and operators of this result as objects of SymPy."""
        return self._objects(_systems.SymPy(self._symbols))

    def to_sage(self) -> SimpleNamespace:
        """The polynomials, matrices and operators of this result as objects of Sage."""
        return self._objects(_systems.Sage(self._symbols))

    def _objects(self, system: _systems.System) -> SimpleNamespace:
        raise NotImplementedError

    def _rows(self) -> list[_display.Row]:
        raise NotImplementedError

    def _headline(self) -> str:
        raise NotImplementedError

    # Type checkers are to know the declared fields alone.
    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name not in declared(type(self)):
                raise AttributeError(f"{type(self).__name__} has no field {name!r}")
            key, kind = declared(type(self))[name]
            return vars(self).setdefault(name, convert(kind, self._data.get(key)))

        def __setattr__(self, name, value):
            raise AttributeError("A result cannot be changed.")

        def __delattr__(self, name):
            raise AttributeError("A result cannot be changed.")

    def __dir__(self) -> list[str]:
        kind: type = type(self)
        return sorted({*super().__dir__(), *declared(kind)})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self._data == other._data

    def __hash__(self) -> int:
        return hash(self.polynomial)

    def __reduce__(self) -> tuple[object, ...]:
        return load, (self._json, self._symbols)

    def __repr__(self) -> str:
        head = (
            f"<{type(self).__name__} of {_display.shortened(self.polynomial)}: {self._headline()}>"
        )
        return "\n".join([head, *(f"Note: {note}" for note in _display.remarks(self))])

    def _repr_markdown_(self) -> str:
        return _display.markdown(self._rows(), _display.remarks(self))

    def _repr_latex_(self) -> str:
        return _display.latex(self._rows(), _display.remarks(self))


class Milnor(Result):
    """The Milnor and Tjurina numbers alone."""

    generic: tuple[str, ...]
    point: tuple[Fraction, ...] | None
    value: str | None
    milnor_number: int
    tjurina_number: int

    def _objects(self, system: _systems.System) -> SimpleNamespace:
        return _systems.heading(self, system)

    def _rows(self) -> list[_display.Row]:
        return _display.heading(self)

    def _headline(self) -> str:
        return f"{_display.place(self)}, mu = {self.milnor_number}, tau = {self.tjurina_number}"


class GoodBasis(Result):
    """A good basis, in which t has the matrix A0 + theta*diag(spectrum).

    A field that the question does not have is None, or empty.
    """

    generic: tuple[str, ...]
    point: tuple[Fraction, ...] | None
    value: str | None
    parameter: str
    milnor_number: int
    tameness: parts.Tameness | None
    method: str | None
    spectrum: tuple[Fraction, ...]
    spectral_pairs: tuple[parts.SpectralPair, ...]
    jordan_blocks: tuple[parts.JordanBlock, ...]
    chains: tuple[parts.JordanChain, ...]
    hodge_numbers: tuple[parts.HodgeNumber, ...]
    characteristic_polynomial: tuple[parts.CyclotomicFactor, ...]
    tjurina_number: int | None
    bernstein_roots: tuple[parts.BernsteinRoot, ...] | None
    log_canonical_threshold: Fraction | None
    quasi_homogeneous: bool | None
    branches: int | None
    delta: int | None
    geometric_genus: int | None
    simple_type: str | None
    precision: int | None
    basis: tuple[str, ...] | None
    a0: tuple[parts.Entry, ...] | None
    critical_values: tuple[parts.Factor, ...] | None
    forms: tuple[parts.Form, ...]
    pairing: tuple[parts.Entry, ...] | None
    form_pairing: tuple[tuple[str, ...], ...] | None
    potential: parts.Potential | None

    def _objects(self, system: _systems.System) -> SimpleNamespace:
        return _systems.good_basis(self, system)

    def _rows(self) -> list[_display.Row]:
        return _display.good_basis(self)

    def _headline(self) -> str:
        spectrum = _display.shortened(", ".join(self._data["spectrum"]))
        return f"{_display.place(self)}, mu = {self.milnor_number}, spectrum [{spectrum}]"


class Periods(Result):
    """The operator of a series or a family. That its order is the least is not proved."""

    parameter: str
    form: str | None
    pole: int | None
    operator: tuple[str, ...]
    """Entry r multiplies D^r from the left, where D = t d/dt and t is the parameter."""
    picard_fuchs: tuple[str, ...]
    """The same with d/dt for D."""
    singularities: tuple[parts.SingularPoint, ...]
    ramification_defect: int | None
    series: tuple[Fraction, ...] | None

    def _objects(self, system: _systems.System) -> SimpleNamespace:
        return _systems.periods(self, system)

    def _rows(self) -> list[_display.Row]:
        return _display.periods(self, json.loads(_engine.operator_terms(self._json)))

    def _headline(self) -> str:
        return f"an operator of order {len(self.operator) - 1} in {self.parameter}"


def load(
    saved: str | Mapping[str, Any], symbols: Mapping[str, object] | None = None
) -> GoodBasis | Periods | Milnor:
    """A result from its JSON, as `to_dict`, the command line and the page give it.

    It is not checked again. `symbols` maps its letters to those of `to_sympy` and `to_sage`.
    """
    text = saved if isinstance(saved, str) else json.dumps(dict(saved))
    data = json.loads(text)
    if not isinstance(data, dict) or data.get("schema") != 1:
        raise ValueError("This is no result of schema 1.")
    kind = Periods if "operator" in data else GoodBasis if "spectrum" in data else Milnor
    if "setting" not in data:
        text = json.dumps(data | {"setting": "polynomial"})
    return kind(text, dict(symbols or {}))


# Pickles name it, so it must stay where they look.
load.__module__ = "brieskorn"
