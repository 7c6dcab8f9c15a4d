"""Checks the units of each formula and puts in the factors that they call for."""
