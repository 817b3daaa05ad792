"""Reads the JSON of a result into the types that its class declares."""

import dataclasses
import re
import types
from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from typing import Any, get_args, get_origin, get_type_hints

from ._numbers import rational


@cache
def declared(cls: type) -> dict[str, tuple[str, Any]]:
    """The public fields, each with its key in JSON and its type."""
    hints = get_type_hints(cls).items()
    camel = re.compile("_(.)")
    return {n: (camel.sub(lambda m: m[1].upper(), n), t) for n, t in hints if n[0] != "_"}


def convert(kind: Any, value: Any) -> Any:
    """An absent list is empty, unless it may be None."""
    arguments = get_args(kind)
    if get_origin(kind) is types.UnionType:
        return None if value is None else convert(arguments[0], value)
    if get_origin(kind) is tuple:
        if arguments[-1] is Ellipsis:
            return tuple(convert(arguments[0], item) for item in value or ())
        return tuple(map(convert, arguments, value))
    if kind is Fraction:
        return rational(value)
    if dataclasses.is_dataclass(kind) or hasattr(kind, "_fields"):
        keys, kinds = zip(*declared(kind).values(), strict=True)
        items = map(value.get, keys) if isinstance(value, Mapping) else value
        return kind(*map(convert, kinds, items))
    return value
