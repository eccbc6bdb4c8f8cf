"""Prints SageMath's seconds for one part of the benchmarks: `ring` or `gabidulin`."""

import importlib
import sys
import time
from collections.abc import Callable
from typing import Any


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def ring(sage: Any) -> None:
    """A skew product, gcrd and lclm at degree 1000 over F256."""
    field = sage.GF(256, "a")
    skew = sage.SkewPolynomialRing(field, field.frobenius_endomorphism(), "X")
    f, g = (skew.random_element(degree=1000, monic=True) for _ in range(2))
    print(seconds(lambda: f * g), seconds(lambda: f.right_gcd(g)), seconds(lambda: f.left_lcm(g)))


def gabidulin(sage: Any) -> None:
    """The median decoding of an error of rank 4 in a [16, 8] code over F65536."""
    field = sage.GF(2**16, "a")
    code = sage.codes.GabidulinCode(field, 16, 8, sage.GF(2))
    decoder, sent = code.decoder(), code.random_element()
    word = sent + sage.vector(field, [field.gen() ** (i % 4) for i in range(16)])
    assert decoder.decode_to_code(word) == sent
    print(sorted(seconds(lambda: decoder.decode_to_code(word)) for _ in range(11))[5])


if __name__ == "__main__":
    {"ring": ring, "gabidulin": gabidulin}[sys.argv[1]](importlib.import_module("sage.all__sagemath_modules"))
