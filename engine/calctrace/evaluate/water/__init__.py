"""Water and steam by IAPWS-IF97, in MPa, degC and kJ/kg (see notation/functions.py). NaN marks no answer."""
