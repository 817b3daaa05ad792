"""The three questions."""

from collections.abc import Iterable, Mapping
from typing import Any, SupportsFloat, SupportsIndex

from ._question import Progress, Question, count, switch
from ._results import GoodBasis, Milnor, Periods


def good_basis(
    f: object,
    *,
    local: bool = False,
    at: Iterable[object] | None = None,
    laurent: bool = False,
    invariants_only: bool = False,
    prove: bool = False,
    critical_values: bool = False,
    precision: SupportsIndex | None = None,
    forms: Iterable[object] = (),
    operators: bool = False,
    pairing: bool = False,
    potential: bool = False,
    order: SupportsIndex | None = None,
    generic: Iterable[object] = (),
    set: Mapping[Any, object] | None = None,
    variables: Iterable[object] | None = None,
    limits: Mapping[str, SupportsIndex] | None = None,
    threads: SupportsIndex | None = None,
    timeout: SupportsFloat | None = None,
    progress: Progress | None = None,
) -> GoodBasis:
    """A good basis of the Brieskorn lattice of f, with its spectrum and its monodromy.

    f is a text, or a polynomial or an expression of SymPy or Sage. A refusal raises `Error`.

    Args:
        local: Ask about the germ at the origin, and not about the whole space.
        at: Ask about the germ at this point: a list of rationals, or a dict by variable.
        laurent: Allow negative exponents in a text. Those variables range over the torus.
        invariants_only: Leave out the basis and A0, which take most of the time.
        prove: Verify the result over Q, as well as modulo fresh primes.
        critical_values: Add the characteristic polynomial of A0.
        precision: For a germ, the least power of theta modulo which the matrix of t is to hold.
        forms: Factors of the volume form, whose coordinates are wanted.
        operators: Add the differential operators of the forms, or of 1.
        pairing: Make the basis self-dual, and add K. Saito's pairing.
        potential: Add the Frobenius potential too.
        order: Of the potential. By default all of it for A, D and E, and otherwise 4.
        generic: Letters that take generic values. Implies `invariants_only`.
        set: Rational values for letters.
        variables: All the variables, in order. By default those of f's ring, or those that occur.
        limits: Such as `{"milnor": 10000}`.
        threads: At most so many. By default all cores.
        timeout: In seconds.
        progress: Is called with each event, on the calling thread.
    """
    question = Question(f)
    question.place(local, at, laurent, generic)
    question.options.update(
        invariantsOnly=switch("invariants_only", invariants_only),
        prove=switch("prove", prove),
        criticalValues=switch("critical_values", critical_values),
        precision=count("precision", precision),
        forms=question.forms(forms),
        operators=switch("operators", operators),
        pairing=switch("pairing", pairing),
        potential=switch("potential", potential),
        order=count("order", order),
    )
    return GoodBasis(*question.ask(variables, set, limits, threads, timeout, progress))


def periods(
    f: object,
    *,
    series: SupportsIndex | None = None,
    family: object = None,
    form: object = None,
    pole: SupportsIndex | None = None,
    set: Mapping[Any, object] | None = None,
    variables: Iterable[object] | None = None,
    limits: Mapping[str, SupportsIndex] | None = None,
    threads: SupportsIndex | None = None,
    timeout: SupportsFloat | None = None,
    progress: Progress | None = None,
) -> Periods:
    """The Picard-Fuchs operator of the constant terms of the powers of f, or of a family.

    Args:
        series: The number of constant terms; by default 20.
        family: The letter of a family, whose form is G/f^K.
        form: G; by default 1.
        pole: K; by default 1, or the one that fits homogeneous f and G.

    The other arguments are those of `good_basis`.
    """
    question = Question(f)
    question.options.update(
        periods=family is None,
        series=count("series", series),
        family=None if family is None else question.name(family),
        forms=question.forms([] if form is None else [form]),
        pole=count("pole", pole),
    )
    return Periods(*question.ask(variables, set, limits, threads, timeout, progress))


def milnor(
    f: object,
    *,
    local: bool = False,
    at: Iterable[object] | None = None,
    laurent: bool = False,
    generic: Iterable[object] = (),
    set: Mapping[Any, object] | None = None,
    variables: Iterable[object] | None = None,
    limits: Mapping[str, SupportsIndex] | None = None,
    threads: SupportsIndex | None = None,
    timeout: SupportsFloat | None = None,
    progress: Progress | None = None,
) -> Milnor:
    """The Milnor and Tjurina numbers alone. f need not be tame.

    The arguments are those of `good_basis`.
    """
    question = Question(f)
    question.place(local, at, laurent, generic)
    question.options.update(milnor=True)
    return Milnor(*question.ask(variables, set, limits, threads, timeout, progress))
