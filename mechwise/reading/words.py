"""The words that head sections and columns, in English, Russian and Uzbek."""

from collections.abc import Container
from functools import lru_cache

from mechwise.engine.knowledge.facts import fold

SPELLINGS = {
    "topic": "тема; раздел знаний; mavzu",
    "title": "name; student; author; variant; variants; task; no; №; название; имя; студент; автор; фио; фамилия; "
    "вариант; варианты; № варианта; задание; nomi; talaba",
    "given": "givens; дано; исходные данные; данные; berilgan",
    "work": "result; results; работа; решение; расчёт; расчет; результат; ish; yechim",
    "document": "документ; оформление; hujjat",
    "want": "найти; topish",
    "fact": "facts; quantity; parameter; величина; величины; параметр; параметры; факт; kattalik",
    "value": "values; значение; значения; qiymat",
    "unit": "units; единица; единицы; ед; ед изм; единица измерения; размерность; birlik",
    "section": "раздел; секция; bo'lim",
    "remark": "label; symbol; meaning; note; notes; comment; обозначение; наименование; описание; примечание; "
    "комментарий; izoh; belgi; belgisi; nomlanishi",
}
SECTIONS = ("topic", "title", "given", "work", "want", "document")
#: What the section `document` may hold.
DOCUMENT_FIELDS = (
    "organisation",
    "department",
    "subject",
    "product",
    "code",
    "author",
    "group",
    "checker",
    "city",
    "year",
)
_MEANINGS = {fold(word): name for name, words in SPELLINGS.items() for word in (name, *words.split("; "))}


@lru_cache(maxsize=4096)
def _meaning(written: str) -> str | None:
    return _MEANINGS.get(fold(written.replace(".", " ").strip(" :")))


def meaning(written: str, among: Container[str] = SPELLINGS) -> str | None:
    found = _meaning(written[:60])
    return found if found in among else None


def topic_name(written: str) -> str:
    """`Rolling bearings` as `rolling_bearings`."""
    return "_".join(written.lower().split())
