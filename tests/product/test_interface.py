"""What models and scripts rely on. interface.txt has one promise a line, and only ever grows."""

import dataclasses
import enum
import inspect
from pathlib import Path

from qgis.core import QgsApplication

from classical_geodesy import core
from classical_geodesy.processing_provider.run.compat import OPTIONAL

PROMISED = Path(__file__).with_name("interface.txt").read_text("utf-8").splitlines()


def of_algorithm(algorithm):
    parameters = algorithm.parameterDefinitions()
    # One line for all: a saved model turns invalid when any joins them, even with a default.
    yield f"needs {' '.join(sorted(p.name() for p in parameters if not p.flags() & OPTIONAL))}"
    for parameter in parameters:
        default = parameter.defaultValue()
        default = f" = {default:g}" if isinstance(default, (int, float)) else ""
        yield f"takes {parameter.name()}: {parameter.type()}{default}"
        if parameter.type() == "enum":
            for number, option in enumerate(parameter.options()):
                yield f"offers {parameter.name()} {number}: {option}"
    for output in algorithm.outputDefinitions():
        yield f"gives {output.name()}: {output.type()}"
    for output, columns in algorithm.columns().items():
        for column in columns:
            yield f"writes {output}.{column.name}: {column.kind.__name__}"


def of_function(name, function):
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    yield f"{name}({', '.join(p.name for p in parameters if p.default is p.empty)})"
    for place, parameter in enumerate(parameters):
        if parameter.default is not parameter.empty:
            default = "a function" if callable(parameter.default) else repr(parameter.default)
            yield f"{name} argument {place}: {parameter.name} = {default}"
    returned = vars(inspect.getmodule(function)).get(function.__annotations__.get("return"))
    if dataclasses.is_dataclass(returned) and returned.__name__ not in core.__all__:
        yield from of_members(f"{name}()", returned)


def of_members(name, kind):
    fields = (
        [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    )
    for member in dict.fromkeys([*fields, *dir(kind)]):
        if not member.startswith("_"):
            value = getattr(kind, member, None)
            if inspect.isfunction(value) or inspect.ismethod(value):
                yield from of_function(f"{name}.{member}", value)
            else:
                yield f"{name}.{member}"


def of_export(name, value):
    if isinstance(value, enum.EnumMeta):
        yield from (f"{name}.{member.name} = {member.value}" for member in value)
    elif inspect.isfunction(value):
        yield from of_function(name, value)
    elif inspect.isclass(value) and not issubclass(value, Exception):
        yield from of_function(name, value)
        yield from of_members(name, value)
    else:
        yield name


def interface():
    provider = QgsApplication.processingRegistry().providerById("geodesy")
    for algorithm in sorted(provider.algorithms(), key=lambda algorithm: algorithm.id()):
        yield from (f"{algorithm.id()} {line}" for line in of_algorithm(algorithm))
    for name in core.__all__:
        yield from of_export(f"core.{name}", getattr(core, name))


def follows_from(line, others):
    """An algorithm may come to need fewer parameters than it promised, but never another."""
    algorithm, needs, names = line.partition(" needs")
    if not needs:
        return line in others
    allowed = [set(other.split()[2:]) for other in others if other.startswith(algorithm + needs)]
    return bool(allowed) and all(set(names.split()) <= each for each in allowed)


def test_every_promise_is_kept():
    offered = set(interface())
    assert [line for line in PROMISED if line not in offered and " needs" not in line] == []
    released = {line.split()[0] for line in PROMISED}
    needs = [line for line in offered if " needs" in line and line.split()[0] in released]
    assert [line for line in needs if not follows_from(line, PROMISED)] == []


def test_fewer_needed_parameters_are_no_break():
    promised = ["a needs INPUT X_FIELD"]
    assert follows_from("a needs INPUT", promised)
    assert not follows_from("a needs INPUT SCALE", promised)
    assert not follows_from("b needs INPUT", promised)


def test_all_that_is_public_is_promised():
    new = [line for line in interface() if not follows_from(line, PROMISED)]
    assert not new, "Add these lines to interface.txt:\n" + "\n".join(new)
