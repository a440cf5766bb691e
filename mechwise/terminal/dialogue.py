"""`ask`: the questions of an interview, at a terminal or on plain lines."""

import re

from mechwise import api
from mechwise.engine import explain
from mechwise.engine.interview import THE_REST, Interview, Prompt
from mechwise.errors import InvalidInputError
from mechwise.language import unit_name
from mechwise.store import Store
from mechwise.terminal.prompts import COMMON_WORDS, read_line
from mechwise.terminal.reasons import print_explanation
from mechwise.terminal.screen import Screen, styled
from mechwise.text import Amount, joined, say

HELP = (
    ("Enter", say("accept the recommendation")),
    (say("a value"), say("in any unit, such as 4,5 kN; or an option, by its name or its letter")),
    ("why", say("why this is asked; `why FACT` explains any fact so far")),
    ("back", say("take back the last answer")),
    ("FACT=VALUE", say("change an earlier answer, or give any other fact; `answers` lists them")),
    ("rest", say("take the recommendations for all the rest")),
    ("quit", say("stop; every answer is already saved")),
)
WORDS = COMMON_WORDS | {
    "?": "why", "почему": "why", "nega": "why", "<": "back", "назад": "back", "orqaga": "back",
    "!": "rest", "auto": "rest", "остальное": "rest", "qolgani": "rest", "ответы": "answers", "javoblar": "answers",
}  # fmt: skip
#: Without q, which quits.
LETTERS = "abcdefghijklmnoprstuvwxyz"


class Dialogue:
    def __init__(self, screen: Screen, interview: Interview, store: Store, run_id: str = "") -> None:
        self.screen, self.interview, self.store, self.run_id = screen, interview, store, run_id

    def hold(self) -> bool:
        """Whether it came to its end. Each answer is saved before the next question shows."""
        self._save()
        self.screen.line(
            say("Run {id}. Enter accepts a recommendation. Also: why, back, rest, quit, help.", id=self.run_id), "dim"
        )
        while (prompt := self.interview.next_prompt()) or self.interview.record.status == "infeasible":
            self._show(prompt)
            if not self._take_answer(prompt):
                return prompt is None
            self._save()
        return True

    def _save(self) -> None:
        self.run_id = self.store.save(self.interview.start, self.interview.record, self.interview.answers, self.run_id)

    def _show(self, prompt: Prompt | None) -> None:
        screen = self.screen
        screen.line()
        if prompt is None:
            screen.line(self.interview.record.error, "red")
            screen.line(say("Type back, FACT=VALUE or quit."))
            return
        about, step = prompt.about, prompt.recommended
        screen.line(f"{about.ask} [{prompt.fact}{', ' + unit_name(about.unit) if about.unit else ''}]", "bold")
        rejected = {option.value: option.because for option in step.rejected} if step else {}
        rows = [
            (letter + ")", about.amount(option), styled(rejected.get(option, ""), "dim"))
            for letter, option in zip(LETTERS, prompt.options or prompt.members, strict=False)
        ]
        screen.table(rows)
        if prompt.members:
            screen.line(say("Several may be typed, with commas between them."), "dim", indent=2)
        if step and step.rule:
            low, high = step.range or (0, 0)
            span = say("Range: {low} to {high}.", low=low, high=Amount(high, about.unit)) if low != high else None
            recommended = say("Recommended: {value}.", value=step.amount)
            screen.line(joined([recommended, span, step.rule.because]), "green", indent=2)

    def _take_answer(self, prompt: Prompt | None) -> bool:
        """Reads lines until one changes the answers. False if the person leaves instead."""
        names = [one for one in prompt.options or prompt.members if isinstance(one, str)] if prompt else []
        while (line := read_line(self.screen, [*names, "why", "back", "rest", "quit", "help", "answers"])) is not None:
            word, _, rest = line.partition(" ")
            word = WORDS.get(word.lower(), word.lower())
            if word == "quit":
                return False
            try:
                if not self._inform(word, rest.strip(), prompt):
                    self._change(word, line, prompt)
                    return True
            except InvalidInputError as error:
                self.screen.line(error, "red", indent=2)
        return False

    def _inform(self, word: str, rest: str, prompt: Prompt | None) -> bool:
        screen, interview = self.screen, self.interview
        if word == "help":
            screen.table(HELP)
        elif word == "answers":
            screen.table((fact, text or say("as recommended")) for fact, text in interview.answers if fact != THE_REST)
        elif word == "why" and rest:
            print_explanation(screen, api.why(interview.record, rest), indent=2)
        elif word == "why":
            screen.line(prompt.purpose if prompt else interview.record.error, indent=2)
            if prompt and prompt.recommended:
                print_explanation(screen, explain.why(interview.record, prompt.fact), indent=2)
        return word in ("help", "answers", "why")

    def _change(self, word: str, line: str, prompt: Prompt | None) -> None:
        interview = self.interview
        if word == "back":
            if not interview.back():
                raise InvalidInputError("There is no answer to take back.")
        elif word == "rest":
            interview.accept_the_rest()
        elif "=" in line:
            fact, _, value = line.partition("=")
            interview.answer(fact.strip(), value.strip())
        elif prompt is None:
            raise InvalidInputError("Type back, FACT=VALUE or quit.")
        elif line:
            interview.answer(prompt.fact, _option_or_value(line, prompt))
        elif prompt.recommended:
            interview.answer(prompt.fact, None)
        else:
            raise InvalidInputError("Only you know this value, so there is no recommendation. Type it, or quit.")


def _option_or_value(line: str, prompt: Prompt) -> str:
    """Options go by letters, since a number could be a value."""
    if members := dict(zip(LETTERS, prompt.members, strict=False)):
        items = re.split(r"[,;\s]+", line.lower().replace(")", "").strip(",; "))
        return ", ".join(map(members.__getitem__, items)) if members.keys() >= set(items) else line
    lettered = dict(zip(LETTERS, prompt.options, strict=False))
    letter = line.lower().rstrip(")")
    is_own_name = line in prompt.about.option_labels
    if letter not in lettered or is_own_name:
        return line
    return ", ".join(option) if isinstance(option := lettered[letter], tuple) else str(option)
