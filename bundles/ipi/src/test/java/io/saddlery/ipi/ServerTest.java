package io.saddlery.ipi;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.standalone.Saddlery;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Energies that are made through the catalog, and closed after each test. */
@Timeout(120)
abstract class ServerTest {
    final List<String> notes = new CopyOnWriteArrayList<>();
    private final Catalog catalog =
            Saddlery.create().register("ipi", new Ipi(notes::add)).catalog();
    private final List<Problem> opened = new ArrayList<>();
    Path folder;
    Path socket;

    @BeforeEach
    void enter(@TempDir Path temporary) {
        folder = temporary;
        socket = folder.resolve("s");
    }

    @AfterEach
    void closeAll() {
        opened.forEach(Problem::close);
    }

    static Structure cluster(double... x) {
        return Structure.cluster(Collections.nCopies(x.length / 3, "Ar"), x);
    }

    EnergyRequest onSocket(Structure atoms) {
        return EnergyRequest.of("ipi").withStructure(atoms).with("socket", socket.toString());
    }

    Problem open(EnergyRequest request) {
        Problem problem = catalog.problem(request).build();
        opened.add(problem);
        return problem;
    }

    static double value(Energy energy, double... x) {
        return energy.evaluate(x, new double[x.length]);
    }
}
