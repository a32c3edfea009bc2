import pytest
from hypothesis import given
from hypothesis import strategies as st

from zapiska.calc.rounding import column, exactly, round_down, round_up, rounded, split_number


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (0.000125, "1,25·10⁻⁴"),
        (3.309e-5, "3,309·10⁻⁵"),
        (2.5e7, "2,5·10⁷"),
        (0.0026834, "0,002683"),
        (-5, "−5"),
        (0, "0"),
        (2.0005, "2,001"),
        (999.96, "1000"),
        (560_963, "561\u00a0000"),
    ],
)
def test_a_number_is_printed_as_on_paper(number, text):
    assert str(rounded(number)) == text


def test_a_given_number_keeps_its_figures_unless_it_has_no_end():
    assert str(exactly(101325)) == "101\u00a0325"
    assert str(exactly(1 / 3600)) == "2,778·10⁻⁴"


def test_a_column_has_one_count_of_decimals():
    assert [str(cell) for cell in column([53, 51.3], exact=True)] == ["53,0", "51,3"]
    assert [str(cell) for cell in column([123.456, 7.731, -0.0001])] == ["123,46", "7,73", "0,00"]


def test_binary_noise_does_not_move_a_size_to_the_next_step():
    assert round_up(0.1 + 0.2, 0.1) == 0.3
    assert round_down(0.7 - 0.4, 0.1) == 0.3


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3,5 м", (3.5, "м")),
        ("12\u00a0500", (12500, "")),
        ("−2.8e-9", (-2.8e-9, "")),
        ("2,8·10⁻⁹ м²/с", (2.8e-9, "м²/с")),
    ],
)
def test_numbers_are_read_as_typed(text, expected):
    assert split_number(text) == expected


@given(st.floats(-1e12, 1e12).filter(lambda number: abs(number) > 1e-12))
def test_what_is_printed_reads_back_within_half_the_last_figure(number):
    assert split_number(str(rounded(number)))[0] == pytest.approx(number, rel=5.001e-4)
