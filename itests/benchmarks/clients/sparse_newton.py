"""Lane-Emden on an n by n grid by Newton's method with splu, and its index with eigsh.

It gets what Saddlery gets: the start, the exact gradient and sparse Hessian, and a tolerance of 1e-8 in L2.
With 'tuned' after n, SuperLU is told that the matrix is symmetric. Prints the seconds, the energy and the index.
"""
import sys
import time

import numpy as np
import scipy.sparse as sparse
import scipy.sparse.linalg as linalg


def factor(matrix: sparse.spmatrix, tuned: bool) -> linalg.SuperLU:
    if tuned:
        return linalg.splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0.1, options={"SymmetricMode": True})
    return linalg.splu(matrix.tocsc())


def main(n: int, tuned: bool) -> None:
    began = time.perf_counter()
    h = 1 / (n + 1)
    line = sparse.diags([-1, 2, -1], [-1, 0, 1], (n, n)) / h**2
    laplacian = sparse.kronsum(line, line).tocsc()
    wave = np.sin(np.pi * h * np.arange(1, n + 1))
    u = 5 * np.outer(wave, wave).ravel()
    gradient = laplacian @ u - u**3
    while h * np.linalg.norm(gradient) > 1e-8:
        u -= factor(laplacian - sparse.diags(3 * u**2), tuned).solve(gradient)
        gradient = laplacian @ u - u**3

    hessian = laplacian - sparse.diags(3 * u**2)
    # No eigenvalue lies below this shift, so the two nearest it are the lowest.
    shift = -3 * np.max(u**2)
    inverse = linalg.LinearOperator(hessian.shape, factor(hessian - shift * sparse.identity(n * n), tuned).solve)
    values = linalg.eigsh(hessian, 2, sigma=shift, OPinv=inverse, tol=1e-4, return_eigenvectors=False)
    energy = h**2 * (u @ (laplacian @ u) / 2 - np.sum(u**4) / 4)
    print(time.perf_counter() - began, energy, np.sum(values < 0))


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2:] == ["tuned"])
