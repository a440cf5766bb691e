"""What matters most in a record that is too long for a screen."""

from collections import Counter
from collections.abc import Sequence

from mechwise.engine.record import Conclusion, Location, Record, Step, location_text
from mechwise.text import Text, say

MOST_NOTES = 7


def main_notes(record: Record) -> list[Conclusion]:
    """The task's own topic is always heard, and the topics below it if they have little to say."""
    notes = list({str(note.text): note for note in record.conclusions}.values())
    if len(notes) <= MOST_NOTES:
        return notes
    return [note for note in notes if note.text.topic == record.topic or not note.location]


def by_reach(record: Record, steps: Sequence[Step]) -> list[Step]:
    """Those first that most of the results and main checks rest on."""
    results: list[tuple[str, ...]] = [(name,) for name in record.summarised]
    results += [check.inputs for check in record.checks if check.rule.is_main]
    reached = dict.fromkeys(record.facts, 0)
    for bit, names in enumerate(results):
        for name in reached.keys() & names:
            reached[name] |= 1 << bit
    # A fact comes after all that it is made from.
    for step in reversed(record.facts.values()):
        for source in reached.keys() & step.inputs:
            reached[source] |= reached[step.name]
    return sorted(steps, key=lambda step: -reached[step.name].bit_count())


def labels_apart(record: Record, steps: Sequence[Step], depth: int = 0) -> list[Text]:
    """Each step's label, with its place below `depth` parts wherever a label of that place is repeated."""
    places = [place_of(record, step.name.rpartition(".")[0], step.about.location, depth) for step in steps]
    counts = Counter(step.about.label for step in steps)
    unclear = {str(place) for step, place in zip(steps, places, strict=True) if counts[step.about.label] > 1}
    return [
        say("{label} ({place})", label=step.about.label, place=place)
        if place and str(place) in unclear
        else step.about.label
        for step, place in zip(steps, places, strict=True)
    ]


def place_of(record: Record, part: str, location: Location, depth: int = 0) -> Text:
    """A part that is labelled by its bare name takes the label of its own option of that name, if it has one."""
    if location and (last := location[-1][0]).template == part.rpartition(".")[2]:
        own = (step for name, step in record.facts.items() if name.rpartition(".")[0] == part)
        named = next((step.amount.value for step in own if step.value == last.template), last)
        location = (*location[:-1], (named if isinstance(named, Text) else last, location[-1][1]))
    return location_text(location[depth:])
