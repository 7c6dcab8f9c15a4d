"""The matrix of a case's correlations, refused where no real errors could have it."""

import itertools
from collections.abc import Sequence

import numpy as np

from calctrace.errors import InputError
from calctrace.functions.numeric import Values
from calctrace.notation.names import suggestion
from calctrace.read.correlations import Correlation
from calctrace.read.yaml_tree import Scalar
from calctrace.translation import Message, Text

_ROUNDING = 1e-12


def stated_pairs(stated: Sequence[Correlation], names: Sequence[str]) -> dict[tuple[str, str], tuple[float, Text]]:
    """The coefficient and note of each pair of `names`, in their order. A case overrides the one that it extends."""
    pairs: dict[tuple[str, str], tuple[float, Text]] = {}
    sources: dict[tuple[str, str], Scalar] = {}
    for correlation in stated:
        for name in correlation.names:
            if name.text not in names:
                cause = Message("{name} has no uncertainty in this case, so it cannot be correlated", name=name.text)
                raise InputError(
                    cause,
                    Message("Give it one, or remove it here. {suggestion}", suggestion=suggestion(name.text, names)),
                    name.place,
                )
        for one, other in itertools.combinations(correlation.names, 2):
            first, second = sorted((one.text, other.text), key=names.index)
            if first == second:
                raise InputError(
                    Message("{name} is paired with itself", name=first), Message("Name it once."), other.place
                )
            if (earlier := sources.get((first, second))) and earlier.place.file == other.place.file:
                cause = Message("the correlation of {first} and {second} is given twice", first=first, second=second)
                raise InputError(cause, Message("Keep one of them."), other.place)
            pairs[first, second], sources[first, second] = (correlation.coefficient, correlation.note), other
    return pairs


def correlation_matrix(stated: Sequence[Correlation], names: Sequence[str]) -> Values:
    matrix, index = np.eye(len(names)), {name: i for i, name in enumerate(names)}
    for (first, second), (coefficient, _) in stated_pairs(stated, names).items():
        matrix[index[first], index[second]] = matrix[index[second], index[first]] = coefficient
    variances, mixes = np.linalg.eigh(matrix)
    if variances[0] < -_ROUNDING * len(names):
        involved = [name for name, weight in zip(names, mixes[:, 0], strict=True) if abs(weight) > 1e-6]
        place = next(
            name.place for correlation in reversed(stated) for name in correlation.names if name.text in involved
        )
        raise InputError(
            Message(
                "the correlations between {names} are impossible together: some sum of them would have a negative "
                "variance",
                names=", ".join(involved[:12]),
            ),
            Message(
                "Check the coefficients. A pair that is not listed counts as 0, so state each pair with a common cause."
            ),
            place,
        )
    return matrix
