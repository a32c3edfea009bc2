"""Routing lines on a grid at right angles: round obstacles, never along each other, with few bends and crossings."""

import heapq
from collections.abc import Iterable
from itertools import pairwise

Cell = tuple[int, int]
_BEND, _CROSSING, _CROWDING = 6, 9, 0.6
_STEPS = ((1, 0), (0, 1), (-1, 0), (0, -1))


class Router:
    def __init__(self, low: Cell, high: Cell) -> None:
        self.low, self.high = low, high
        self.blocked: set[Cell] = set()
        self._across: dict[Cell, bool] = {}  # cells with a line through them: whether it is horizontal

    def free(self, cell: Cell) -> bool:
        return cell not in self.blocked and cell not in self._across

    def occupy(self, path: list[Cell]) -> None:
        """Another line may cross this one, but not at its ends, bends or an earlier crossing."""
        for before, cell, after in zip(path, path[1:], path[2:], strict=False):
            if cell in self._across or (before[0] != after[0] and before[1] != after[1]):
                self.blocked.add(cell)
            self._across[cell] = before[1] == after[1]
        self.blocked.update((path[0], path[-1]))

    def route(self, start: Cell, leaving: Cell, end: Cell, arriving: Cell) -> list[Cell]:
        """Every cell from start to end, given the directions of travel at the two."""
        queue: list[tuple[float, float, Cell, Cell]] = [(0, 0, start, leaving)]
        came: dict[tuple[Cell, Cell], tuple[float, tuple[Cell, Cell] | None]] = {(start, leaving): (0, None)}
        while queue:
            _, cost, cell, direction = heapq.heappop(queue)
            if cell == end:
                return self._path(came, (cell, direction))
            if cost > came[cell, direction][0]:
                continue
            for step, to, price in self._moves(cell, direction, end):
                total = cost + price + _BEND * (to == end and step != arriving)
                if total < came.get((to, step), (1e18, None))[0]:
                    came[to, step] = (total, (cell, direction))
                    left = abs(end[0] - to[0]) + abs(end[1] - to[1]) + _BEND * (end[0] != to[0] and end[1] != to[1])
                    heapq.heappush(queue, (total + left, total, to, step))
        raise ValueError(f"no way for a line from {start} to {end}: move the equipment apart")

    def _moves(self, cell: Cell, direction: Cell, end: Cell) -> Iterable[tuple[Cell, Cell, float]]:
        for step in _STEPS:
            to, horizontal = (cell[0] + step[0], cell[1] + step[1]), step[1] == 0
            if step == (-direction[0], -direction[1]) or (step != direction and cell in self._across):
                continue
            inside = self.low[0] <= to[0] <= self.high[0] and self.low[1] <= to[1] <= self.high[1]
            if to == end or (inside and to not in self.blocked and self._across.get(to) != horizontal):
                beside = sum(
                    self._across.get((to[0] + side * step[1], to[1] + side * step[0])) == horizontal
                    for side in (-2, -1, 1, 2)
                )
                yield step, to, 1 + _BEND * (step != direction) + _CROSSING * (to in self._across) + _CROWDING * beside

    @staticmethod
    def _path(
        came: dict[tuple[Cell, Cell], tuple[float, tuple[Cell, Cell] | None]], last: tuple[Cell, Cell]
    ) -> list[Cell]:
        path = [last]
        while before := came[path[-1]][1]:
            path.append(before)
        return [cell for cell, _ in reversed(path)]


def straight_runs(path: list[Cell]) -> list[list[Cell]]:
    runs = [[path[0]]]
    for before, cell in pairwise(path):
        if runs[-1][0][0] != cell[0] and runs[-1][0][1] != cell[1]:
            runs.append([before])
        runs[-1].append(cell)
    return runs
