from fractions import Fraction

import pytest
import sympy
from sympy.abc import a, s, t, x, y

import brieskorn


def test_an_expression_is_read_by_its_structure():
    x2, x10, gamma, i = sympy.symbols("x2 x10 gamma I")
    result = brieskorn.milnor(x10**3 + x2**2 / 3 - (gamma + 1) ** 2 + i**2)
    assert result.variables == ("I", "gamma", "x2", "x10") and not result.notes
    assert brieskorn.good_basis((x**2 * y + x * y**2 + 1) / (x * y)).torus == ("x", "y")


def test_a_poly_gives_the_order_and_its_domain_the_letters():
    f = sympy.Poly(x**3 + a * x * y + y**3, y, x)
    assert brieskorn.milnor(f, generic=[a]).variables == ("y", "x")
    assert brieskorn.milnor(f, set={a: sympy.Rational(1, 2)}).polynomial == "y^3+x^3+1/2*y*x"
    with pytest.raises(brieskorn.Error, match='set={"a": 2} or generic=\\["a"\\]'):
        brieskorn.milnor(f)


def test_options_take_its_numbers_symbols_and_polynomials():
    half = sympy.Rational(-1, 2)
    for point in [[half, 0], {y: sympy.Integer(0), x: half}]:
        germ = brieskorn.good_basis(
            (x - half) ** 2 + y**3, at=point, forms=[y + 1], precision=sympy.Integer(5)
        )
        assert (germ.point, germ.precision, germ.forms[0].form) == ((Fraction(-1, 2), 0), 5, "y+1")
    legendre = brieskorn.periods(y**2 - x * (x - 1) * (x - a), family=a, form=sympy.Integer(1))
    assert legendre.to_sympy().picard_fuchs == [1, 8 * a - 4, 4 * a**2 - 4 * a]


@pytest.mark.parametrize(
    ("f", "cause"),
    [
        (x**3 + 0.5 * x, "floating-point"),
        (x**3 + sympy.sqrt(2) * x, "number field"),
        (sympy.Poly(x**3 + sympy.I * x, x), "number field"),
        (sympy.Poly(x**3 + x, modulus=5), "characteristic 5"),
        (sympy.sin(x), "no polynomial"),
        (x + sympy.Symbol("x", positive=True) ** 2, "Two different symbols"),
        (sympy.Symbol("x+y") ** 2, "name of a variable"),
    ],
)
def test_what_is_no_rational_polynomial_is_refused(f, cause):
    with pytest.raises(brieskorn.Error, match=cause) as caught:
        brieskorn.good_basis(f)
    assert caught.value.span is None


def test_a_result_comes_back_in_the_callers_symbols():
    u = sympy.Symbol("x_1", positive=True)
    f = u**4 / 4 - u
    found = brieskorn.good_basis(f, potential=True, critical_values=True, operators=True).to_sympy()
    assert found.polynomial == f and found.basis == [1, u, u**2]
    assert found.a0.charpoly(t).as_expr() == found.critical_values[0][0]
    assert found.a0.T * found.pairing == found.pairing * found.a0 and found.a1.trace() * 2 == 3
    flat = found.potential.coordinates
    assert sympy.hessian(found.potential.polynomial.diff(flat[0]), flat) == found.pairing
    assert found.forms[0].coordinates == [1, 0, 0] and found.form_pairing == sympy.zeros(1)


def test_the_bernstein_polynomial():
    found = brieskorn.good_basis(x**2 + y**3, local=True).to_sympy().bernstein_polynomial
    assert sympy.expand(36 * found - (s + 1) * (6 * s + 5) * (6 * s + 7)) == 0
