"""Prints a peer's seconds for one decoding: `reed_solomon` or `viterbi` with libfec, or `bch` with galois."""

import ctypes
import importlib
import random
import statistics
import sys
import time
from collections.abc import Callable

WORDS = 16
STREAM = 100_000


def median_seconds(work: Callable[[], object], rounds: int = 11) -> float:
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def reed_solomon() -> float:
    """(255, 223) with 16 errors, less the cost of copying the words and of calling through ctypes."""
    fec = ctypes.CDLL("libfec.so.0")
    words = []
    for _ in range(WORDS):
        data, parity = random.randbytes(223), ctypes.create_string_buffer(32)
        fec.encode_rs_8(data, parity, 0)
        word = bytearray(data + parity.raw)
        for position in random.sample(range(255), 16):
            word[position] ^= random.randrange(1, 256)
        words.append(bytes(word))

    def decode(pad: int) -> list[int]:
        return [fec.decode_rs_8(ctypes.create_string_buffer(word, 255), None, 0, pad) for word in words]

    assert decode(0) == [16] * WORDS
    # libfec returns at once from a padding that is out of range.
    return (median_seconds(lambda: decode(0), 101) - median_seconds(lambda: decode(255), 101)) / WORDS


def viterbi() -> float:
    """A stream of 100,000 bits at constraint length 7 and rate 1/2."""
    fec = ctypes.CDLL("libfec.so.0")
    fec.create_viterbi27.restype = ctypes.c_void_p
    decoder = ctypes.c_void_p(fec.create_viterbi27(STREAM))
    symbols = bytes(255 * (random.random() < 0.02) for _ in range(2 * (STREAM + 6)))
    message = ctypes.create_string_buffer(STREAM // 8 + 1)

    def decode() -> None:
        fec.init_viterbi27(decoder, 0)
        fec.update_viterbi27_blk(decoder, symbols, STREAM + 6)
        fec.chainback_viterbi27(decoder, message, STREAM, 0)

    return median_seconds(decode)


def bch() -> float:
    """(255, 131) with 18 errors, once the decoder is compiled."""
    galois = importlib.import_module("galois")
    code = galois.BCH(255, 131)
    words = code.encode(galois.GF2.Random((WORDS, 131)))
    for word in words:
        word[random.sample(range(255), 18)] += galois.GF2(1)
    assert list(code.decode(words, errors=True)[1]) == [18] * WORDS
    return median_seconds(lambda: code.decode(words), 5) / WORDS


if __name__ == "__main__":
    print({"reed_solomon": reed_solomon, "viterbi": viterbi, "bch": bch}[sys.argv[1]]())
