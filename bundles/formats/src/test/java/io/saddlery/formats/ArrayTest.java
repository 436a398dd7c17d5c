package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.ShapedStart;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrayTest extends FormatsTestBase {
    private static final String GRID =
            "{'position': [1, 2], 'grid': {'fields': ['u'], 'axes': [{'name': 't', 'from': -1.5, 'to': 2, 'points': 2, 'ends': 'neumann'}]}}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t,y~1,2~3,4~5,6|[3, 2]",
                "1 2 3~4 5 6|[2, 3]",
                "1\t2\t3\t4\t5\t6|[6]",
                "y~1~2~3~4~5~6|[6]",
                "[[1, 2], [3, 4], [5, 6]]|[3, 2]"
            })
    void aTableKeepsItsShapeAndALineIsAList(String text, String shape) throws IOException {
        DataArray array = files.readArray(file("data.csv", text));
        assertThat(array.shape()).hasToString(shape);
        assertThat(array.values()).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void numPyArraysOfThreeAxesAreReadInEitherOrder() throws Exception {
        python(
                "numpy",
                "import numpy as n; a = n.arange(24).reshape(2, 3, 4); n.save('c', a); n.save('f', n.asfortranarray(a)); n.save('column', a.reshape(24, 1))");
        for (String name : List.of("c.npy", "f.npy")) {
            DataArray array = files.readArray(folder.resolve(name));
            assertThat(array.shape()).containsExactly(2, 3, 4);
            assertThat(array.values())
                    .containsExactly(IntStream.range(0, 24).asDoubleStream().toArray());
        }
        assertThat(files.readArray(folder.resolve("column.npy")).shape()).containsExactly(24);
        ShapedStart start = files.readShapedStarts(folder.resolve("c.npy")).get(0);
        assertThat(start.array().shape()).containsExactly(2, 3, 4);
        assertThatThrownBy(start::asVector).hasMessageContaining("3 axes");
    }

    @Test
    void aResultGivesItsGrid() throws IOException {
        assertThat(files.readShapedStarts(file("result.json", GRID)).get(0).grid())
                .contains(new Grid(List.of(new Axis("t", -1.5, 2, 2, Axis.Ends.NEUMANN)), List.of("u")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[1, 2]|[1]|does not fit", "neumann|open|needs", "-1.5|7|needs", "fields|names|needs"})
    void aDamagedGridIsRefused(String right, String wrong, String words) {
        assertThatThrownBy(() -> files.readShapedStarts(file("result.json", GRID.replace(right, wrong))))
                .hasMessageContaining("\"grid\" " + words);
    }
}
