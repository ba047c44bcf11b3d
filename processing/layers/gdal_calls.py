"""The one way to call GDAL, which serves from GDAL 3.4 on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Callable

from osgeo import gdal


@contextmanager
def gdal_calls(**options: str) -> Iterator[Callable[[], None]]:
    """Silences GDAL, sets its options for this thread, and turns its failures into `OSError`.

    Whether GDAL raises is a switch that all plugins and threads share, so it is left alone. The
    function that is given raises at once if a call has failed, as is needed before a commit.
    """
    failures: list[str] = []

    def collect(level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    def check() -> None:
        if failures:
            raise OSError(failures[0])

    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    gdal.PushErrorHandler(collect)
    try:
        yield check
        check()
    except RuntimeError as error:
        raise OSError(str(error)) from None
    except (AttributeError, TypeError, ValueError):
        check()  # A call that failed gave None, which was then used.
        raise
    finally:
        gdal.PopErrorHandler()
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)


def opened(path: object, flags: int, *drivers_and_options: list[str]) -> gdal.Dataset:
    """Opens a file within `gdal_calls`, and raises even where GDAL gives no reason."""
    dataset = gdal.OpenEx(str(path), flags | gdal.OF_VERBOSE_ERROR, *drivers_and_options)
    if dataset is None:
        raise OSError(gdal.GetLastErrorMsg() or str(path))
    return dataset
