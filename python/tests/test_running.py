"""Threads, signals, processes and panics."""

import json
import multiprocessing
import os
import signal
import threading
import time
from pathlib import Path

import nbclient
import nbformat
import pytest

import brieskorn
from brieskorn import _engine

ENDLESS = "(x+2*y+3*z+1)^9+(x-y+z)^9+(x+y-2)^9+(z+x*y)^4"
SHARED = "(x+2*y+1)^8+(3*x-y)^8+x^8+5*x^2*y+(x*y+7)^3"


def assert_idle():
    before = time.process_time()
    time.sleep(0.3)
    assert time.process_time() - before < 0.1


def test_progress_comes_on_the_calling_thread():
    events = []
    brieskorn.good_basis(
        SHARED, threads=2, progress=lambda e: events.append((e, threading.get_ident()))
    )
    assert {"stage", "tameness", "invariants", "primes"} <= {event["type"] for event, _ in events}
    assert {thread for _, thread in events} == {threading.get_ident()}


def test_the_result_does_not_depend_on_the_threads():
    assert brieskorn.good_basis(SHARED, threads=1) == brieskorn.good_basis(SHARED, threads=3)


def test_a_time_out_ends_every_thread():
    with pytest.raises(brieskorn.Error, match="timeout=") as caught:
        brieskorn.good_basis(ENDLESS, timeout=0.3)
    assert (caught.value.kind, caught.value.limit) == ("limit", "time")
    assert_idle()


def test_ctrl_c_ends_every_thread():
    # The timer's thread could not run if the call held the GIL.
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        brieskorn.good_basis(ENDLESS)
    assert_idle()


def test_a_callback_that_raises_ends_the_run():
    with pytest.raises(ZeroDivisionError):
        brieskorn.good_basis(ENDLESS, progress=lambda event: 1 / 0)
    assert_idle()


def test_a_job_that_panics_ends_the_run_and_not_the_interpreter():
    with pytest.raises(_engine.Refusal) as caught:
        _engine.run(ENDLESS.replace("^9", "^6"), "{}", 2, None, None, panic_in_job=True)
    error = json.loads(caught.value.args[0])
    assert error["kind"] == "internal" and "a test asked for it" in error["message"]
    assert_idle()
    assert brieskorn.milnor("x^3").milnor_number == 2


def test_deep_brackets_do_not_overflow_a_stack():
    assert brieskorn.milnor("(" * 199 + "x^3" + ")" * 199).milnor_number == 2
    with pytest.raises(brieskorn.Error):
        brieskorn.milnor("(" * 100_000 + "x")


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_results_and_refusals_cross_processes(method):
    brieskorn.good_basis(SHARED, threads=2)
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert [r.milnor_number for r in pool.map(brieskorn.good_basis, ["x^3", SHARED])] == [2, 49]
        with pytest.raises(brieskorn.Error, match="not isolated"):
            pool.apply(brieskorn.milnor, ["x^2*y^2"])


def test_the_notebook_runs():
    notebook = nbformat.read(Path(__file__).parents[1] / "examples/tour.ipynb", as_version=4)
    nbclient.NotebookClient(notebook).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    shown = "".join(output.get("data", {}).get("text/markdown", "") for output in outputs)
    assert "27 t^{3} (D+1) (D+2)" in shown and r"(s+\tfrac{11}{20})" in shown
