"""The indices of symbols that are short for English words, as a Russian or an Uzbek textbook has them.

Those of the standards, such as Hlimb, and single letters are the same in every language.
"""

import re

from mechwise import language

_WORDS = {
    "air": ("возд", "havo"),
    "aux": ("в", "yord"),
    "bafit": ("ba,доп", "ba,joiz"),
    "bar": ("пр", "chiv"),
    "base": ("осн", "asos"),
    "best": ("дост", "erish"),
    "box": ("корп", "korp"),
    "clamp": ("з.о", "mahk"),
    "col": ("б", "bo‘r"),
    "cold": ("хол", "sov"),
    "cpl": ("м", "muf"),
    "cr": ("см", "ez"),
    "crb": ("см.б", "ez.b"),
    "creq": ("c,тр", "c,tal"),
    "crush": ("см", "ez"),
    "ctl": ("уп", "bosh"),
    "cut": ("рез", "kes"),
    "end": ("к", "uch"),
    "endmin": ("к.min", "uch.min"),
    "eq": ("экв", "ekv"),
    "eqc": ("экв.c", "ekv.c"),
    "eqmax": ("экв.max", "ekv.max"),
    "fit": ("п", "o‘tq"),
    "fix": ("зад", "ber"),
    "free": ("св", "bo‘sh"),
    "hb": ("спр", "ma’l"),
    "hi": ("б", "kat"),
    "hot": ("гор", "iss"),
    "hub": ("ст", "gup"),
    "key": ("шп", "shp"),
    "lay": ("комп", "joy"),
    "left": ("л", "chap"),
    "lim": ("пред", "chek"),
    "lo": ("м", "kich"),
    "load": ("загр", "yuk"),
    "low": ("наим", "quyi"),
    "lt": ("дл", "uz"),
    "meas": ("изм", "o‘lch"),
    "mid": ("ср", "o‘r"),
    "mot": ("дв", "dv"),
    "net": ("с", "tarm"),
    "next": ("след", "key"),
    "nom": ("ном", "nom"),
    "oil": ("м", "moy"),
    "op": ("оп", "op"),
    "open": ("откр", "och"),
    "out": ("вых", "chiq"),
    "pb": ("ок", "qop"),
    "pc": ("шт", "dona"),
    "pk": ("шт-к", "d-k"),
    "pref": ("рек", "tavs"),
    "red": ("ред", "red"),
    "rel": ("отн", "nis"),
    "rep": ("рем", "ta’m"),
    "req": ("тр", "tal"),
    "rest": ("отд", "dam"),
    "right": ("п", "o‘ng"),
    "rod": ("шт", "sht"),
    "scrap": ("отх", "chiq"),
    "serv": ("обсл", "xiz"),
    "set": ("у.с", "o‘rn"),
    "su": ("п.з", "t.y"),
    "tab": ("табл", "jad"),
    "up": ("сод", "saq"),
    "warp": ("кор", "qiy"),
    "zo": ("з.о", "o.b"),
}
#: Symbols whose index has a sense of its own.
_SYMBOLS = {
    "n_cr": ("кр", "kr"),
    "N_m": ("дв", "dv"),
    "n_m": ("дв", "dv"),
    "N_sp": ("шп", "shp"),
    "P_up": ("отр", "ko‘t"),
    "T_load": ("у.з", "o‘rn"),
    "ρ_sh": ("см", "sil"),
}
#: The ultimate and the yield strength, whose Latin letters only stand in for Russian ones.
_STRENGTH = re.compile(r"(?<=[στ]_)[BT]|(?<=\bs_)T")
_INDEXED = re.compile(r"([^\W\d_]+)([]'*]*_)([\w,]+)")


def localised(symbol: str) -> str:
    """`d_req` as `d_тр`."""
    if (spoken := language.current()) == "en":
        return symbol
    column = ("ru", "uz").index(spoken)

    def word(letters: re.Match[str]) -> str:
        return _WORDS[letters[0]][column] if letters[0] in _WORDS else letters[0]

    def indexed(match: re.Match[str]) -> str:
        own = _SYMBOLS.get(match[0])
        return match[1] + match[2] + (own[column] if own else re.sub("[A-Za-z]+", word, match[3]))

    if spoken == "ru":
        symbol = _STRENGTH.sub(lambda letter: {"B": "в", "T": "т"}[letter[0]], symbol)
    return _INDEXED.sub(indexed, symbol)
