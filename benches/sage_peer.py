"""Prints SageMath's seconds for a skew product, gcrd and lclm at degree 1000 over F256."""

import importlib
import time
from collections.abc import Callable


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def main() -> None:
    sage = importlib.import_module("sage.all__sagemath_modules")
    field = sage.GF(256, "a")
    ring = sage.SkewPolynomialRing(field, field.frobenius_endomorphism(), "X")
    f, g = (ring.random_element(degree=1000, monic=True) for _ in range(2))
    print(seconds(lambda: f * g), seconds(lambda: f.right_gcd(g)), seconds(lambda: f.left_lcm(g)))


if __name__ == "__main__":
    main()
