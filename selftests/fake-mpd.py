# SPDX-License-Identifier: GPL-2.0
"""usage: fake-mpd.py FIFO

Answers mpc as an MPD that plays one song. Each line in the FIFO is a change, such as mixer.
"""

import socket
import sys
import threading

ANSWERS = {
    b"status": b"volume: 50\nstate: play\nsong: 0\nsongid: 1\n",
    b"currentsong": b"file: ogives.ogg\nArtist: Satie\nTitle: Ogives\nPos: 0\nId: 1\n",
}
changes = open(sys.argv[1], "r+b", buffering=0)


def serve(client):
    client.sendall(b"OK MPD 0.23.5\n")
    end = b"OK\n"
    for line in client.makefile("rb"):
        command = line.split()[0]
        if command == b"command_list_ok_begin":
            end = b"list_OK\n"
            continue
        if command == b"command_list_end":
            end = b"OK\n"
        if command == b"idle":
            client.sendall(b"changed: " + changes.readline())
        client.sendall(ANSWERS.get(command, b"") + end)


server = socket.create_server((b"127.0.0.1", 6600))
while True:
    threading.Thread(target=serve, args=server.accept()[:1]).start()
