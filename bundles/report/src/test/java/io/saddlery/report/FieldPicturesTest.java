package io.saddlery.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.report.RunDescription;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldPicturesTest {
    private static final String CAPTIONS = "all('figcaption').forEach((caption) => see(caption.textContent));";

    @TempDir
    private Path folder;

    private static Axis axis(String name, double length, int points) {
        return new Axis(name, 0, length, points, Axis.Ends.DIRICHLET);
    }

    private static String page(Grid grid, IntToDoubleFunction values) {
        Page page = new Page(new RunDescription("fields", "", Map.of()), "Search");
        Fields fields = () -> grid;
        FieldFigures.add(
                page,
                fields,
                IntStream.range(0, grid.nodes() * grid.fields().size())
                        .mapToDouble(values)
                        .toArray(),
                Optional.empty());
        return page.finish().getOrDefault("report.html", "");
    }

    @Test
    void aCurveReachesItsBoundaryValuesAndNamesAreOnlyText() throws Exception {
        String page = page(new Grid(List.of(axis("<b>", 1, 3)), List.of("</script>", "v")), i -> i < 3 ? i : -1);
        assertThat(Browser.run(folder, page, CAPTIONS + "see(one('polyline').points.length); see(all('b').length);"))
                .containsExactly(
                        "The last point: </script> is from 0 to 2.", "The last point: v is -1 everywhere.", "5", "0");
    }

    @Test
    void aLargePlaneIsThinnedAndKeepsItsProportions() throws Exception {
        String page = page(new Grid(List.of(axis("x", 2, 1000), axis("y", 1, 100)), List.of("u")), i -> i);
        assertThat(page).hasSizeLessThan(100_000);
        assertThat(Browser.run(
                        folder,
                        page,
                        CAPTIONS + "see(one('rect').width.baseVal.value / one('rect').height.baseVal.value);"))
                .containsExactly(
                        "The last point: u is from 0 to 100000. Drawn from 192 by 100 of the 1000 by 100 nodes.", "2");
    }

    @Test
    void slicesGoThroughTheMostMarkedNode() throws Exception {
        String page = page(
                new Grid(List.of(axis("x", 5, 4), axis("y", 6, 5), axis("z", 7, 6)), List.of("u")),
                i -> i == 4 + 5 * 20 ? 1 : 0);
        assertThat(
                        Browser.run(
                                folder,
                                page,
                                "all('text').map((text) => text.textContent).filter((text) => text.includes('=')).forEach(see); see(all('image').length);"))
                .containsExactly("z = 6", "y = 2", "x = 1", "3");
    }
}
