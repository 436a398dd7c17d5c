"""noisy_client.py xtb|lj NOISE SOCKET START.xyz: serves forces with Gaussian noise of that size on each component."""
import sys
from pathlib import Path

import numpy as np
from ase import Atoms
from ase.calculators.calculator import Calculator
from ase.calculators.socketio import SocketClient
from ase.io import read


class LennardJones(Calculator):
    """In reduced units. ASE's own has a cutoff, and is far slower."""

    implemented_properties = ["energy", "forces"]

    def calculate(self, atoms: Atoms, *_: object) -> None:
        super().calculate(atoms)
        apart = atoms.positions[:, None] - atoms.positions
        squares = (apart**2).sum(axis=2)
        np.fill_diagonal(squares, np.inf)
        sixths = squares**-3
        pushes = 24 * sixths * (2 * sixths - 1) / squares
        self.results = {"energy": 2 * (sixths * (sixths - 1)).sum(), "forces": (pushes[..., None] * apart).sum(axis=1)}


class Noisy(Calculator):
    implemented_properties = ["energy", "forces"]

    def __init__(self, clean: Calculator, noise: float) -> None:
        super().__init__()
        self.clean, self.noise, self.random = clean, noise, np.random.default_rng(1)

    def calculate(self, atoms: Atoms, *_: object) -> None:
        super().calculate(atoms)
        forces = self.random.normal(self.clean.get_forces(atoms), self.noise)
        self.results = {"energy": self.clean.get_potential_energy(atoms), "forces": forces}


def xtb() -> Calculator:
    # Imported late, so that Lennard-Jones atoms need no libxtb.
    sys.path.append(str(Path(__file__).resolve().parents[3] / "docs/examples/clients"))
    from xtb_client import Xtb
    return Xtb()


def serve(kind: str, noise: str, socket: str, start: str) -> None:
    atoms = read(start, 0)
    atoms.calc = Noisy(xtb() if kind == "xtb" else LennardJones(), float(noise))
    SocketClient(unixsocket=socket).run(atoms, use_stress=False)


if __name__ == "__main__":
    serve(*sys.argv[1:])
