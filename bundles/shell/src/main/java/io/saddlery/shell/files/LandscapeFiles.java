package io.saddlery.shell.files;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.landscape.Edge;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Problem;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The result files of a landscape. Rows and frames are in the order of the ids. */
public record LandscapeFiles(Invocation invocation, ResultFolder folder, Exploration exploration, Landscape landscape) {
    /** A spreadsheet is no place for more coordinates than this. */
    private static final int MOST_COLUMNS = 64;

    public void write(Json json) throws IOException {

        folder.write("points.csv", pointsCsv());
        folder.write("edges.csv", edgesCsv());
        folder.write("landscape.graphml", graphMl());
        writePoints();
        Problem problem = exploration.problem();
        RunDescription run = RunDescriptions.of(invocation.commandLine(), problem, exploration.searchSettings());
        ReportFiles.write(invocation, folder, json, reports -> reports.landscape(run, problem, landscape));
    }

    private String pointsCsv() {
        int d = exploration.problem().start().length;
        int columns = d <= MOST_COLUMNS ? d : 0;
        StringBuilder csv = new StringBuilder("id,index,zeroModes,energy,gradientNorm");
        IntStream.rangeClosed(1, columns).forEach(i -> csv.append(",x").append(i));
        for (StationaryPoint point : landscape.points()) {
            csv.append('\n')
                    .append(point.id())
                    .append(',')
                    .append(point.index())
                    .append(',')
                    .append(point.zeroModes());
            csv.append(',').append(cell(point.energy())).append(',').append(point.gradientNorm());
            Arrays.stream(point.position(), 0, columns)
                    .forEach(x -> csv.append(',').append(x));
        }
        return csv.append('\n').toString();
    }

    private String edgesCsv() {
        StringBuilder csv = new StringBuilder("from,to,barrier\n");
        for (Edge edge : landscape.edges()) {
            csv.append(edge.from())
                    .append(',')
                    .append(edge.to())
                    .append(',')
                    .append(cell(barrier(edge)))
                    .append('\n');
        }
        return csv.toString();
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }

    private double barrier(Edge edge) {
        return landscape.points().get(edge.from()).energy()
                - landscape.points().get(edge.to()).energy();
    }

    /** Only numbers and fixed words go in, so nothing needs escaping. */
    private String graphMl() {
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                <key id="format" for="graph" attr.name="format" attr.type="int"/>
                <key id="finished" for="graph" attr.name="finished" attr.type="boolean"/>
                <key id="index" for="node" attr.name="index" attr.type="int"/>
                <key id="zeroModes" for="node" attr.name="zeroModes" attr.type="int"/>
                <key id="energy" for="node" attr.name="energy" attr.type="double"/>
                <key id="barrier" for="edge" attr.name="barrier" attr.type="double"/>
                <graph edgedefault="directed">
                """);
        xml.append(data("format", "1"))
                .append(data("finished", Boolean.toString(landscape.finished())))
                .append('\n');
        for (StationaryPoint point : landscape.points()) {
            xml.append("<node id=\"").append(point.id()).append("\">");
            xml.append(data("index", Integer.toString(point.index())));
            xml.append(data("zeroModes", Integer.toString(point.zeroModes())));
            xml.append(data("energy", cell(point.energy()))).append("</node>\n");
        }
        for (Edge edge : landscape.edges()) {
            xml.append("<edge source=\"")
                    .append(edge.from())
                    .append("\" target=\"")
                    .append(edge.to())
                    .append("\">");
            xml.append(data("barrier", cell(barrier(edge)))).append("</edge>\n");
        }
        return xml.append("</graph>\n</graphml>\n").toString();
    }

    private static String data(String key, String value) {
        return value.isEmpty() ? "" : "<data key=\"" + key + "\">" + value + "</data>";
    }

    private void writePoints() throws IOException {
        DataFiles files = invocation.service(DataFiles.class);
        Problem problem = exploration.problem();
        List<StationaryPoint> points = landscape.points();
        PositionRows.write(
                files,
                folder,
                "points.npy",
                problem,
                points.stream().map(StationaryPoint::position).toList());
        Optional<Structure> atoms = ProblemAtoms.at(problem, problem.start());
        if (atoms.isPresent()) {
            folder.write("points.xyz", out -> {
                for (StationaryPoint point : points) {
                    files.writeXyz(out, atoms.get().withPositions(point.position()), info(point));
                }
            });
        }
    }

    private static Map<String, String> info(StationaryPoint point) {
        Map<String, String> info = new LinkedHashMap<>();
        if (Double.isFinite(point.energy())) {
            info.put("energy", Double.toString(point.energy()));
        }
        info.put("id", Integer.toString(point.id()));
        info.put("index", Integer.toString(point.index()));
        return info;
    }
}
