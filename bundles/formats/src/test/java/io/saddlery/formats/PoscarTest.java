package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoscarTest extends FormatsTestBase {
    private static final String CELL = "2 0 0~1 2 0~0 0 4~";
    private static final String ATOMS = "Direct~0 0 0~0.5 0.5 0.25~";

    private Structure read(String content) throws IOException {
        return files.readStarts(file("start", content)).get(0).structure().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "oxide~2~" + CELL + "Cu O~1 1~" + ATOMS,
                "~2.0 ! a blank title~" + CELL + "Cu_pv/1a2b3c O/4d5e~1 1~" + ATOMS,
                "Cu O as VASP 4 has it~2~" + CELL + "1 1~" + ATOMS,
                "CuO~2~" + CELL + "1 1~" + ATOMS,
                "2~-128~" + CELL + "Cu O~1 1~" + ATOMS,
                "wrapped~2~" + CELL + "Cu~O~1~1~" + ATOMS,
                "three~4 1 2~1 0 0~0.5 4 0~0 0 4~Cu O~1 1~cartesian~0 0 0 Cu~0.75 2 1 O",
                "velocities~2~" + CELL + "Cu O~1 1~" + ATOMS + " ~0.1 0.1 0.1~0.2 0.2 0.2",
                "velocities~2~" + CELL + "Cu O~1 1~" + ATOMS + "Cartesian~0.1 0.1 0.1~0.2 0.2 0.2"
            })
    void readsEverySpellingOfOneCrystal(String content) throws IOException {
        Structure atoms = read(content);

        assertThat(atoms.species()).containsExactly("Cu", "O");
        assertThat(atoms.cell()).containsExactly(new double[] {4, 0, 0, 2, 4, 0, 0, 0, 8}, within(1e-14));
        assertThat(atoms.positions()).containsExactly(new double[] {0, 0, 0, 3, 2, 2}, within(1e-14));
        assertThat(atoms.periodic()).containsOnly(true);
        assertThat(atoms.fixed()).isEmpty();
    }

    @Test
    void selectiveDynamicsIsAlongTheLatticeVectors() throws IOException {
        String flagged = "Cu~3~Selective dynamics~Cartesian~0 0 0 F F F~1 0 0 T F F~0 1 0 T T F";

        assertThat(read("slab~1~" + CELL + flagged).fixed()).containsExactly(0, 1, 2, 4, 5, 8);
        assertThat(read("turned~1~0 0 3~3 0 0~0 3 0~" + flagged).fixed()).containsExactly(0, 1, 2, 3, 4, 7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cu~1~Selective~Direct~0 0 0 F T T|line 10: the flags 'F T T' hold the atom to a line or plane",
                "Cu~1~Selective~Direct~0 0 0 F|line 10: selective dynamics needs three flags",
                "1 1~" + ATOMS + "|line 6: neither the title nor",
                "Cu O~2~" + ATOMS + "|line 7: 2 species are named, but 1 are counted",
                "Cu~3~" + ATOMS + "|ends before atom 3 of 3",
                "Cu~3~" + ATOMS + "~0 0 0~0 0 0|line 11: a blank line",
                "Cu~1~" + ATOMS + "|line 10: the counts add up to 1, but more positions follow",
                "Cu~999999999999~" + ATOMS + "|more than the limit",
                "Cu~1~Polar~0 0 0|line 8: expected Direct or Cartesian"
            })
    void refusesWhatItCouldMisread(String rest, String cause) {
        assertThatThrownBy(() -> read("bulk~1~" + CELL + rest))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void agreesWithAse() throws Exception {
        python("ase", """
                from ase.build import add_adsorbate, fcc111
                from ase.constraints import FixAtoms
                from ase.io import read, write
                slab = fcc111("Pt", (2, 2, 3), vacuum=6)
                add_adsorbate(slab, "O", 1.2, "fcc")
                slab.rattle(0.05)
                slab.rotate(25, (1, 2, 3), rotate_cell=True)
                slab.set_constraint(FixAtoms(range(4)))
                for name, direct, five in ("a", True, True), ("b", False, True), ("c", True, False):
                    write(name, slab, format="vasp", direct=direct, vasp5=five)
                    lines = open(name).readlines()
                    open(name, "w").writelines([lines[0], "1.05\\n"] + lines[2:])
                    read(name, format="vasp").write(name + ".xyz")
                """);
        for (String name : List.of("a", "b", "c")) {
            Structure ours =
                    files.readStarts(folder.resolve(name)).get(0).structure().orElseThrow();
            Structure theirs = files.readStarts(folder.resolve(name + ".xyz"))
                    .get(0)
                    .structure()
                    .orElseThrow();

            assertThat(ours.species()).isEqualTo(theirs.species());
            assertThat(ours.cell()).containsExactly(theirs.cell(), within(1e-7));
            assertThat(ours.positions()).containsExactly(theirs.positions(), within(1e-7));
            assertThat(ours.fixed()).containsExactly(IntStream.range(0, 12).toArray());
        }
    }
}
