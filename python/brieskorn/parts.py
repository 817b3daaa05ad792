"""The parts of results. Polynomials are expanded texts; `to_sympy` and `to_sage` give real ones."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple


class Tameness(NamedTuple):
    verdict: str
    """With "undecided" in place of "tame", the result holds if f is tame."""
    reason: str


class SpectralPair(NamedTuple):
    alpha: Fraction
    weight: int
    multiplicity: int


@dataclass(frozen=True)
class JordanBlock:
    """Of the monodromy, for the eigenvalue exp(-2 pi i exponent)."""

    exponent: Fraction
    size: int
    count: int


@dataclass(frozen=True)
class JordanChain:
    """Of N, through alpha, alpha + 1 and so on."""

    alpha: Fraction
    length: int
    count: int


@dataclass(frozen=True)
class HodgeNumber:
    p: int
    q: int
    count: int


class CyclotomicFactor(NamedTuple):
    order: int
    multiplicity: int


class BernsteinRoot(NamedTuple):
    root: Fraction
    multiplicity: int


class Factor(NamedTuple):
    polynomial: str
    multiplicity: int


class Entry(NamedTuple):
    """A non-zero one of a matrix, counted from 0."""

    row: int
    column: int
    value: Fraction


@dataclass(frozen=True)
class Singularities:
    """The leading coefficient of a form's Picard-Fuchs operator, as the product of these."""

    constant: Fraction
    critical: tuple[Factor, ...]
    apparent: str


@dataclass(frozen=True)
class Form:
    """Entry r of an operator multiplies the r-th power of its derivation from the left."""

    form: str
    degree: Fraction | None
    coordinates: tuple[tuple[int, str], ...] | None
    """The non-zero ones, each after its index."""
    oscillatory: tuple[str, ...] | None
    picard_fuchs: tuple[str, ...] | None
    singularities: Singularities | None


@dataclass(frozen=True)
class Potential:
    """Each tuple has one entry for each basis element."""

    order: int
    complete: bool
    coordinates: tuple[str, ...]
    polynomial: str
    unfolding: tuple[str, ...]
    primitive_form: tuple[str, ...]
    weights: tuple[Fraction, ...]
    euler_field: tuple[str, ...]
    charge: Fraction


@dataclass(frozen=True)
class SingularPoint:
    at: str
    """A square-free polynomial with these roots, or "infinity"."""
    exponents: tuple[Fraction, ...]
    single_valued: int
