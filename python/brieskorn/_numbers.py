"""Integers and rationals to and from text. Decimal has no limit on digits, as int and str have."""

from decimal import Decimal
from fractions import Fraction


def rational(text: str) -> Fraction:
    above, _, below = text.partition("/")
    return Fraction(int(Decimal(above)), int(Decimal(below or "1")))


def rational_text(numerator: int, denominator: int = 1) -> str:
    text = str(Decimal(numerator))
    return text if denominator == 1 else f"{text}/{Decimal(denominator)}"
