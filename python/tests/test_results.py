"""Results are the command line's, with Python's types."""

import json
import pickle
import re
from fractions import Fraction
from pathlib import Path

import pytest

import brieskorn

ROOT = Path(__file__).parents[2]
GERM = "x^5+x^2*y^2+y^5"


def ask(case):
    """The call for the flags of a case."""
    function, options = brieskorn.good_basis, {"variables": case.get("variables")}
    for flag in case.get("flags", []):
        name, _, value = flag.removeprefix("--").partition("=")
        name = {"invariants": "invariants_only", "vars": "variables"}.get(name, name)
        if name in ("periods", "milnor"):
            function = getattr(brieskorn, name)
        elif name == "form":
            options.setdefault("forms", []).append(value)
        elif name == "set":
            options.setdefault("set", {}).update(pair.split("=") for pair in value.split(","))
        elif name in ("at", "generic", "variables"):
            options[name] = value.split(",")
        else:
            options[name.replace("-", "_")] = int(value) if value.isdigit() else value or True
    if "family" in options:
        function, options["form"] = brieskorn.periods, options.pop("forms", [None])[0]
    try:
        return function(case["input"], **options).to_dict()
    except brieskorn.Error as error:
        return {"error": error.to_dict()}


@pytest.mark.parametrize("name", sorted(p.name for p in (ROOT / "tests/corpus").glob("*.jsonl")))
def test_a_sample_of_each_corpus_file_equals_the_command_line(name, corpus, command_line):
    # The slowest cases have the highest budgets.
    cases = sorted(corpus(name), key=lambda case: case.get("budget", 0))
    for case in cases[: len(cases) * 2 // 3 : 1 + len(cases) // 10]:
        variables = ["--vars", ",".join(case["variables"])] if "variables" in case else []
        printed = command_line(case["input"], "--format=json", *variables, *case.get("flags", []))
        assert ask(case) == json.loads(printed), case["name"]


@pytest.mark.parametrize("format", ["text", "json", "latex", "singular", "sage", "macaulay2"])
def test_each_export(format, command_line):
    result = brieskorn.good_basis("x^4", potential=True)
    flags = ["--format", format, "--potential", "--shift", "--factorials"]
    assert result.export(format, shift=True, factorials=True) == command_line("x^4", *flags)


def test_every_key_of_the_json_is_a_field():
    results = [
        brieskorn.good_basis("x^2+y^3", at=[0, 0], potential=True, forms=["1"]),
        brieskorn.good_basis("x+1/x", laurent=True, operators=True, critical_values=True),
        brieskorn.good_basis("x^3+y^3+z^3+a*x*y*z", local=True, generic=["a"]),
        brieskorn.periods("x+1/x"),
        brieskorn.periods("x^2-a", family="a"),
        brieskorn.milnor("x^3+a", generic=["a"], local=True),
    ]
    for result in results:
        for key in result.to_dict():
            name = re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), key)
            assert getattr(result, name) is not None and name in dir(result)
        assert pickle.loads(pickle.dumps(result)) == result == brieskorn.load(result.to_dict())


def test_fields_are_typed_and_cannot_be_changed():
    germ = brieskorn.good_basis(GERM, local=True, forms=["x*y"])
    assert (germ.milnor_number, germ.spectrum[0], germ.tameness) == (11, Fraction(1, 2), None)
    assert germ.bernstein_roots[0] == (Fraction(-1, 2), 2)
    assert germ.forms[0].degree == 1 and germ.jordan_blocks[0].exponent == 0
    germ.to_dict()["spectrum"].clear()
    assert (
        len(germ.to_dict()["spectrum"]) == 11 and len({germ, brieskorn.load(germ.to_dict())}) == 1
    )
    for target, name in [(germ, "spectrum"), (germ, "other"), (germ.forms[0], "degree")]:
        with pytest.raises(AttributeError):
            setattr(target, name, None)


def test_numbers_may_pass_pythons_limit_on_digits():
    huge = Fraction(10**5000 + 1, 7**6000)
    result = brieskorn.good_basis("x^2+a", set={"a": huge})
    assert result.a0 == ((0, 0, huge),)
    assert result.to_sympy().a0[0, 0].q == huge.denominator
    assert len(repr(result)) + len(result._repr_markdown_()) < 1000


def test_saved_results_of_each_release_load():
    first = brieskorn.load((ROOT / "tests/released/result.json").read_text())
    assert first.setting == "polynomial" and len(first.basis) == first.milnor_number
    for line in (ROOT / "tests/released-85d17a5/results.jsonl").read_text().splitlines():
        assert "Milnor number" in brieskorn.load(json.loads(line)["result"])._repr_markdown_()


def test_a_refusal_has_its_kind_and_speaks_of_pythons_options():
    with pytest.raises(brieskorn.Error) as caught:
        brieskorn.good_basis("x+1/x")
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.kind == "not-polynomial" and "1/x" in "x+1/x"[error.span[0] - 2 : error.span[1]]
    assert "laurent=True" in str(error) and "--laurent" in error.to_dict()["suggestion"]
    with pytest.raises(brieskorn.Error, match=r'brieskorn.milnor\(\).*limits=\{"milnor": N\}'):
        brieskorn.good_basis("x^100+y^100")
    with pytest.raises(brieskorn.Error) as caught:
        brieskorn.good_basis("x^2*y+x")
    assert (caught.value.kind, caught.value.cycles_at_infinity) == ("not-tame", 1)


def test_notes_are_shown_in_pythons_words():
    result = brieskorn.good_basis(GERM)
    for shown in [repr(result), result._repr_markdown_(), result._repr_latex_()]:
        assert "The one at the origin" in shown and "--" not in shown
    assert "local=True" in result.notes[0] and "--local" in result.to_dict()["notes"][0]
    assert 'set={"a": 2}' in brieskorn.milnor("x^3+y^3+a*x*y+a^2").notes[0]


def test_a_large_result_stays_short():
    for result in [
        brieskorn.good_basis("x^21+y^22+x^9*y^10+x^3*y^5", pairing=True, critical_values=True),
        brieskorn.periods("x^7+1/x^6+x"),
        brieskorn.good_basis("x^3+y^5", potential=True),
    ]:
        assert len(result._repr_markdown_()) < 3000 and len(repr(result)) < 400


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"local": "False"}, TypeError),
        ({"forms": "x*y"}, TypeError),
        ({"proof": True}, TypeError),
        ({"order": 4.0}, TypeError),
        ({"threads": 0}, ValueError),
        ({"timeout": float("nan")}, ValueError),
        ({"limits": {"milnr": 1}}, ValueError),
        ({"at": [0.5]}, brieskorn.Error),
    ],
)
def test_malformed_options_are_refused(options, error):
    with pytest.raises(error):
        brieskorn.good_basis("x^3", **options)
