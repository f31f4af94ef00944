"""What the dialogs hold: from the History, for a user's own data, and after typing a number."""

import gc

from qgis.core import QgsUnitTypes, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QLineEdit

from . import hands
from .hands import project


def _own(kind, *fields):
    address = f"{kind}?crs=EPSG:25832&" + "&".join(f"field={name}:string" for name in fields)
    return project.addMapLayer(QgsVectorLayer(address, f"own_{fields[0]}", "memory"))


def history():
    hands.open_examples()
    given = {"STATIONS": hands.layer("stations").id(), "NAME_FIELD": "name", "SET_FIELD": ""}
    dialog = hands.open_dialog(
        "geodesy:networkclosures", **given, OBSERVATIONS=hands.layer("observations").id()
    )
    gc.collect()
    hands.choose_layer(dialog, "STATIONS", _own("Point", "remark", "Punkt"))
    seen = {"closures": hands.values(dialog, "NAME_FIELD", "SET_FIELD", "DIRECTION_FIELD")}
    dialog.close()
    dialog = hands.open_dialog("geodesy:fromsoldner", INPUT=hands.layer("soldner_list").id())
    seen["soldner"] = hands.values(dialog, "SYSTEM", "CONTROL")
    dialog.close()
    # Each dialog outlives the algorithm that it was made from, and each input may change.
    for algorithm in hands.algorithms():
        dialog = hands.open_dialog(algorithm.id(), REJECTED="TEMPORARY_OUTPUT")
        for parameter in algorithm.parameterDefinitions():
            if parameter.type() == "source":
                for name in ("cities", "gauss_sides"):
                    hands.choose_layer(dialog, parameter.name(), hands.layer(name))
        dialog.close()
    return seen


def own_data():
    hands.open_examples()
    names, seen = ("INPUT", "NORTHING_FIELD", "SYSTEM", "CONTROL"), {}
    own = _own("None", "Hoch", "Rechts")
    dialog = hands.open_dialog("geodesy:fromsoldner")
    seen["example"] = hands.values(dialog, *names)
    hands.choose_layer(dialog, "INPUT", own)
    seen["changed"] = hands.values(dialog, *names)
    dialog.close()
    dialog = hands.open_dialog("geodesy:gridfactors")
    seen["heights"] = [hands.values(dialog, "HEIGHT_FIELD")]
    hands.choose_layer(dialog, "INPUT", _own("Point", "number"))
    seen["heights"].append(hands.values(dialog, "HEIGHT_FIELD"))
    dialog.close()
    project.clear()
    _own("None", "Hoch", "Rechts")
    _own("Point", "x_of_another_kind")
    dialog = hands.open_dialog("geodesy:fromsoldner")
    seen["own_project"] = hands.values(dialog, *names)
    dialog.close()
    return seen


def _type(dialog, parameter, text):
    box = dialog.mainWidget().wrappers[parameter].wrappedWidget()
    box = box.findChild(QDoubleSpinBox) or box
    box.setFocus()
    box.selectAll()
    for sign in text:  # QTest knows no key for ° or ′.
        box.findChild(QLineEdit).insert(sign)
    return box


def angles():
    hands.open_examples()
    dialog, seen = hands.open_dialog("geodesy:tosoldner", SYSTEM=0), {}
    for text in ("52°30′18″", "52 30 18 S", "52-30-18", "52,505", "52 + 101/200"):
        QTest.keyClick(_type(dialog, "ORIGIN_LATITUDE", text), Qt.Key.Key_Tab)
        seen[text] = hands.values(dialog, "ORIGIN_LATITUDE")["ORIGIN_LATITUDE"]
    dialog.setParameters({"INPUT": hands.layer("stations").id()})
    _type(dialog, "CENTRAL_MERIDIAN", "9")
    for text in ("52°61′", "52-61-15", "95", "52 30 E"):
        _type(dialog, "ORIGIN_LATITUDE", text)
        dialog.runButton().setFocus()
        dialog.runButton().click()
        hands.wait()
        seen[text] = {
            "log": hands.log_of(dialog),
            "bar": dialog.messageBar().currentItem().text(),
            "value": hands.values(dialog, "ORIGIN_LATITUDE")["ORIGIN_LATITUDE"],
        }
    hands.shoot(dialog, "dialog_angles")
    _type(dialog, "ORIGIN_LATITUDE", "50°07′30″")
    _type(dialog, "CENTRAL_MERIDIAN", "9°15′36″")  # Run is pressed with the cursor still here.
    seen["log"] = hands.press_run(dialog)[1]
    return seen


def lengths():
    project.clear()
    dialog, seen = hands.open_dialog("geodesy:geodesicdirect"), {}
    units = dialog.mainWidget().wrappers["DISTANCE"].wrappedWidget().findChild(QComboBox)
    for text in ("2,5", "2 * (1 + 2)", "12 NM", "3937 usft", "1,852 km"):
        units.setCurrentText(QgsUnitTypes.toString(QgsUnitTypes.DistanceKilometers))
        QTest.keyClick(_type(dialog, "DISTANCE", text), Qt.Key.Key_Tab)
        seen[text] = hands.values(dialog, "DISTANCE")["DISTANCE"]
    QTest.keyClick(_type(dialog, "AZIMUTH", "S 47°15′ W"), Qt.Key.Key_Tab)
    seen["bearing"] = hands.values(dialog, "AZIMUTH")["AZIMUTH"]
    dialog.setParameters({"DISTANCE": "3 NM", "AZIMUTH": "N10-30-00W"})
    seen["scripted"] = hands.values(dialog, "DISTANCE", "AZIMUTH")
    hands.choose_layer(dialog, "INPUT", _own("Point", "name"))
    _type(dialog, "DISTANCE", "12 ft")
    dialog.runButton().setFocus()
    dialog.runButton().click()
    hands.wait()
    seen["feet"] = {"log": hands.log_of(dialog), "bar": dialog.messageBar().currentItem().text()}
    units.setCurrentText(QgsUnitTypes.toString(QgsUnitTypes.DistanceNauticalMiles))
    QTest.keyClick(_type(dialog, "DISTANCE", "200"), Qt.Key.Key_Tab)
    hands.shoot(dialog, "dialog_lengths")
    dialog.runButton().click()
    hands.wait(lambda: dialog.runButton().isEnabled())
    seen["two_runs"] = hands.press_run(dialog)[1]  # The log now hides the list of units.
    return seen
