"""From Python's arguments to the text and the options that the core reads, and back."""

import json
import operator
from collections.abc import Callable, Iterable, Mapping
from typing import Any, SupportsFloat, SupportsIndex

from . import _engine
from ._error import Error, refusal
from ._reading import Reading

Progress = Callable[[dict[str, Any]], object]

_LIMITS = (
    "text",
    "nesting",
    "variables",
    "degree",
    "terms",
    "digits",
    "milnor",
    "memory",
    "rounds",
)


def count(name: str, value: SupportsIndex | None, least: int = 0) -> int | None:
    if value is None:
        return None
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}.")
    if not least <= operator.index(value) < 2**32:
        raise ValueError(f"{name} must be from {least} to {2**32 - 1}.")
    return operator.index(value)


def switch(name: str, value: object) -> bool:
    """The text "False" is true, so nothing else will do."""
    if not isinstance(value, bool):
        raise TypeError(f"{name} must be True or False.")
    return value


def listed(name: str, values: Iterable[object]) -> list[object]:
    """A text would pass for the list of its characters, and a polynomial for its terms."""
    is_single = isinstance(values, str | Mapping) or hasattr(values, "monomials")
    if is_single or not isinstance(values, Iterable):
        raise TypeError(f"{name} must be a list.")
    return list(values)


class Question:
    def __init__(self, f: object) -> None:
        self.f = Reading(f)
        self.options: dict[str, Any] = {}
        self._letters = dict(self.f.letters)
        self._forms: list[Reading] = []

    def name(self, letter: object) -> str:
        if isinstance(letter, str):
            return letter
        reading = Reading(letter)
        if len(reading.letters) != 1 or str(letter) not in reading.letters:
            raise TypeError(f"Expected a name or a symbol, not {str(letter)[:60]}.")
        self._letters.update(reading.letters)
        return str(letter)

    def names(self, option: str, letters: Iterable[object]) -> list[str]:
        return [self.name(letter) for letter in listed(option, letters)]

    def forms(self, forms: Iterable[object]) -> list[str]:
        self._forms = [Reading(form) for form in listed("forms", forms)]
        return [form.text for form in self._forms]

    def place(
        self, local: bool, at: Iterable[object] | None, laurent: bool, generic: Iterable[object]
    ) -> None:
        """A point is a list, or maps each variable to its coordinate."""
        point = None
        if isinstance(at, Mapping):
            point = [f"{self.name(letter)}={_number(value)}" for letter, value in at.items()]
        elif at is not None:
            point = [_number(value) for value in listed("at", at)]
        is_local = switch("local", local) or point is not None
        self.options.update(
            local=local,
            at=point,
            laurent=switch("laurent", laurent) or (self.f.is_laurent and not is_local),
            generic=self.names("generic", generic),
        )

    def _variables(self) -> list[str] | None:
        """Those of an object: the letters of its ring that are no parameters."""
        if self.f.is_text:
            return None
        parameters = {
            *self.options["set"],
            *self.options.get("generic", ()),
            self.options.get("family"),
        }
        variables = [name for name in self.f.variables() if name not in parameters]
        for name in self.f.letters:
            if name not in parameters and name not in variables:
                raise refusal(
                    "syntax",
                    f"{name} is a letter of the coefficients, and has no value.",
                    f"Use --set={name}=2 or --generic={name}, or for periods --family={name}.",
                )
        return variables or None

    def ask(
        self,
        variables: Iterable[object] | None,
        values: Mapping[Any, object] | None,
        limits: Mapping[str, SupportsIndex] | None,
        threads: SupportsIndex | None,
        timeout: SupportsFloat | None,
        progress: Progress | None,
    ) -> tuple[str, dict[str, object]]:
        """The result's JSON, and the caller's own symbol for each of its letters."""
        options = self.options
        options["set"] = {self.name(letter): _number(v) for letter, v in (values or {}).items()}
        options["variables"] = (
            self._variables() if variables is None else self.names("variables", variables)
        )
        options["limits"] = {name: count(name, value) for name, value in (limits or {}).items()}
        for name in options["limits"].keys() - _LIMITS:
            raise ValueError(f"There is no limit {name!r}. Known: {', '.join(_LIMITS)}.")
        seconds = None if timeout is None else float(timeout)
        if seconds is not None and not seconds > 0:
            raise ValueError("timeout must be a positive number of seconds.")
        on_event = None if progress is None else lambda event: progress(json.loads(event))
        try:
            result = _engine.run(
                self.f.text, json.dumps(options), count("threads", threads, 1), seconds, on_event
            )
        except _engine.Refusal as refused:
            fields = json.loads(refused.args[0])
            if not (self._forms[fields["form"]] if "form" in fields else self.f).is_text:
                fields.pop("span", None)
            raise Error(fields) from None
        given = [*(options["variables"] or ()), *options.get("generic", ()), options.get("family")]
        return result, {
            _engine.spelling(name): self._letters.get(name, name) for name in given if name
        }


def _number(value: object) -> str:
    """It must not begin with a bracket, which would pass for that of a whole point."""
    reading = Reading(value)
    return reading.text if reading.is_text else f"1*{reading.text}"
