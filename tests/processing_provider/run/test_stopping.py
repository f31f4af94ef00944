import numpy as np
import pytest

from support.jobs import JOBS
from support.runs import (
    Log,
    layer,
    line,
    points,
    refusal,
)


@pytest.mark.parametrize("algorithm", JOBS)
def test_a_cancelled_run_is_not_complete(algorithm):
    log = Log()
    log.progressChanged.connect(log.cancel)
    assert "Cancelled" in refusal(algorithm, **JOBS[algorithm][0], log=log)


def test_absurd_jobs_are_refused_with_their_size():
    many = points(np.linspace(0, 9, 12_000), np.zeros(12_000), k=[1] * 12_000)
    assert "71,994,000 lines" in refusal("geodesiclines", many)
    for more in (
        {"MAX_DISTANCE": 5e6},
        {"MODE": 1, "INPUT_FIELD": "k"},
        {"MODE": 2, "NEIGHBORS": 10**6},
    ):
        assert "the limit is" in refusal("geodesiclines", many, **more)
    assert "larger spacing" in refusal(
        "geodesicdensify", layer([line((0, 0), (170, 0))]), SPACING=0.001
    )
    assert "larger spacing" in refusal("geodesiccircles", many, RADIUS=1e6, SPACING=10)
