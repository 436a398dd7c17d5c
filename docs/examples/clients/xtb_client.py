#!/usr/bin/python3
"""Serves GFN2-xTB forces to Saddlery. Needs ASE and libxtb (Debian: python3-ase, libxtb6).

    saddle find ipi --from START.xyz -p run='xtb_client.py {socket} START.xyz'

The comment line of START.xyz may give charge= and multiplicity=.
"""
import ctypes
import sys
from typing import Any

import numpy as np
from ase import Atoms
from ase.calculators.calculator import CalculationFailed, Calculator
from ase.calculators.socketio import SocketClient
from ase.io import read
from ase.units import Bohr, Hartree
from numpy.typing import NDArray

ACCURACY = 1e-3
MOST_SCF_STEPS = 500

# xtb 6.5.1 returns wrong gradients for molecules that lie along the axes or in their planes, so it gets a tilted copy.
TILT = np.linalg.qr(np.array([[0.9, 0.31, -0.47], [-0.23, 0.83, 0.59], [0.61, -0.37, 0.71]]))[0]

xtb = ctypes.CDLL("libxtb.so.6")


def new(kind: str, *arguments: object) -> ctypes.c_void_p:
    constructor = getattr(xtb, "xtb_new" + kind)
    constructor.restype = ctypes.c_void_p
    return ctypes.c_void_p(constructor(*arguments))


def pointer(array: NDArray[Any]) -> ctypes.c_void_p:
    return array.ctypes.data_as(ctypes.c_void_p)


def single_point(atoms: Atoms) -> tuple[float, NDArray[np.float64]]:
    """The energy and the forces. Every SCF starts afresh, so they do not depend on the path to these positions."""
    numbers, positions = atoms.numbers.astype(np.intc), atoms.positions @ TILT / Bohr
    count = ctypes.c_int(len(atoms))
    charge = ctypes.c_double(float(atoms.info.get("charge", 0)))
    unpaired = ctypes.c_int(int(atoms.info.get("multiplicity", 1)) - 1)
    energy, gradient = ctypes.c_double(), np.zeros((len(atoms), 3))

    environment, calculator, results = new("Environment"), new("Calculator"), new("Results")
    xtb.xtb_setVerbosity(environment, 0)
    molecule = new("Molecule", environment, ctypes.byref(count), pointer(numbers), pointer(positions),
                   ctypes.byref(charge), ctypes.byref(unpaired), None, None)
    try:
        if xtb.xtb_checkEnvironment(environment):
            raise CalculationFailed("xtb refused the geometry")
        xtb.xtb_loadGFN2xTB(environment, molecule, calculator, None)
        xtb.xtb_setAccuracy(environment, calculator, ctypes.c_double(ACCURACY))
        xtb.xtb_setMaxIter(environment, calculator, MOST_SCF_STEPS)
        xtb.xtb_singlepoint(environment, molecule, calculator, results)
        if xtb.xtb_checkEnvironment(environment):
            raise CalculationFailed("xtb's SCF did not converge")
        xtb.xtb_getEnergy(environment, results, ctypes.byref(energy))
        xtb.xtb_getGradient(environment, results, pointer(gradient))
    finally:
        xtb.xtb_delResults(ctypes.byref(results))
        xtb.xtb_delCalculator(ctypes.byref(calculator))
        xtb.xtb_delMolecule(ctypes.byref(molecule))
        xtb.xtb_delEnvironment(ctypes.byref(environment))
    return energy.value * Hartree, -gradient @ TILT.T * Hartree / Bohr


class Xtb(Calculator):
    """Answers NaN where xtb fails, from which a search steps back."""

    implemented_properties = ["energy", "forces"]

    def calculate(self, atoms: Atoms, *_: object) -> None:
        super().calculate(atoms)
        try:
            energy, forces = single_point(atoms)
        except CalculationFailed as failure:
            print(failure, file=sys.stderr)
            energy, forces = np.nan, np.full((len(atoms), 3), np.nan)
        self.results = {"energy": energy, "forces": forces}


def serve(socket: str, start: str) -> None:
    atoms = read(start, 0)
    if atoms.pbc.any():
        sys.exit(f'This client computes molecules, but {start} is periodic. Give it pbc="F F F" if it is a molecule.')
    atoms.calc = Xtb()
    calls = sum(1 for _ in SocketClient(unixsocket=socket).irun(atoms, use_stress=False))
    print(calls, "gradients", file=sys.stderr)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    serve(sys.argv[1], sys.argv[2])
