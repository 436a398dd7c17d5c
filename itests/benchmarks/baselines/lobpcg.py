"""SciPy's lobpcg on the problem of LobpcgBenchmark. Prints the best time in ms and the largest residual norm."""

import sys
import time

import numpy as np
from scipy.sparse import diags
from scipy.sparse.linalg import lobpcg


def main(n: int, tolerance: float) -> None:
    diagonal = np.where(np.arange(n) < 20, 602.0, 1004.0)
    diagonal[0] -= 200
    diagonal[-1] -= 802
    matrix = diags([-400.0, diagonal, -400.0], [-1, 0, 1], shape=(n, n), format="csr")
    start = np.sin(np.arange(1.0, 5 * n + 1) ** 2).reshape(5, n).T
    best = float("inf")
    for _ in range(20 if n < 10_000 else 3):
        guess = np.ascontiguousarray(start)
        began = time.perf_counter()
        values, vectors = lobpcg(matrix, guess, tol=tolerance, maxiter=5000, largest=False)
        best = min(best, time.perf_counter() - began)
    print(1e3 * best, np.linalg.norm(matrix @ vectors - vectors * values, axis=0).max())


if __name__ == "__main__":
    main(int(sys.argv[1]), float(sys.argv[2]))
