"""Turns readings in order of time into rows, one for each time. Nothing is interpolated, or taken from the future."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calctrace.batch.faults import fault, worded_fault
from calctrace.batch.sorting import Table
from calctrace.batch.times import SECOND
from calctrace.evaluate.solving.arithmetic import Values
from calctrace.studies.cells import plain_numbers
from calctrace.studies.sheets.sheet import Cells, Chunk
from calctrace.translation import Message, joined


def aligned(
    tables: Iterable[tuple[Table, float]], inputs: Sequence[str], max_age: float, lack: bytes, count: int
) -> Iterator[Chunk]:
    """A reading has a time, a stamp, the number of its input, a value, and a `fault` or null.

    A row has a stamp and each input's value. `lack` says that an input has none; `max_age` is in seconds.
    """
    latest: list[Table] = []
    for table, done in tables:
        if not np.isfinite(table["time"][0].as_py()):
            yield _untimed(table, inputs)
            continue
        times, firsts = np.unique(table["time"].to_numpy(), return_index=True)
        stamps = table["stamp"].combine_chunks().take(firsts)
        table = pa.concat_tables([*latest, table]).combine_chunks()
        table = table.take(np.argsort(table["input"].to_numpy(), kind="stable"))
        reading_times, values = table["time"].to_numpy(), table["value"].combine_chunks()
        faults = _with_conflicts(table)
        ends = np.searchsorted(table["input"].to_numpy(), np.arange(len(inputs) + 1))
        for start in range(0, len(times), count):
            at = times[start : start + count]
            columns, faulty, lacks_readings = [stamps[start : start + count]], {}, False
            for name, first, end in zip(inputs, ends, ends[1:], strict=False):
                found = first + np.searchsorted(reading_times[first:end], at, "right") - 1
                absent = (found < first) | (at - reading_times[found] > np.round(max_age * SECOND))
                taken = pa.array(found, mask=absent)
                columns.append(values.take(taken).fill_null(""))
                input_faults = pc.if_else(absent, lack, faults.take(taken))
                if input_faults.null_count < len(input_faults):
                    faulty[name] = input_faults
                lacks_readings |= bool(absent.any())
            columns = [pa.concat_arrays([cells]) for cells in columns]
            yield Chunk(columns, _by_row(faulty), done=done, lacks_readings=lacks_readings)
        table = table.set_column(table.schema.get_field_index("fault"), "fault", faults)
        latest = [table.take(ends[1:][ends[1:] > ends[:-1]] - 1)]


def _by_row(faulty: dict[str, Cells]) -> dict[int, Message]:
    """From the faults of each input. Rows with the same faults share one message, which is made from the first."""
    if not faulty:
        return {}
    codes = [pc.dictionary_encode(faults).indices.fill_null(-1).cast(pa.string()) for faults in faulty.values()]
    combinations = pc.dictionary_encode(pc.binary_join_element_wise(*codes, ",")).indices.to_numpy()
    reasons = []
    for row in np.unique(combinations, return_index=True)[1].tolist():
        found = ((name, faults[row].as_py()) for name, faults in faulty.items())
        reasons.append(joined("; ", (worded_fault(name, packed) for name, packed in found if packed)))
    return {row: reasons[at] for row, at in enumerate(combinations.tolist()) if reasons[at]}


def _with_conflicts(table: Table) -> Cells:
    """The faults, with one more where an input's last reading at some time differs from another at that time."""
    times, inputs = table["time"].to_numpy(), table["input"].to_numpy()
    values, faults = table["value"].combine_chunks(), table["fault"].combine_chunks()
    repeats: Values = np.append((times[1:] == times[:-1]) & (inputs[1:] == inputs[:-1]), False)
    if not (at := np.flatnonzero(repeats)).size:
        return faults
    one, other, sound = values.take(at), values.take(at + 1), faults.is_null().to_numpy(zero_copy_only=False)
    same = pc.equal(one, other).to_numpy(zero_copy_only=False) | (plain_numbers(one) == plain_numbers(other))
    lasts, conflicts = np.flatnonzero(~repeats), np.zeros(len(times), bool)
    conflicts[lasts[np.searchsorted(lasts, at[~same | (sound[at] != sound[at + 1])])]] = True
    return pc.if_else(conflicts, fault("conflicting"), faults)


def _untimed(table: Table, inputs: Sequence[str]) -> Chunk:
    """A failed row for each reading whose time cannot be read."""
    stamps, values, numbers = (table[name].combine_chunks() for name in ("stamp", "value", "input"))
    columns = [pc.if_else(pc.equal(numbers, number), values, "") for number in range(len(inputs))]
    pairs = zip(numbers.to_pylist(), table["fault"].to_pylist(), strict=True)
    faults = {row: worded_fault(inputs[number], packed) for row, (number, packed) in enumerate(pairs)}
    return Chunk([stamps, *columns], faults, done=1.0)
