package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A chemist's round trip through the distribution, checked by ASE. */
class AtomFilesIT {
    @Test
    void aPoscarGivesAsesFrequenciesAndFilesThatAseReads(@TempDir Path folder) throws Exception {
        Saddle saddle = new Saddle(folder);
        saddle.needs("ASE", "/usr/bin/python3 -B -c 'import ase'");
        Files.writeString(folder.resolve("POSCAR"), """
                Two atoms on a fixed triangle
                1.0
                30 0 0
                0 30 0
                0 0 30
                Ar Ne
                4 1
                Selective dynamics
                Cartesian
                0 0.648 0 F F F
                -0.561 -0.324 0 F F F
                0.561 -0.324 0 F F F
                0.02 0.01 0.93 T T T
                0.03 -1.07 -0.5 T T T
                """);
        Files.writeString(folder.resolve("check.py"), """
                import json
                import numpy as np
                from ase.calculators.lj import LennardJones
                from ase.io import read
                from ase.vibrations import Vibrations

                result = json.load(open("run/result.json"))
                point = read("run/point.xyz")
                path, swing = read("run/trajectory.xyz", ":"), read("run/mode-1.xyz", ":")
                assert np.allclose(path[0].positions, read("POSCAR").positions)
                assert path[-1].get_potential_energy() == result["energy"]
                assert np.allclose(np.mean([frame.positions for frame in swing], axis=0), point.positions)
                point.calc = LennardJones(rc=9)
                modes = Vibrations(point, indices=[3, 4], delta=1e-4)
                modes.run()
                theirs = modes.get_frequencies()
                print(json.dumps({
                    "frequencies": abs(theirs.real - theirs.imag - result["frequencies"]).max(),
                    "zeroPointEnergy": modes.get_energies().real.sum() / 2 - result["zeroPointEnergy"]}))
                """);

        saddle.run("find lennard-jones -p cutoff=9 --from POSCAR --along 1-5 --frequencies --out run")
                .exited(0);
        JsonNode differences =
                saddle.script("/usr/bin/python3 -B check.py").exited(0).json();

        assertThat(differences.get("frequencies").asDouble()).isLessThan(0.05);
        assertThat(differences.get("zeroPointEnergy").asDouble()).isCloseTo(0, within(1e-5));
    }
}
