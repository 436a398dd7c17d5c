package io.saddlery.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Spectrum;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructurePicturesTest {
    private static final String COUNTS =
            "for (const kind of ['atom', 'bond', 'partial', 'arrow']) see(all('#structure .' + kind).length);";

    @TempDir
    Path folder;

    private List<String> seen(Structure atoms, double[] mode, String script) throws Exception {
        Page page = new Page(new RunDescription("atoms", "saddle find", Map.of()), "Search");
        StructurePictures.add(
                page,
                atoms,
                Optional.of(
                        new Spectrum(1, 0, 0, new double[] {-1}, new double[0], List.of(mode), 0, Optional.empty())));
        return Browser.run(folder, Objects.requireNonNull(page.finish().get("report.html")), script);
    }

    @Test
    void aProtonInFlightAcrossTheFaceOfACellHasTwoPartialBondsAndAnArrow() throws Exception {
        Structure atoms = new Structure(
                List.of("H", "O", "H", "O", "H"),
                new double[] {8.5, 0.9, 0, 8.8, 0, 0, 0, 0, 0, 1.2, 0, 0, 1.5, 0, 0.9},
                new double[] {10, 0, 0, 0, 10, 0, 0, 0, 10},
                new boolean[] {true, true, true},
                new int[0]);
        double[] mode = new double[15];
        mode[6] = 1;

        assertThat(seen(
                        atoms,
                        mode,
                        COUNTS + "see(all('#structure .atom title').map((name) => name.textContent).sort());"))
                .containsExactly("5", "2", "2", "1", "H1,H3,H5,O2,O4");
    }

    @Test
    void aLargeStructureIsCutDownAndItsLabelsStayText() throws Exception {
        String label = "</script><b>";
        double[] grid = IntStream.range(0, 1000)
                .boxed()
                .flatMapToDouble(i -> IntStream.of(i % 10, i / 10 % 10, i / 100).asDoubleStream())
                .toArray();
        double[] mode = new double[grid.length];
        mode[3 * 555] = 1;

        List<String> seen = seen(
                Structure.cluster(Collections.nCopies(1000, label), grid),
                mode,
                "see(all('#structure .atom').length); see(one('#structure text:last-of-type').textContent); see(one('figcaption').textContent);");

        assertThat(seen).startsWith("55", label);
        assertThat(seen.get(2)).contains("nearest to atom 556");
    }
}
