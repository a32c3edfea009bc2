import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from zapiska.calc.expression import parse
from zapiska.calc.rounding import rounded
from zapiska.note import mathtree as m
from zapiska.note.linebreak import break_lines
from zapiska.note.mathparse import parse_math
from zapiska.note.measure import width
from zapiska.note.typeset import typeset

from support import calculator

_PYTHON = str.maketrans(
    {"·": "*", "×": "*", "−": "-", ",": ".", "{": "(", "}": ")", "\u00a0": None, "^": "**", "√": "sqrt"}
)


def tree(text, **numbers):
    operands = {name: m.symbol(name) for name in "abcwlv"} | {name: m.number(rounded(n)) for name, n in numbers.items()}
    return typeset(parse(text), operands)


def read_off(printed):
    """What a reader makes of a printed line, by the ordinary rules of precedence."""
    return calculator(printed.translate(_PYTHON))


@pytest.mark.parametrize(
    ("text", "numbers", "printed"),
    [
        ("a - b", {"a": 20, "b": -5}, "20−(−5)"),
        ("a**2", {"a": -3}, "(−3)^{2}"),
        ("a**2", {"a": 2e-5}, "(2·10^{−5})^{2}"),
        ("a * b", {"a": 2, "b": -3.309e-5}, "2·(−3,309·10^{−5})"),
        ("2 * (a**2 + b)", {}, "2·(a^{2}+b)"),
        ("a / (b * c)", {}, "(a)/(b·c)"),
        ("-sqrt(a) / 2", {}, "−(√(a))/(2)"),
        ("3**-2", {}, "3^{−2}"),
        ("1 / a", {}, "(1)/(a)"),
        ("w * l / v", {}, "(w·l)/(v)"),
        ("sqrt(w / (l * v))", {}, "√((w)/(l·v))"),
        ("a - (b - c)", {}, "a−(b−c)"),
        ("a**(1 / (b * c))", {}, "a^{1/(b·c)}"),
        ("log10(a) * tan(radians(b))", {"b": 30}, "lg\u2009a·tg\u200930°"),
    ],
)
def test_order_and_brackets(text, numbers, printed):
    assert m.plain(tree(text, **numbers)) == printed


def test_only_a_lone_latin_letter_is_italic():
    assert m.symbol("l_к") == m.Script(m.Atom("l", italic=True), m.Atom("к"))
    assert m.symbol("Re") == m.Atom("Re")


EXPRESSIONS = st.recursive(
    st.sampled_from("abc"),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("({}**2)".format, inner)
        | st.builds("(-{})".format, inner)
    ),
    max_leaves=12,
)


@given(EXPRESSIONS, st.sampled_from([14, 25, 1000]))
def test_what_is_printed_means_what_was_written_however_it_is_broken(text, limit):
    numbers = {"a": -3.5, "b": 2.5e-5, "c": 17000}
    try:
        expected = eval(text, dict(numbers))
    except ZeroDivisionError:
        assume(False)
    lines = [m.plain(line) for line in break_lines(tree(text, **numbers), limit)]
    assert read_off(lines[0] + "".join(line[1:] for line in lines[1:])) == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("text", ["{}", "sqrt({})", "({}) / (a + b)", "({})**0.25"])
def test_a_long_correlation_is_broken_at_a_repeated_sign_within_the_line(text):
    factors = " * ".join(["a**0.33", "b**0.43", "(a + b)**0.25"] * 2)
    lines = break_lines(tree(text.format(factors), a=123456, b=1.234e-5), 25)
    assert len(lines) > 1
    assert all(width(line) <= 25 for line in lines)
    assert [m.plain(line)[-1] for line in lines[:-1]] == [m.plain(line)[0] for line in lines[1:]]


@pytest.mark.parametrize(
    ("latex", "printed"),
    [
        (r"\frac{\Delta t_{ср}}{2} \le 0{,}5", "(Δt_{ср})/(2)≤0,5"),
        (r"\sqrt[3]{x} \cdot \left(a - b\right)^2", "3√(x)·(a−b)^{2}"),
        (r"-\alpha_1^{-2} + \text{кг/м}", "−α_{1}^{−2}+кг/м"),
    ],
)
def test_latex_notation_is_read(latex, printed):
    assert m.plain(parse_math(latex)) == printed


@pytest.mark.parametrize("latex", [r"\input{secret}", r"\write18{ls}", r"\frac{a}", "a}", "{" * 500])
def test_anything_else_is_refused(latex):
    with pytest.raises(ValueError, match=r"\w"):
        parse_math(latex)
