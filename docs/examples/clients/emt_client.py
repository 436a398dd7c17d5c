"""emt_client.py SOCKET START.xyz: serves the forces of ASE's EMT to Saddlery. Any ASE calculator can take its place."""
import sys

from ase.calculators.emt import EMT
from ase.calculators.socketio import SocketClient
from ase.io import read


def serve(socket: str, start: str) -> None:
    atoms = read(start, 0)
    atoms.calc = EMT()
    SocketClient(unixsocket=socket).run(atoms, use_stress=False)


if __name__ == "__main__":
    serve(*sys.argv[1:])
