"""Writes three hops in copper, each as NAME.xyz for Saddlery and NAME.data for LAMMPS."""
import numpy as np
from ase import Atoms
from ase.build import add_adsorbate, bulk, fcc100
from ase.io import write

EDGE = 3.615
SHARE_OF_HOP = 0.4


def vacancy_hop(atoms: Atoms) -> Atoms:
    """Takes out the first atom, and moves a nearest neighbour towards the hole."""
    apart = atoms.get_distances(0, range(len(atoms)), mic=True, vector=True)
    neighbour = 1 + np.argmin(np.linalg.norm(apart[1:], axis=1).round(6))
    atoms.positions[neighbour] -= SHARE_OF_HOP * apart[neighbour]
    return atoms[1:]


def triangular(atoms: Atoms) -> Atoms:
    atoms.set_cell(atoms.cell.standard_form()[0], scale_atoms=True)
    return atoms


def adatom_hop() -> Atoms:
    slab = fcc100("Cu", (5, 5, 4), a=EDGE, vacuum=8)
    add_adsorbate(slab, "Cu", 1.7, "hollow")
    slab.positions[-1, 0] += SHARE_OF_HOP * EDGE / 2**0.5
    return slab


def save(name: str, atoms: Atoms) -> None:
    write(name + ".xyz", atoms, columns=["symbols", "positions"], write_info=False)
    write(name + ".data", atoms, format="lammps-data")


if __name__ == "__main__":
    save("vac", vacancy_hop(bulk("Cu", a=EDGE, cubic=True).repeat(4)))
    save("trilow", triangular(vacancy_hop(bulk("Cu", a=EDGE).repeat(5))))
    save("slab", adatom_hop())
