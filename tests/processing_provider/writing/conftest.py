import gc

import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt import sip


@pytest.fixture(scope="session", autouse=True)
def no_layer_outlives_qgis(plugin_in_qgis):
    """QGIS never frees the error of a Python algorithm, nor the locals of the test that met it."""
    yield
    for each in gc.get_objects():
        if type(each) is QgsVectorLayer and not sip.isdeleted(each) and sip.ispyowned(each):
            sip.delete(each)
