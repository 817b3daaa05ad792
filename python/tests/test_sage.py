from fractions import Fraction

import pytest
import sage.all__sagemath_singular as sage
import sage.all__sagemath_symbolics as symbolics
from sage.all__sagemath_singular import GF, QQ, RR, ZZ, PolynomialRing

import brieskorn

y, x = PolynomialRing(QQ, "y,x").gens()


def test_a_ring_gives_the_variables_and_their_order():
    assert brieskorn.good_basis(x**3 + y**2 / 2).variables == ("y", "x")
    assert brieskorn.milnor(ZZ["x2"].gen() ** 5).polynomial == "x2^5"
    with pytest.raises(brieskorn.Error, match="y does not occur"):
        brieskorn.good_basis(x**3)


def test_a_laurent_polynomial_may_be_one_or_a_quotient_or_symbolic():
    rings = [
        sage.LaurentPolynomialRing(QQ, "x,y").gens(),
        QQ["x,y"].gens(),
        symbolics.SR.var("x y"),
    ]
    for u, v in rings:
        assert brieskorn.periods(u + v + 1 / (u * v)) == brieskorn.periods("x+y+1/(x*y)")
        assert brieskorn.good_basis(u + v + 1 / (u * v)).spectrum == (0, 1, 2)
    z = sage.LaurentPolynomialRing(QQ, "z").gen()
    assert brieskorn.good_basis(z + z**-2).to_sage().polynomial == z + z**-2


@pytest.mark.parametrize("base", [QQ["a"], QQ["a"].fraction_field(), QQ["a,b"]])
def test_the_letters_of_the_coefficients_are_parameters(base):
    a, (u, v) = base.gen(0), base["x,y"].gens()
    f = v**2 - u * (u - 1) * (u - a)
    assert brieskorn.periods(f, family=a) == brieskorn.periods("y^2-x*(x-1)*(x-a)", family="a")
    assert brieskorn.milnor(f, set={a: ZZ(1)}).tjurina_number == 1
    assert brieskorn.milnor(f, generic=[a]).tjurina_number == 0
    with pytest.raises(brieskorn.Error, match="a is a letter of the coefficients"):
        brieskorn.milnor(f)


def test_options_take_its_numbers_and_polynomials():
    options = {"forms": [x * y], "precision": ZZ(4), "threads": ZZ(1), "timeout": RR(60)}
    germ = brieskorn.good_basis((2 * x - 1) ** 2 + y**3, at=(ZZ(0), QQ((1, 2))), **options)
    assert (germ.point, germ.precision, germ.forms[0].form) == ((0, Fraction(1, 2)), 4, "y*x")


@pytest.mark.parametrize(
    ("f", "cause"),
    [
        (GF(7)["x"].gen() ** 3, "characteristic 7"),
        (RR["x"].gen() ** 3, "floating-point"),
        (sage.QuadraticField(2, "r")["x"].gen() ** 3, "number field"),
        (symbolics.SR.var("x") ** 3 + 0.5, "floating-point"),
        (symbolics.SR.var("x") ** QQ((1, 2)), "no polynomial"),
        (sage.PowerSeriesRing(QQ, "x").gen() ** 3, "Power Series"),
        (x / (x + y), "divi"),
    ],
)
def test_what_is_no_rational_polynomial_is_refused(f, cause):
    with pytest.raises(brieskorn.Error, match=cause):
        brieskorn.good_basis(f)


def test_a_result_has_real_polynomials_and_matrices():
    f = x**3 + y**4 + x * y
    found = brieskorn.good_basis(f, critical_values=True, potential=True, forms=[x]).to_sage()
    assert found.polynomial == f and found.polynomial.parent() is f.parent()
    product = sage.prod(factor**count for factor, count in found.critical_values)
    assert found.a0.charpoly("t") == product and found.pairing.is_symmetric()
    assert found.a1.diagonal() == found.spectrum and found.potential.polynomial.degree() == 13
    periods = brieskorn.periods(x + y + 1 / (x * y)).to_sage()
    t = periods.parameter
    assert periods.operator == [54 * t**3, 81 * t**3, 27 * t**3 - 1] and periods.series[3] == 6
