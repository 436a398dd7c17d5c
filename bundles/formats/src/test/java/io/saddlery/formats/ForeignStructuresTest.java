package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignStructuresTest extends FormatsTestBase {
    private static final List<String> WRITTEN_BY_ASE = List.of(
            "cif",
            "proteindatabank",
            "turbomole",
            "lammps-data",
            "espresso-in",
            "aims",
            "xsf",
            "castep-cell",
            "gen",
            "eon",
            "gromacs",
            "gaussian-in",
            "traj",
            "vasp-xdatcar");

    @Test
    void theCommandInEachRefusalMakesAFileThatIsRead() throws Exception {
        python("ase", """
                from ase.build import molecule
                from ase.io import write
                water = molecule("H2O", vacuum=5, pbc=True)
                for name in "%s".split():
                    write("in-" + name, [water] if "xdatcar" in name else water, format=name)
                """.formatted(String.join(" ", WRITTEN_BY_ASE)));
        StringBuilder commands = new StringBuilder();
        for (String format : WRITTEN_BY_ASE) {
            assertThatThrownBy(() -> files.readStarts(folder.resolve("in-" + format)))
                    .hasMessageContaining("ase convert -i " + format + " IN OUT.xyz")
                    .satisfies(refusal -> commands.append(String.valueOf(refusal.getMessage())
                                    .replaceFirst(".*: ase ", "")
                                    .replace(" IN OUT", " in-" + format + " " + format))
                            .append('\n'));
        }
        file("commands", commands.toString());

        python("ase", """
                import shlex
                from ase.cli.main import main
                for line in open("commands"):
                    main(args=shlex.split(line))
                """);

        for (String format : WRITTEN_BY_ASE) {
            assertThat(vector(folder.resolve(format + ".xyz"))).as(format).hasSize(9);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@<TRIPOS>MOLECULE~water|a MOL2 file|obabel -imol2",
                "water~~~  3  2  0  0  0  0  0  0  0  0999 V2000|a MOL or SDF file|obabel -isdf",
                "! B3LYP OptTS~* xyz 0 1~O 0 0 0~*|ORCA input|copy the atoms",
                "ITEM: TIMESTEP~0|a LAMMPS dump|lammps-dump-text",
                "&FORCE_EVAL~&SUBSYS|CP2K input|&COORD"
            })
    void namesOthersWhateverTheFileIsCalled(String content, String name, String advice) {
        assertThatThrownBy(() -> files.readStarts(file("start.xyz", content)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(name, advice);
    }

    @Test
    void aCommentOfAnXyzFileIsNoSignOfAnotherFormat() throws IOException {
        assertThat(vector(file("start", "1~$coord from Turbomole~H 1 2 3"))).containsExactly(1, 2, 3);
    }
}
