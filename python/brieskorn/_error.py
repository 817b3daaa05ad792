"""Refusals, and the core's advice in the words of this package."""

import copy
import json
import re
from collections.abc import Mapping
from typing import Any

_FUNCTIONS = {"periods", "milnor"}
_SWITCHES = {"local", "laurent", "operators", "pairing", "potential", "prove", "critical-values"}
_OPTION = re.compile(r"(?<!\S)--([a-z-]+)(?:=([\w=/-]+(?:,\w+)*))?")
_LIMIT = re.compile(r'--limit (\w+)=N on the command line, or with the option "limits"')


def _option(match: re.Match[str]) -> str:
    name, value = match[1], match[2]
    if name in _FUNCTIONS:
        return f"brieskorn.{name}()"
    if name == "invariants":
        return "invariants_only=True"
    if name in _SWITCHES:
        return f"{name.replace('-', '_')}=True"
    if value is None:
        return f"{name}="
    if name == "set":
        letter, _, number = value.partition("=")
        return f"set={json.dumps({letter: int(number) if number.isdigit() else number})}"
    if name == "generic":
        return f"generic={json.dumps(value.split(','))}"
    return f"{name}={value if value.isdigit() else json.dumps(value)}"


def reworded(text: str) -> str:
    """The core names the options of the command line."""
    text = _LIMIT.sub(r'limits={"\1": N}', text).replace("--timeout SECONDS", "timeout=SECONDS")
    return _OPTION.sub(_option, text)


class Error(Exception):
    """What could not be answered, and why."""

    kind: str
    """syntax, not-polynomial, not-isolated, not-tame, no-potential, limit, or internal: a bug."""
    message: str
    suggestion: str | None
    """What to try instead."""
    span: tuple[int, int] | None
    """The slice of the text that is at fault. An object of Sage or SymPy has none."""
    form: int | None
    """The index of the form in which the span lies, if it does not lie in f."""
    limit: str | None
    """The limit that was reached; "time" after a time-out."""
    notes: tuple[str, ...]
    milnor_number: int | None
    """For not-tame, as is the next."""
    cycles_at_infinity: int | None

    def __init__(self, fields: Mapping[str, Any]) -> None:
        super().__init__(dict(fields))
        suggestion, span = fields.get("suggestion"), fields.get("span")
        self.kind = fields["kind"]
        self.message = reworded(fields["message"])
        self.suggestion = suggestion and reworded(suggestion)
        self.span = span and (span["start"], span["end"])
        self.form = fields.get("form")
        self.limit = fields.get("limit")
        self.notes = tuple(map(reworded, fields.get("notes", ())))
        self.milnor_number = fields.get("milnorNumber")
        self.cycles_at_infinity = fields.get("cyclesAtInfinity")

    def to_dict(self) -> dict[str, Any]:
        """The value of "error" in the command line's JSON."""
        return dict(copy.deepcopy(self.args[0]))

    def __str__(self) -> str:
        return f"{self.message} {self.suggestion}" if self.suggestion else self.message

    def __repr__(self) -> str:
        return f"<brieskorn.Error {self.kind}: {self}>"


def refusal(kind: str, message: str, suggestion: str) -> Error:
    return Error({"kind": kind, "message": message, "suggestion": suggestion})
