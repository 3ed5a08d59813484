"""The panel's background work."""

import time
from threading import Event

from qgis.PyQt.QtCore import QCoreApplication, QThreadPool


def test_work_that_falls_out_of_the_thread_pool_is_still_done_once_and_in_order(qgis_app):
    from noise_cadastre.gui.tasks import Work, Worker

    pool, release, done, worker = QThreadPool.globalInstance(), Event(), [], Worker(None)
    for _ in range(pool.maxThreadCount()):
        pool.start(lambda: release.wait(10) and None)
    for name in ("first", "second"):
        worker.add(Work(name, lambda _, name=name: name, lambda result, _: done.append(result)))
    pool.clear()
    release.set()
    end = time.monotonic() + 20
    while worker.is_busy and time.monotonic() < end:
        QCoreApplication.processEvents()
        time.sleep(0.01)
    assert done == ["first", "second"]
