"""A table with more columns than a line holds, as several tables."""

from collections.abc import Sequence


def column_groups(widths: Sequence[float], room: float) -> list[list[int]]:
    """The indices of the columns of each part. Every part starts with the first column, which names the rows."""
    groups = [[0]]
    for index in range(1, len(widths)):
        if len(groups[-1]) > 1 and sum(widths[member] for member in (*groups[-1], index)) > room:
            groups.append([0])
        groups[-1].append(index)
    return groups
