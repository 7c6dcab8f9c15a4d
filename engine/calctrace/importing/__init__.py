"""Turns a workbook into a spec and a case that proves it. `importer.import_workbook` is the way in.

book, grammar, arrays      the cells, and their formulas as trees
meaning and its functions  each formula in our language, with Excel's meaning; `calculation` does so for all cells
copies, strips, blocks     copied formulas as repeats
texts, captions, labels    what the texts around a cell call it
names, namesakes, naming   names made of those words
outline, formulas, units   the spec's quantities, their formulas by name, and whether their units fit
spec_text, case_text       the YAML
proving                    its run beside the stored values
findings                   what looks wrong in the workbook
"""
