"""The properties of fluids as functions: of water or, where a last argument names one, of another fluid."""

import functools

import numpy as np

from calctrace.functions.fluids import humid_air, names
from calctrace.functions.fluids.interface import UNITS, Query
from calctrace.functions.fluids.water import WATER
from calctrace.functions.numeric import NAN, Values
from calctrace.functions.record import Function, Source, UnitRule
from calctrace.notation.text import Text
from calctrace.notation.values import text_code

# name: what it is, and its symbol
_PROPERTIES = {
    "p": (Text("Pressure", "Давление"), Text("p")),
    "t": (Text("Temperature", "Температура"), Text("t")),
    "x": (Text("Quality", "Степень сухости"), Text("x")),
    "h": (Text("Enthalpy", "Энтальпия"), Text("h", "i")),
    "s": (Text("Entropy", "Энтропия"), Text("s")),
    "rho": (Text("Density", "Плотность"), Text("ρ")),
    "cp": (Text("Isobaric heat capacity", "Изобарная теплоёмкость"), Text("c_p")),
    "mu": (Text("Dynamic viscosity", "Динамическая вязкость"), Text("μ")),
    "k": (Text("Thermal conductivity", "Теплопроводность"), Text("λ")),
    "pr": (Text("Prandtl number", "Число Прандтля"), Text("Pr")),
    "sigma": (Text("Surface tension", "Поверхностное натяжение"), Text("σ")),
}
_STATES = {
    "pt": ("h s rho cp mu k pr", Text("by pressure and temperature", "по давлению и температуре")),
    "ph": ("t x s rho cp mu k pr", Text("by pressure and enthalpy", "по давлению и энтальпии")),
    "ps": ("t x h rho cp mu k pr", Text("by pressure and entropy", "по давлению и энтропии")),
    "px": ("t h s rho cp mu k pr", Text("by pressure and quality", "по давлению и степени сухости")),
    "tx": ("p h s rho cp mu k pr", Text("by temperature and quality", "по температуре и степени сухости")),
    "liq": ("h s rho cp mu k pr", Text("of the boiling liquid", "кипящей жидкости")),
    "vap": ("h s rho cp mu k pr", Text("of the dry saturated vapour", "сухого насыщенного пара")),
    "sat": ("t p sigma", Text("at saturation", "при насыщении")),
}


def _values(query: Query, many: bool, *arguments: Values) -> Values:
    if len(arguments) == len(query.given):
        return WATER.values(query, arguments, many)
    *state, codes = arguments
    if not np.ndim(codes):
        fluid = None if np.isnan(codes) else names.fluid_of(float(codes))
        return fluid.values(query, tuple(state), many) if fluid else NAN
    found = np.full(len(codes), np.nan)
    for code in np.unique(codes):
        rows = codes == code
        found[rows] = _values(query, many, *(np.broadcast_to(x, len(rows))[rows] for x in state), code)
    return found


def _symbol(query: Query) -> Text:
    plain = _PROPERTIES[query.wanted][1]
    if query.state == "sat" and query.wanted != "sigma":
        return Text(f"{plain.en}_s", f"{plain.en}_н")
    prime = {"liq": "'", "vap": "''"}.get(query.state, "")
    return Text(*(f"{base}{prime}{mark}{sub}" * bool(base) for base, mark, sub in (s.partition("_") for s in plain)))


def _record(query: Query) -> Function:
    wanted, state, count = _PROPERTIES[query.wanted][0], _STATES[query.state][1], len(query.given)

    def source(*arguments: Values) -> Source:
        fluid = names.fluid_of(text_code(arguments[count])) if arguments[count:] else WATER
        return fluid.source(query) if fluid else Source()

    def refusal(*arguments: Values) -> tuple[str, str]:
        fluid = names.fluid_of(text_code(arguments[count])) if arguments[count:] else WATER
        return fluid.refusal(query, arguments[:count]) if fluid else names.unknown(arguments[count])

    return Function(
        str(query),
        (*query.given, "fluid"),
        UnitRule((*(UNITS[name] for name in query.given), "text"), UNITS[query.wanted]),
        Text(f"{wanted.en} {state.en}", f"{wanted.ru} {state.ru}"),
        functools.partial(_values, query, False),
        functools.partial(_values, query, True),
        kind="property",
        optional=1,
        symbol=_symbol(query),
        is_share=query.wanted == "x",
        cost=300,
        source=source,
        unknown=lambda name: None if names.fluid_of(text_code(name)) else names.unknown(name),
        refusal=refusal,
    )


_QUERIES = (Query(wanted, state) for state, (listed, _) in _STATES.items() for wanted in listed.split())
RECORDS = (*map(_record, _QUERIES), *humid_air.RECORDS)
