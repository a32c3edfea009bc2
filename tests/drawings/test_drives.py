import pytest

from zapiska.drawings import drives, impellers, shafting
from zapiska.drawings.pieces import assembled, block
from zapiska.drawings.shapes import geometry
from zapiska.drawings.stand import UprightDrive


def test_a_piece_hides_what_is_behind_it_and_carries_its_points():
    both = assembled(block(0, 0, 10, 10).marked(corner=(10, 0)), block(5, 2, 15, 8))
    assert sum(geometry(item).length for item in both.shape) == pytest.approx(40 + 16, abs=0.1)
    assert both.at((100, 0), 90).points["corner"] == pytest.approx((100, 10))
    assert both.mirrored().bounds == (-15, 0, 0, 10)


@pytest.mark.parametrize("kind", impellers.HEIGHTS)
def test_an_impeller_reaches_its_diameter_in_both_views(kind):
    for piece in (impellers.from_side(kind, 800, 50), impellers.from_above(kind, 800, 50)):
        assert piece.bounds[2] == pytest.approx(400, abs=0.5)


@pytest.mark.parametrize(("shaft", "frame"), [(25, 63), (25, 180), (130, 63), (200, 450)])
def test_seal_bearings_and_coupling_fit_inside_the_stand(shaft, frame):
    drive = UprightDrive(shaft, frame)
    length, flange = shafting.seal_size(shaft)
    assert flange < drive.mouth < drive.bolt_circle < drive.base
    assert length < drive.bearing_at
    assert shafting.coupling(shaft).bounds[3] < drive.neck / 2
    points = drive.section(100).points
    heights = [points[key][1] for key in ("seal", "bearing", "coupling", "gear", "motor")]
    assert heights == sorted(heights)


def test_a_horizontal_drive_stands_on_its_base():
    floor = pytest.approx(-drives.drive_height(70, 132))
    assert drives.horizontal_drive(70, 132).bounds[1] == floor
