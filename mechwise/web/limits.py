"""What one request may take."""

from contextlib import AbstractContextManager

from mechwise.engine import deadline

MEGABYTE = 2**20
#: A form or a JSON task.
BODY_BYTES = MEGABYTE
#: All the files of one upload together.
UPLOAD_BYTES = 10 * MEGABYTE
WORKS = 200
#: Processor time for one design, explanation or work.
SOLVING_SECONDS = 10
#: A search screens several layouts and solves several designs.
EXPLORING_SECONDS = 40
#: Processor time for all the works of one upload.
CLASS_SECONDS = 120


def solving() -> AbstractContextManager[None]:
    """Raises TimeLimitError in work that takes too long. Enter it in the thread that does the work."""
    return deadline.within(SOLVING_SECONDS)


def exploring() -> AbstractContextManager[None]:
    return deadline.within(EXPLORING_SECONDS)
