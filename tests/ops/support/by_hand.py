"""The vectors and matrices of solvers: their arithmetic, and how a student types them."""
import math
import re
from fractions import Fraction

from solving import typed

WORDS = "zero one two three four five six seven eight nine ten".split()


def places_in(text):
    """The decimal places that results are asked to, or None for exact ones."""
    found = re.search(r"round [a-z ]+ to (two|three)|to (two|three) decimal", text)
    return found and WORDS.index(found[1] or found[2])


def kept(value, text):
    """A value in the working, rounded if the statement says so."""
    return Fraction(typed(value, 4)) if "Work to four" in text else value


def decimal(value):
    """A number or point that ends in decimals, in full."""
    if isinstance(value, tuple):
        return typed(tuple(map(decimal, value)))
    return f"{float(value):.15g}"


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def cross(a, b):
    return tuple(a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3))


def mix(weights, vectors):
    return tuple(dot(weights, column) for column in zip(*vectors))


def minus(a, b):
    return mix((1, -1), (a, b))


def length(a):
    """Exact where the root is whole."""
    root = math.sqrt(dot(a, a))
    return Fraction(root) if root.is_integer() else root


def unit(a):
    return tuple(x / length(a) for x in a)


def cos_sin(degrees, text=""):
    values = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [round(each) if degrees % 90 == 0 else kept(each, text) for each in values]


def product(first, *others, text=""):
    for other in others:
        first = [tuple(kept(each, text) for each in mix(row, other)) for row in first]
    return first


def diagonal(*values):
    return [[x if i == j else 0 for j in range(len(values))] for i, x in enumerate(values)]


def affine(rows, shift=(0, 0, 0)):
    return [*([*row, x] for row, x in zip(rows, shift)), [0] * len(rows) + [1]]


def rotation(axis, degrees, text=""):
    """About x, y or z, anticlockwise as seen from its positive end."""
    rows, i = diagonal(1, 1, 1), "xyz".index(axis)
    c, s = cos_sin(degrees, text)
    rows[i - 2][i - 2], rows[i - 2][i - 1], rows[i - 1][i - 2], rows[i - 1][i - 1] = c, -s, s, c
    return rows


def image(matrix, point):
    *coordinates, w = (dot(row, (*point, 1)) for row in matrix)
    return tuple(each / w for each in coordinates)


def images(matrix, shape, places, choose):
    form, gap = choose("{}' = {}", "{}'{}"), choose(", ", "\n")
    moved = (typed(image(matrix, each), places) for each in shape)
    return gap.join(form.format(*each) for each in zip("ABCD", moved))


def typed_matrix(rows, places, choose):
    form, gap = choose(("[{}]", " "), ("({})", ", "), ("[{}]", ", "), ("{}", " "), ("{}", ", "))
    return "\n".join(form.format(gap.join(typed(x, places) for x in row)) for row in rows)


def sum_of(terms):
    """Such as 2x - y + 3, from each term's whole factor and its letters."""
    text = "".join(f"{int(factor):+}{letters}" for factor, letters in terms if factor)
    text = re.sub(r"(?<=[+-])1(?=[a-z])", "", text).lstrip("+")
    return re.sub(r"(?<=.)([+-])", r" \1 ", text)


def reply(text, choose, *parts):
    """Each part is (name, value). It gets its letter, its name or both."""
    forms = ["{name}{value}"]
    if "(a)" in text:
        forms += ["{letter} {value}", "{letter} {name}{value}"]
    elif len(parts) == 1:
        forms += ["{value}"]
    form, lines = choose(*forms), []
    for letter, (name, value) in zip("abcd", parts):
        value = f"\n{value}" if "\n" in value else value
        lines.append(form.format(letter=f"({letter})", name=name and f"{name} = ", value=value))
    return "\n".join(lines)
