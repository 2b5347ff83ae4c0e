# SPDX-License-Identifier: GPL-2.0
"""One display of the driver's. It is given all that is wanted of it again after a replug."""

from __future__ import annotations

import atexit
import contextlib
import errno
import functools
import os
import threading
import time
from typing import Iterator, Sequence, Union

from .cells import encode

CLASS = "/sys/class/smartlcd"
# After a clear, the new text is sent once the program has paused for so many seconds
PAUSE = 0.05
# And a program that never pauses gets its text after so many
LONGEST_HOLD = 0.5
REPLUG_POLL = 1.0
GONE = (errno.ENOENT, errno.ENODEV)

Rows = Sequence[Sequence[Union[str, int]]]


def read(path: str) -> str:
    """Returns "" for a file that is not there."""
    try:
        with open(path, encoding="utf-8", errors="replace") as file:
            return file.read().strip()
    except OSError:
        return ""


def write(path: str, data: bytes) -> None:
    """Never makes a file, which at /dev/lcd would be in the driver's way."""
    fd = os.open(path, os.O_WRONLY)
    try:
        os.write(fd, data)
    finally:
        os.close(fd)


class Popup:
    """A text that covers the screen for as long as its file is open."""

    def __init__(self, rows: Rows) -> None:
        self.rows = rows
        self._fd: int | None = None

    def show(self, path: str, data: bytes) -> None:
        self.close()
        self._fd = os.open(path, os.O_WRONLY)
        os.write(self._fd, b"\f" + data)

    def close(self) -> None:
        if self._fd is not None:
            os.close(self._fd)
            self._fd = None


class Display:
    def __init__(self, name: str) -> None:
        self.name = name
        self.folder = f"{CLASS}/{name}"
        # It can be taken again, since a signal handler may draw too
        self._lock = threading.Condition(threading.RLock())
        self._inode = 0
        self._settings: dict[str, str] = {}
        self._rows: Rows | None = None
        self._popups: list[Popup] = []
        self._escapes = ""
        self._cleared_at: float | None = None
        self._changed_at = 0.0
        self._is_ending = False
        self._look_again()
        self._watcher = threading.Thread(target=self._watch, daemon=True)
        self._watcher.start()
        atexit.register(self._finish)

    def get(self, attribute: str) -> str:
        return read(f"{self.folder}/{attribute}")

    def has(self, attribute: str) -> bool:
        return attribute in self._attributes

    def set(self, attribute: str, value: str) -> None:
        with self._lock:
            self._settings[attribute] = value
            # Some displays store these, and wear out
            if self.get(attribute) != value:
                self._put(attribute, value.encode())

    def show(self, rows: Rows, escapes: str) -> None:
        """Shows these cells, and then sends the escapes for the cursor."""
        with self._lock:
            self._rows = rows
            self._escapes = escapes
            self._changed_at = time.monotonic()
            # After a fork, or once the program is ending, no thread would send it later
            can_wait = self._watcher.is_alive() and threading.main_thread().is_alive()
            if (self._cleared_at is None or not can_wait
                    or self._changed_at > self._cleared_at + LONGEST_HOLD):
                self._send()

    def hold(self) -> None:
        """Holds back a clear and the text that follows at once, so that nothing flickers."""
        with self._lock:
            if any(cell != " " for row in self._rows or () for cell in row):
                self.flush()
            self._changed_at = time.monotonic()
            self._cleared_at = self._cleared_at or self._changed_at
            self._lock.notify()

    def flush(self) -> None:
        with self._lock:
            if self._cleared_at is not None:
                self._send()

    @contextlib.contextmanager
    def popup(self, rows: Rows) -> Iterator[None]:
        with contextlib.closing(Popup(rows)) as popup:
            with self._lock:
                try:
                    self._show_popup(popup)
                except OSError:
                    # A display that is away, or only just back, gets it with all the rest
                    if os.path.exists(self.folder) and not self._is_new():
                        raise
                self._popups.append(popup)
            try:
                yield
            finally:
                with self._lock:
                    self._popups.remove(popup)

    def send_escapes(self, escapes: str) -> None:
        """Only /dev/lcd has a cursor."""
        if self.get("primary") == "0":
            raise NotImplementedError(
                f"only the primary display has a cursor; write 1 to {self.folder}/primary")
        if self.get("primary") == "1":
            write("/dev/lcd", escapes.encode())

    def _put(self, attribute: str, data: bytes) -> None:
        try:
            write(f"{self.folder}/{attribute}", data)
        except OSError as error:
            # The driver keeps what it could not send. After a replug, udev gives our rights late.
            if error.errno not in (*GONE, errno.EIO, errno.ETIMEDOUT) and not self._is_new():
                raise

    def _encode(self, rows: Rows) -> bytes:
        charset, rom = self.get("charset"), self.get("rom")
        return b"\n".join(b"".join(encode(cell, charset, rom) for cell in row) for row in rows)

    def _show_popup(self, popup: Popup) -> None:
        popup.show(f"/dev/{self.name}-popup", self._encode(popup.rows))

    def _send(self) -> None:
        self._cleared_at = None
        if self._rows is None:
            return

        self._put("message", self._encode(self._rows))
        if self._escapes:
            try:
                self.send_escapes(self._escapes)
            except (OSError, NotImplementedError):
                pass  # Another program has /dev/lcd for now, or has moved it

    def _is_new(self) -> bool:
        try:
            return os.stat(self.folder).st_ino != self._inode
        except OSError:
            return False

    def _look_again(self) -> None:
        self._inode = os.stat(self.folder).st_ino
        self._attributes = os.listdir(self.folder)
        self.size = (int(self.get("columns")), int(self.get("rows")))
        self.is_split = self.get("size") == "16x1"

    def _restore(self) -> None:
        self._look_again()
        for attribute, value in self._settings.items():
            self.set(attribute, value)
        self._send()
        for popup in self._popups:
            self._show_popup(popup)

    def _finish(self) -> None:
        with self._lock:
            self.flush()
            self._is_ending = True
            self._lock.notify()
        self._watcher.join()

    def _watch(self) -> None:
        with self._lock:
            while not self._is_ending:
                self._lock.wait(REPLUG_POLL if self._cleared_at is None else PAUSE / 5)
                try:
                    if self._is_new() and os.access(f"{self.folder}/message", os.W_OK):
                        self._restore()
                    if time.monotonic() > self._changed_at + PAUSE:
                        self.flush()
                except (OSError, ValueError):
                    self._inode = 0  # It has gone again, or is not whole yet


@functools.lru_cache(maxsize=None)
def display_named(name: str) -> Display:
    """A program that makes a CharLCD again and again still has one thread for the display."""
    return Display(name)
