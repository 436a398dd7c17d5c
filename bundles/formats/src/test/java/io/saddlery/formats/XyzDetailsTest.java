package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.StructureDetails;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class XyzDetailsTest extends FormatsTestBase {
    private static final String FILE =
            "2~charge=-1, multiplicity=2 note=\"a \\\"b\\\" <c>\" axis=[0,0,1] energy=-3 REF_energy=2 energy_cutoff=400"
                    + " cell=\"9 0 0 0 9 0 0 0 9\" Properties=species:S:1:pos:R:3:forces:R:3:masses:R:1:fixed:L:1:tags:I:1"
                    + "~O 0 0 0 1 1 1 17,999 T 4~D 0 0 1 -1 -1 -1 2.014D0 F 5";

    private Structure read(Path file) {
        return files.readStarts(file).get(0).structure().orElseThrow();
    }

    private Path written(Structure atoms) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        files.writeXyz(out, atoms, Map.of("energy", "7.5"));
        return file("written.xyz", out.toByteArray());
    }

    @Test
    void keepsInputsButNeitherResultsNorWhatTheStructureHoldsItself() throws IOException {
        StructureDetails details = read(file("start.xyz", FILE)).details();

        assertThat(details.keys())
                .isEqualTo(Map.of(
                        "charge",
                        "-1",
                        "multiplicity",
                        "2",
                        "note",
                        "a \"b\" <c>",
                        "axis",
                        "0,0,1",
                        "energy_cutoff",
                        "400"));
        assertThat(details.columns())
                .containsExactly(
                        new StructureDetails.Column("masses", "R", 1, List.of("17.999", "2.014e0")),
                        new StructureDetails.Column("tags", "I", 1, List.of("4", "5")));
    }

    @Test
    void theySurviveEveryChangeAndWriting() throws IOException {
        Structure start = read(file("start.xyz", FILE));

        Structure again = read(written(
                start.withPositions(new double[6]).withFixed(new int[] {5}).withoutZeroVectors()));

        assertThat(again.details()).isEqualTo(start.details());
        assertThat(again.species()).containsExactly("O", "D");
        assertThat(again.fixed()).containsExactly(5);
    }

    @Test
    void aseReadsThem() throws Exception {
        written(read(file("start.xyz", FILE)));

        assertThat(python("ase", """
                from ase.io import read
                a = read("written.xyz")
                print(a.symbols, a.info["charge"], a.info["note"], a.info["axis"], a.get_masses().tolist(), a.get_tags(), a.get_potential_energy())
                """)).contains("OH -1 a \"b\" <c> [0 0 1] [17.999, 2.014] [4 5] 7.5");
    }
}
