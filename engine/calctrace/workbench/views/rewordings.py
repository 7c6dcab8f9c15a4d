"""The page's own words for messages that speak of what only a file or the command line has: keys, flags, formulas."""

from calctrace.translation import Message

_CHECK_INPUTS = Message("Check the inputs.")
# Each message of the engine's, whole, with the page's. A test checks that the engine still has it.
_PAIRS = (
    (Message("Narrow --between."), Message("Bring From and To closer together.")),
    (Message("Widen --between, or check the target."), Message("Move From and To further apart, or check the target.")),
    (Message("--between gives the same value twice"), Message("From and To are the same")),
    (
        Message(
            "Part of the span changes too fast for the scan to follow, and may hold other answers. Narrow --between."
        ),
        Message("Part of the span changes too fast, and may hold other answers."),
    ),
    (
        Message(
            "Several values meet the target: {listed}. The lowest is taken; narrow --between for another.", listed=""
        ),
        Message("Several values meet the target: {listed}. The lowest is taken.", listed=""),
    ),
    (Message("Use sweep to see each value."), Message("The Sweep tab shows each value.")),
    (Message('Add --over NAME=FROM:TO:STEP, or give the case a "sweep:".'), Message("Choose an input to vary.")),
    (
        Message('Give some, as in "t: {{value: 240, uncertainty: 2}}".'),
        Message("Give an input its uncertainty, under ⋯ at the end of its row."),
    ),
    (
        Message('Add steps under "measured:", as in "t_exit: {{value: 138, uncertainty: 2}}".'),
        Message("Choose a measured quantity, and give its value."),
    ),
    (
        Message('Give one standard deviation, as in "{name}: {{value: 138, uncertainty: 2}}".', name=""),
        Message("Give one standard deviation after its value."),
    ),
    (
        Message('Fill in this mapping and put it in the case, or give each as --map "COLUMN=INPUT [UNIT]".'),
        Message("Choose the input that each column gives."),
    ),
    (
        Message('Under "tables:" give "{table}:" its "rows:" or a CSV "file:".', table=""),
        Message("Fill it in under Tables."),
    ),
    (
        Message('the inputs fail the condition "{title}": {condition}', title="", condition=""),
        Message('the inputs fail the condition "{title}"', title=""),
    ),
    (Message("Check the inputs, or guard the formula with if(…)."), _CHECK_INPUTS),
    (Message('Check the inputs or add rows; a table is extrapolated only with "outside: extend".'), _CHECK_INPUTS),
    (Message('Check the inputs, widen the bracket, or raise "scan".'), _CHECK_INPUTS),
)
REWORDINGS = {engines.template: pages for engines, pages in _PAIRS}
# For a flag that an error names as its place.
FIELDS = {"--between": Message("From and To"), "--target": Message("Target"), "--for": Message("Inputs to find")}


def for_the_page(message: Message) -> Message:
    return REWORDINGS.get(message.template, message).with_arguments(message.arguments)
