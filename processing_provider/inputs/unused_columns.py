"""Optional fields that are read only when they are chosen, though the table may have them."""

from __future__ import annotations

from ...core.notation.titles import columns_called
from ...core.support.messages import quoted, tr
from ..reading.input_layer import InputLayer


def warn_of_unused(source: InputLayer, *parameters: str) -> None:
    """Of each that is left empty while a column has one of its usual names."""
    settings, titles = source.settings, source.fields.names()
    for parameter in (each for each in parameters if each not in source.columns):
        usual = settings.definition(parameter).metadata()["usual_names"]
        columns = [column for name in usual for column in columns_called(titles, name)]
        if free := [column for column in columns if column not in source.columns.values()]:
            source.log.warn(
                tr("The column {name} is not used. To use it, choose it in {parameter}.").format(
                    name=quoted(titles[free[0]]), parameter=settings.label(parameter)
                )
            )
