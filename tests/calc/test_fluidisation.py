import fluids
import pytest

from zapiska.calc import fluidisation as bed
from zapiska.calc.messages import DesignError
from zapiska.calc.quantity import GRAVITY, constant
from zapiska.calc.worksheet import Worksheet

RHO, MU, SOLID = 1.0, 2.1e-5, 2000
SIZES = [2e-5, 1e-4, 5e-4, 2e-3, 7e-3]


def given(number, unit=""):
    return constant("x", "величина", number, unit)


MEDIUM = bed.Medium(given(RHO, "kg/m^3"), given(MU, "Pa*s"), given(SOLID, "kg/m^3"))


def settling(size):
    return bed.terminal_velocity(Worksheet(), "t", MEDIUM, given(size, "m"), "ч", "частиц")


@pytest.mark.parametrize("size", SIZES)
def test_archimedes_and_terminal_velocity_agree_with_fluids(size):
    found = bed.archimedes(Worksheet(), "ar", MEDIUM, given(size, "m"))
    assert found.number == pytest.approx(fluids.Archimedes(size, RHO, SOLID, MU, 9.81))
    # Between the viscous and the inertial regime, the interpolation is a seventh off the standard drag curve.
    assert settling(size).si == pytest.approx(fluids.v_terminal(size, SOLID, RHO, MU), rel=0.15)


@pytest.mark.parametrize("size", SIZES)
def test_at_the_onset_the_ergun_pressure_drop_bears_the_bed(size):
    sheet, diameter = Worksheet(), given(size, "m")
    reynolds = sheet.compute("re", bed.ONSET_REYNOLDS, Ar=bed.archimedes(sheet, "ar", MEDIUM, diameter))
    onset = bed.velocity(sheet, "w", MEDIUM, diameter, reynolds).si
    weight = bed.BED_PRESSURE_DROP.evaluate({"g": 9.81, "h": 1, "rho": RHO, "rho_s": SOLID, "eps": 0.4})
    drop = fluids.Ergun(size, 0.4, onset, RHO, MU)
    assert 0.7 * weight < drop < 1.01 * weight  # Todes's sum of the two limits errs low between them


def test_newton_velocity_agrees_with_fluids_for_a_granule():
    operands = {"g": GRAVITY.number, "d": 3e-3, "rho": RHO, "rho_s": SOLID}
    assert bed.NEWTON_VELOCITY.evaluate(operands) == pytest.approx(fluids.v_terminal(3e-3, SOLID, RHO, MU), rel=0.1)


@pytest.mark.parametrize("size", [1e-6, *SIZES, 0.05])
def test_a_particle_is_just_entrained_at_its_terminal_velocity(size):
    assert bed.entrained_diameter(Worksheet(), MEDIUM, settling(size)).si == pytest.approx(size, rel=1e-6)


@pytest.mark.parametrize("archimedes", [1, 5e3, 5e6])
@pytest.mark.parametrize("voidage", [0.45, 0.7, 0.95])
def test_the_two_forms_of_the_expansion_law_agree(archimedes, voidage):
    reynolds = bed.BED_REYNOLDS.evaluate({"Ar": archimedes, "eps": voidage})
    assert bed.VOIDAGE.evaluate({"Re": reynolds, "Ar": archimedes}) == pytest.approx(voidage, rel=0.07)


def test_floating_particles_are_refused():
    with pytest.raises(DesignError, match="do not settle"):
        bed.Medium(given(2, "kg/m^3"), given(MU, "Pa*s"), given(1, "kg/m^3"))
