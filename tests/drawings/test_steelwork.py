"""Channels and stands."""

import pytest
import shapely

from zapiska.calc.steelwork import CHANNELS, stand_for
from zapiska.drawings import steelwork


def test_a_channel_weighs_what_the_mill_tables_say():
    per_metre = {channel.height: channel.mass(1000) for channel in CHANNELS}
    assert [per_metre[height] for height in (100, 200, 300)] == pytest.approx([8.59, 18.4, 31.8], rel=0.02)


def test_a_stand_is_drawn_to_its_sizes_with_its_holes_in_its_feet():
    stand = stand_for(6000, 1500, 1200, 4000)
    assert stand.legs == 8
    reach = (6000 + stand.foot) / 2
    assert steelwork.stand_side(stand, 100, -200).bounds == pytest.approx((100 - reach, -200, 100 + reach, 1000))
    holes = steelwork.anchor_holes(stand)
    assert len(set(holes)) == 16
    assert steelwork.stand_plan(stand).cover.buffer(-stand.hole / 2).contains(shapely.MultiPoint(holes))
