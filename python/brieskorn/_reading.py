"""Objects of SymPy and Sage as text for the core, by their structure and never by their repr.

Neither system is imported unless the object is one of its own.
"""

import operator
import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from ._error import Error, refusal
from ._numbers import rational_text


def _not_rational(what: str) -> Error:
    message = f"The coefficients must be rational, and here is {what}."
    return refusal("not-polynomial", message, "Work over Q, or over Q[a] with a letter for it.")


def _inexact() -> Error:
    message = "A floating-point number is not exact: 0.1 is not 1/10."
    return refusal(
        "not-polynomial", message, 'Write a fraction, such as Fraction(1, 10) or "1/10".'
    )


def _no_polynomial(part: object) -> Error:
    message = f"{str(part)[:60]} is no polynomial with rational coefficients."
    return refusal("not-polynomial", message, "Use sums, products and whole powers.")


def _sum(terms: Iterable[str]) -> str:
    return f"({'+'.join(terms) or '0'})"


def _rational(numerator: Any, denominator: Any = 1) -> str:
    text = rational_text(int(numerator), int(denominator))
    return text if text.isdigit() else f"({text})"


def _natural_order(name: str) -> list[object]:
    """x2 comes before x10."""
    return [int(part) if i % 2 else part for i, part in enumerate(re.split(r"(\d+)", name))]


class Reading:
    """The text of an object, and what its structure says of its letters."""

    def __init__(self, value: object) -> None:
        self.letters: dict[str, object] = {}
        """Those that occur, each with its SymPy symbol or else its name."""
        self.ring: list[str] | None = None
        """The generators of its ring, if any. Other letters are those of the coefficients."""
        self.is_laurent = False
        self.is_text = isinstance(value, str)
        self.text = value if isinstance(value, str) else self._object(value)

    def variables(self) -> list[str]:
        return sorted(self.letters, key=_natural_order) if self.ring is None else self.ring

    def _object(self, value: Any) -> str:
        systems = {base.__module__.partition(".")[0] for base in type(value).__mro__}
        if "sympy" in systems:
            return self._sympy_object(value)
        if "sage" in systems:
            return self._sage(value)
        if isinstance(value, float | complex):
            raise _inexact()
        if isinstance(value, Fraction):
            return _rational(value.numerator, value.denominator)
        if hasattr(value, "__index__") and not isinstance(value, bool):
            return _rational(operator.index(value))
        raise TypeError(f"Expected a text, a rational or a polynomial, not {type(value).__name__}.")

    def _letter(self, name: str, symbol: object) -> str:
        # The core reads these as one name each, and would read others as more.
        if not re.fullmatch(r"\\?[^\W\d_]\w*(?:(?<=_)\{\w+\})?", name):
            message = f"{name[:60]!r} cannot be the name of a variable."
            raise refusal("syntax", message, "Use a letter, followed by letters, digits or _.")
        if self.letters.setdefault(name, symbol) != symbol:
            raise refusal("syntax", f"Two different symbols are called {name}.", "Rename one.")
        return name

    def _power(self, base: str, exponent: Any) -> str:
        self.is_laurent |= int(exponent) < 0
        return f"({base})^{_rational(exponent)}"

    def _sympy_object(self, value: Any) -> str:
        import sympy

        if isinstance(value, sympy.Poly):
            if value.domain.characteristic() != 0:
                raise _not_rational(f"a ring of characteristic {value.domain.characteristic()}")
            symbols = [s for g in value.gens for s in sorted(g.free_symbols, key=str)]
            self.ring = list(dict.fromkeys(self._sympy(symbol) for symbol in symbols))
            value = value.as_expr()
        if not isinstance(value, sympy.Expr):
            raise TypeError(f"Expected a SymPy expression or Poly, not {type(value).__name__}.")
        return self._sympy(value)

    def _sympy(self, value: Any) -> str:
        if value.is_Symbol and value.is_commutative:
            return self._letter(value.name, value)
        if value.is_Rational:
            return _rational(value.p, value.q)
        if value.is_Add:
            return _sum(map(self._sympy, value.args))
        if value.is_Mul:
            return "*".join(map(self._sympy, value.args))
        if value.is_Pow and value.exp.is_Integer:
            return self._power(self._sympy(value.base), value.exp)
        if value.is_Float or (value.is_Pow and value.exp.is_Float):
            raise _inexact()
        if value.is_number and value.is_algebraic:
            raise _not_rational(f"{str(value)[:60]}, of a number field")
        raise _no_polynomial(value)

    def _sage(self, value: Any) -> str:
        from sage.rings.fraction_field_element import FractionFieldElement
        from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
        from sage.rings.polynomial.multi_polynomial import MPolynomial
        from sage.rings.polynomial.polynomial_element import Polynomial
        from sage.rings.rational_field import QQ, ZZ
        from sage.structure.element import Expression, RingElement

        if isinstance(value, Expression):
            return self._symbolic(value)
        if not isinstance(value, RingElement):
            raise TypeError(f"Expected a number or a polynomial, not {type(value).__name__}.")
        ring = value.parent()
        if ring is ZZ or ring is QQ:
            return _rational(value.numerator(), value.denominator())
        if ring.characteristic() != 0:
            raise _not_rational(f"a ring of characteristic {ring.characteristic()}")
        if isinstance(value, FractionFieldElement):
            above, below = self._sage(value.numerator()), self._sage(value.denominator())
            return above if value.denominator() == 1 else f"{above}*{self._power(below, -1)}"
        if isinstance(value, Polynomial | MPolynomial | LaurentPolynomial):
            return self._sage_polynomial(value)
        if ring.base_ring() is ring and not ring.is_exact():
            raise _inexact()
        kind = "the number field" if hasattr(value, "minpoly") else "the ring"
        raise _not_rational(f"{kind} {str(ring)[:100]!r}")

    def _sage_polynomial(self, value: Any) -> str:
        names = list(value.parent().variable_names())
        if self.ring is None:
            self.ring = names
        terms = []
        for exponents, coefficient in value.dict().items():
            listed = exponents if hasattr(exponents, "__len__") else [exponents]
            powers = [
                self._power(self._letter(name, name), exponent)
                for name, exponent in zip(names, listed, strict=True)
                if exponent
            ]
            terms.append("*".join([self._sage(coefficient), *powers]))
        return _sum(terms)

    def _symbolic(self, value: Any) -> str:
        from sage.symbolic.operators import add_vararg, mul_vararg

        if value.is_symbol():
            return self._letter(str(value), str(value))
        if value.is_numeric():
            return self._object(value.pyobject())
        head, operands = value.operator(), value.operands()
        if head is add_vararg:
            return _sum(map(self._symbolic, operands))
        if head is mul_vararg:
            return "*".join(map(self._symbolic, operands))
        if head is operator.pow and operands[1].is_numeric():
            exponent = self._symbolic(operands[1])
            if "/" not in exponent:
                return self._power(self._symbolic(operands[0]), operands[1].pyobject())
        raise _no_polynomial(value)
