"""Which designs no other beats, and which few of them to show. Every measure is turned so that less is better."""

from itertools import combinations

import numpy as np

from mechwise.exploration.rows import NOISE, Flags, Indexes, Numbers

#: What the other measures count for beside the leading ones. It only breaks ties.
_TIE_WEIGHT = 0.02
#: The estimates cannot tell apart designs that differ by less than this share.
_ALIKE = 0.01


def unbeaten(scores: Numbers, kinds: Indexes | None = None) -> Flags:
    """A row is beaten by one of its kind that is nowhere worse and somewhere better."""
    kinds = np.zeros(len(scores), np.intp) if kinds is None else kinds
    stands = np.ones(len(scores), bool)
    for row in np.argsort(scores.sum(axis=1), kind="stable").tolist():
        if stands[row]:
            gain, slack = scores - scores[row], NOISE * abs(scores[row])
            stands &= ~((gain >= -slack).all(axis=1) & (gain > slack).any(axis=1) & (kinds == kinds[row]))
    return stands


def scaled(scores: Numbers) -> Numbers:
    """From 0 for the best value of each measure to 1 for its worst."""
    low, spread = scores.min(axis=0), np.ptp(scores, axis=0)
    found: Numbers = (scores - low) / np.where(spread > NOISE * abs(low), spread, np.inf)
    return found


def standings(scores: Numbers, groups: Indexes) -> Numbers:
    """Each row's best place within its group, by one measure, by two, or by all. The earlier measure wins a tie."""
    count = scores.shape[1]
    logs = np.sign(scores) * np.log1p(abs(scores) / (abs(scores).min(axis=0) + NOISE))
    leads = dict.fromkeys([*combinations(range(count), 1), tuple(range(count)), *combinations(range(count), 2)])
    best = np.full(len(scores), np.inf)
    for turn, leading in enumerate(leads):
        weights = np.where(np.isin(np.arange(count), leading), 1, _TIE_WEIGHT)
        order = np.lexsort((logs @ weights, groups))
        places = np.arange(len(order)) - groups[order].searchsorted(groups[order])
        best[order] = np.minimum(best[order], places + turn / len(leads))
    return best


def in_order_of_interest(scores: Numbers, kinds: Indexes, most: int) -> list[int]:
    """The best by each measure, then the best all round, and then whichever is farthest from all those before it.

    One that measures nearly the same as an earlier one of its kind is passed over.
    """
    points = scaled(scores)
    total = points.sum(axis=1)
    favourites = [int(np.argmin(column + 1e-6 * total)) for column in points.T]
    favourites.append(int(np.argmin((points**2).sum(axis=1))))
    order: list[int] = []
    nearest = np.full(len(scores), np.inf)
    while len(order) < most and nearest.max() >= 0:
        row = next((one for one in favourites if nearest[one] >= 0), int(np.argmax(nearest)))
        order.append(row)
        is_other_kind = kinds != kinds[row]
        nearest = np.minimum(nearest, abs(points - points[row]).sum(axis=1) + is_other_kind * points.shape[1])
        nearest[(abs(scores - scores[row]) <= _ALIKE * abs(scores[row])).all(axis=1) & ~is_other_kind] = -1
    return order
