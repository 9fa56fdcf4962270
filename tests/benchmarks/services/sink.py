"""An SMTP server that keeps nothing but the time at which it accepted each case's mail."""

import re
import time
from collections import defaultdict
from socketserver import BaseRequestHandler, ThreadingTCPServer


class Sink(ThreadingTCPServer):
    daemon_threads = True
    request_queue_size = 64

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Session)
        self.accepted: dict[str, list[float]] = defaultdict(list)


class Session(BaseRequestHandler):
    server: Sink

    def handle(self) -> None:
        self.request.sendall(b"220 sink\r\n")
        while (command := self.read_to(b"\r\n")) and not command.startswith(b"QUIT"):
            if command.startswith(b"DATA"):
                self.request.sendall(b"354 go on\r\n")
                if reference := re.search(rb"Subject: \[(QB-[^]]+)]", self.read_to(b"\r\n.\r\n")):
                    self.server.accepted[reference[1].decode()].append(time.perf_counter())
            self.request.sendall(b"250 ok\r\n")

    def read_to(self, ending: bytes) -> bytes:
        read = b""
        while not read.endswith(ending) and (more := self.request.recv(65_536)):
            read += more
        return read
