import pint
import pytest

from zapiska.calc import units

STANDARD = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("typed", "standard", "si"),
    [
        ("т/сут", "tonne/day", "kg/s"),
        ("м³/ч", "m**3/hour", "m^3/s"),
        ("кгс/см2", "kgf/cm**2", "Pa"),
        ("MPa", "MPa", "Pa"),
        ("мм рт. ст.", "torr", "Pa"),
        ("об/мин", "1/minute", "1/s"),
        ("мПа·с", "mPa*s", "Pa*s"),
        ("мг/л", "mg/l", "kg/m^3"),
        ("Вт/м²·К", "W/(m**2*K)", "W/(m^2*K)"),
        ("кДж/(кг·°C)", "kJ/(kg*K)", "J/(kg*K)"),
        ("ат", "technical_atmosphere", "Pa"),
        ("ККАЛ/Ч", "international_calorie*1000/hour", "W"),
    ],
)
def test_a_typed_unit_has_the_size_that_pints_own_tables_give(typed, standard, si):
    assert units.convert(1, units.read_unit(typed), si) == pytest.approx(STANDARD(standard).to(si).magnitude)


@pytest.mark.parametrize("typed", ["°C", "°С", "℃", "C"])
def test_zero_celsius_is_a_temperature(typed):
    assert units.convert(0, units.read_unit(typed), "K") == 273.15


@pytest.mark.parametrize("typed", ["фунт", "мпа", "m^9^9^9", "m/", "((m)", ""])
def test_an_unknown_or_ambiguous_unit_is_refused(typed):
    with pytest.raises(ValueError, match="unknown unit"):
        units.read_unit(typed)


def test_labels_and_coherent_units():
    assert [units.label(unit) for unit in ("W/(m^2*K)", "1/s", "degC")] == ["Вт/(м²·К)", "с⁻¹", "°C"]
    assert [units.coherent(unit) for unit in ("kJ/(kg*h)", "degC", "percent")] == ["J/(kg*s)", "K", ""]
