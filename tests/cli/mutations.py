"""Random damage to a file, of the kinds that get past the first checks of its reader."""

import json
import re

from tests.cli.input_files import members_of, zipped

VALUES = (
    None,
    True,
    "",
    "nan",
    "-inf",
    "é\0<",
    -1,
    0,
    0.5,
    1e-300,
    1e8,
    1e300,
    2**63,
    10**400,
    [],
    {},
    [[]],
    [[0, 0]],
)
WORDS = (
    b"",
    b"0",
    b"-1",
    b"nan",
    b"1e999",
    b"1e-300",
    b"99999",
    b"1e9",
    b"x",
    b'"',
    b"\xff",
    b"\n",
    b"9" * 5000,
)


def mutated(random, extension, data):
    """`random` is a `random.Random`."""
    for _ in range(random.choice((1, 1, 2, 4))):
        if random.random() < 0.15:
            return _bytes(random, data)
        data = _contents(random, extension, data)
    return data


def _contents(random, extension, data):
    if extension in (".nest", ".xlsx"):
        members = members_of(data)
        name = (
            "job.json"
            if extension == ".nest"
            else random.choice([*members, *["xl/worksheets/sheet1.xml"] * 9])
        )
        return zipped(members | {name: (_json if extension == ".nest" else _words)(random, members[name])})
    if extension == ".json":
        return _json(random, data)
    return (
        _words(random, data)
        if extension in (".dxf", ".svg", ".pdf", ".plt", ".csv")
        else _bytes(random, data)
    )


def _json(random, data):
    content = json.loads(data)
    holder, key = random.choice(list(_places(content)))
    chance = random.random()
    if chance < 0.1:
        del holder[key]
    elif chance < 0.2 and isinstance(holder, list):
        holder.append(holder[key])
    elif chance < 0.5 and isinstance(holder[key], float):
        holder[key] *= random.choice((-1, 0, 1e-9, 3, 1e6))
    else:
        holder[key] = random.choice(VALUES)
    return json.dumps(content).encode()


def _places(holder):
    for key in holder if isinstance(holder, dict) else range(len(holder)):
        yield holder, key
        if isinstance(holder[key], dict | list):
            yield from _places(holder[key])


def _words(random, data):
    parts = re.split(rb"(-?[\d.]+|[A-Za-z]+)", data)
    if len(parts) > 1:
        words = range(1, len(parts), 2)
        parts[random.choice(words)] = random.choice(
            (*WORDS, *(parts[random.choice(words)] for _ in range(5)))
        )
    return b"".join(parts)


def _bytes(random, data):
    # Headers are at the start, and a zip's at the end.
    start = random.choice(
        (random.randint(0, 200), random.randint(0, len(data)), max(0, len(data) - random.randint(0, 200)))
    )
    length = random.choice((1, 1, 2, 4, 50))
    return (
        data[:start] + random.choice((random.randbytes(length), bytes(length), b"")) + data[start + length :]
    )
