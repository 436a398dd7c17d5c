package io.saddlery.landscape.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.landscape.Edge;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.landscape.Transition;
import io.saddlery.landscape.task.Finding;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTest {
    @Test
    void hidesTheExtraIndexAndEdgesThatAddNothing() {
        List<Finding> findings = IntStream.of(3, 2, 1, 0, 0)
                .mapToObj(index -> new Finding(new double[1], 10 * index, 0, index, 0, 0, new double[0], 1, 0))
                .toList();
        List<Edge> paths =
                List.of(new Edge(0, 1), new Edge(1, 3), new Edge(1, 2), new Edge(2, 3), new Edge(2, 3), new Edge(1, 4));

        Graph graph = new Graph(findings, paths, 2);

        assertThat(graph.points()).extracting(StationaryPoint::id).containsExactly(0, 1, 2, 3);
        assertThat(graph.edges()).containsExactly(new Edge(0, 1), new Edge(0, 3), new Edge(1, 2));
        Transition.Side side = new Transition.Side(2, 10);
        assertThat(graph.transitions()).containsExactly(new Transition(1, List.of(side, side)));
    }
}
