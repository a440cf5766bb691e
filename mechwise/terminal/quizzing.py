"""`quiz`: problems at a terminal or on plain lines, as a printed sheet, and as JSON."""

from collections.abc import Sequence
from pathlib import Path

from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError
from mechwise.teaching.marking import Mark, read_answer
from mechwise.teaching.problems import KINDS, Part, Problem
from mechwise.teaching.quizzes import Quiz
from mechwise.terminal import streams
from mechwise.terminal.commands import assignments
from mechwise.terminal.prompts import COMMON_WORDS, read_line
from mechwise.terminal.screen import Screen, styled
from mechwise.text import say

WORDS = COMMON_WORDS | {
    "?": "hint", "подсказка": "hint", "maslahat": "hint",
    "-": "skip", "пропустить": "skip", "o'tkazish": "skip", "o‘tkazish": "skip",
}  # fmt: skip
STYLES = {"right": "green", "carried": "yellow", "wrong": "red", "skipped": "dim"}
HOW = say("Answer with a number in any unit, or with an option's letter. Also: hint (or ?), skip, quit.")


def source_of(written: str) -> Task | Path:
    """A word that is no file is taken for a topic, so that a misspelt one gets a suggestion."""
    return Task(written) if written.isidentifier() and not Path(written[:200]).is_file() else Path(written)


class Sheet:
    def __init__(self, quiz: Quiz) -> None:
        self.quiz, self.screen = quiz, Screen()

    def title(self) -> None:
        self.screen.line(say("{title}: quiz with seed {seed}", title=self.quiz.title, seed=str(self.quiz.seed)), "bold")

    def problem(self, problem: Problem) -> None:
        screen, count = self.screen, self.quiz.count
        screen.heading(
            say("Problem {number} of {count}. {kind}", number=problem.number, count=count, kind=KINDS[problem.kind])
        )
        screen.line(problem.statement)
        screen.table((datum.about.title, datum.about.symbol, datum.amount) for datum in problem.data)
        if problem.lines:
            screen.line(say("The student's steps:"))
        for line in problem.lines:
            screen.line(line.result.about.title, "dim", indent=2)
            screen.line(f"{line.formula} = {line.result.amount}", indent=4)
            if line.note:
                screen.line(line.note, "dim", indent=4)

    def part(self, problem: Problem, part: Part) -> None:
        screen = self.screen
        screen.line()
        screen.line(f"{problem.number}.{problem.parts.index(part) + 1}  {part.prompt}", "bold")
        for remark in filter(None, (part.formula, part.note)):
            screen.line(remark, indent=2)
        screen.table((f"{letter})", option.text, styled(option.note)) for letter, option in part.lettered.items())

    def marks(self, problem: Problem, marks: Sequence[Mark]) -> None:
        rows = (
            (f"{problem.number}.{problem.parts.index(mark.part) + 1}", styled(mark.text, STYLES[mark.verdict]))
            for mark in marks
        )
        self.screen.table(rows, indent=0)

    def solution(self, problem: Problem) -> None:
        self.screen.line(say("Solution:"), "dim")
        for sentence in problem.solution:
            self.screen.line(sentence, indent=2)

    def score(self, marks: Sequence[Mark]) -> None:
        points = sum(mark.points for mark in marks)
        self.screen.heading(say("Score: {points} of {most}.", points=points, most=len(marks)))


class Examiner(Sheet):
    def __init__(self, quiz: Quiz) -> None:
        super().__init__(quiz)
        self.earned: list[Mark] = []
        self.hints = 0

    def hold(self) -> None:
        # A topic that cannot give this quiz is told before anything is printed.
        self.quiz.problem(1)
        self.title()
        self.screen.line(HOW, "dim")
        for problem in self.quiz:
            if not self._examine(problem):
                break
        if self.earned:
            self.score(self.earned)
            self.screen.line(say("Hints taken: {count}.", count=self.hints))

    def _examine(self, problem: Problem) -> bool:
        """False if the person leaves."""
        self.problem(problem)
        for stage in problem.stages:
            answers = {}
            for part in stage:
                self.part(problem, part)
                if (answer := self._answer(part)) is None:
                    return False
                answers[part.name] = answer
            marks = [mark for mark in self.quiz.mark(problem.number, answers) if mark.part.name in answers]
            self.screen.line()
            self.marks(problem, marks)
            self.earned += marks
        self.solution(problem)
        return True

    def _answer(self, part: Part) -> str | None:
        """Reads lines until one is an answer. It is empty when the part is skipped."""
        hints = iter(part.hints)
        while (line := read_line(self.screen, ["hint", "skip", "quit"])) is not None:
            word = WORDS.get(line.lower(), line.lower())
            if word in ("quit", "skip"):
                return None if word == "quit" else ""
            if word == "hint":
                hint = next(hints, None)
                self.hints += hint is not None
                self.screen.line(hint or say("There are no more hints."), "cyan", indent=2)
            elif word in ("help", ""):
                self.screen.line(HOW, "dim", indent=2)
            else:
                try:
                    read_answer(self.quiz.topic, part, line)
                    return line
                except InvalidInputError as error:
                    self.screen.line(error, "red", indent=2)
        return None


def print_problems(quiz: Quiz, with_key: bool, as_json: bool) -> None:
    """Without the key, the later stages are left out, since they tell the earlier answers."""
    if as_json:
        streams.print_json(quiz.as_json(with_key))
        return
    sheet, problems = Sheet(quiz), list(quiz)
    sheet.title()
    for problem in problems:
        sheet.problem(problem)
        for part in problem.parts if with_key else problem.stages[0]:
            sheet.part(problem, part)
            if with_key:
                sheet.screen.line(say("The answer: {key}", key=part.key), "green", indent=2)
        if with_key:
            sheet.solution(problem)
        elif problem.stages[1:]:
            rest = (
                say("Give your reason.")
                if problem.kind == "choose"
                else say("Give the right value, and name the mistake.")
            )
            sheet.screen.line(rest, indent=2)


def mark_answers(quiz: Quiz, has_seed: bool, written: list[str], as_json: bool) -> int:
    """Marks the problems that the answers name. The status is 0 only if every answer is right."""
    if not has_seed:
        raise InvalidInputError("to mark answers, give the quiz's --seed.")
    by_problem: dict[int, dict[str, str]] = {}
    for place, value in assignments(written).items():
        digits, _, name = place.partition(".")
        if not (digits.isdecimal() and len(digits) < 6):
            raise InvalidInputError(say("{text} names no part. Write it like 2.1=0,8.", text=repr(place[:40])))
        names = {str(n): part.name for n, part in enumerate(quiz.problem(int(digits)).parts, 1)}
        by_problem.setdefault(int(digits), {})[names.get(name or "1", name)] = value
    marked = {
        number: [mark for mark in quiz.mark(number, answers) if mark.part.name in answers]
        for number, answers in sorted(by_problem.items())
    }
    every = [mark for marks in marked.values() for mark in marks]
    if as_json:
        listed = [{"problem": number} | mark.as_json() for number, marks in marked.items() for mark in marks]
        points = sum(mark.points for mark in every)
        streams.print_json(
            {"topic": quiz.topic.name, "seed": quiz.seed, "marks": listed, "points": points, "most": len(every)}
        )
    else:
        sheet = Sheet(quiz)
        for number, marks in marked.items():
            sheet.marks(quiz.problem(number), marks)
        sheet.score(every)
    return int(not all(mark.points for mark in every))
