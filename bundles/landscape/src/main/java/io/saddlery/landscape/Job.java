package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What stays the same for every search of one landscape. As bytes, it is enough to rebuild the problem elsewhere. */
record Job(Problem problem, SearchSettings search, LandscapeSettings settings) {
    /** Changes when the encoding or the plan of searches does, as journals and workers rely on both. */
    static final int FORMAT = 1;

    private static final int FEW_UNKNOWNS = 200;

    Job {
        // The parallel work is the searches, and one that may start afresh would not say where a path ends.
        search = search.withThreads(1).withRestarts(false);
    }

    /** Whether a search and its eigenvectors cost so little that many can be spared. */
    boolean isCheap() {
        return freeDimension() <= FEW_UNKNOWNS && !problem.defaults().costly();
    }

    /** The number of directions in which a point can move. */
    int freeDimension() {
        int d = problem.start().length;
        return d
                - problem.fixed().length
                - problem.constraint().map(c -> c.equations(d)).orElse(0);
    }

    byte[] encode(SaddleSearch service) {
        EnergyRequest request = problem.request()
                .orElseThrow(() -> new InvalidInputException(
                        "Only a problem made by the catalog can be stored or sent to a cluster."));
        Encoder out = new Encoder().integer(FORMAT).texts(search.toMap());
        out.real(settings.maxEnergy())
                .real(settings.sameWithin().orElse(0))
                .integer(settings.patience().orElse(-1));
        out.text(request.name())
                .texts(request.parameters())
                .integer(request.dimension().orElse(0));
        out.flag(request.structure().isPresent());
        request.structure().ifPresent(atoms -> write(out, atoms));
        out.reals(problem.start())
                .integer(problem.index())
                .integers(problem.fixed())
                .integer(sphereSize());
        Signature.of(this, service).write(out);
        return out.toBytes();
    }

    /** Makes the problem again, for the caller to close, and refuses it unless its energy is the one that was encoded. */
    static Job decode(byte[] bytes, Catalog catalog, SaddleSearch service, boolean stored) {
        Decoder in = new Decoder(bytes);
        int format = in.integer();
        if (format != FORMAT) {
            throw new InvalidInputException(
                    "The landscape is in format " + format + ", but this Saddlery reads format " + FORMAT + ".");
        }
        SearchSettings search = SearchSettings.fromMap(in.texts());
        LandscapeSettings settings = readSettings(in);
        Problem.Builder builder = catalog.problem(readRequest(in));
        try {
            builder.start(in.reals()).index(in.integer()).fix(in.integers());
            int sphereSize = in.integer();
            if (sphereSize > 0) {
                builder.constraint(Constraint.unitSpheres(sphereSize));
            }
            Signature signature = Signature.read(in);
            signature.requireDimension(builder.energy());
            Job job = new Job(builder.build(), search, settings);
            signature.require(job, service, stored);
            return job;
        } catch (RuntimeException refusal) {
            Energy energy = builder.energy();
            Problem.of(energy)
                    .start(new double[energy.dimension()])
                    .index(0)
                    .build()
                    .close();
            throw refusal;
        }
    }

    /** The size of the spheres that the caller added as a constraint, or 0. */
    private int sphereSize() {
        Constraint added = problem.constraint().orElse(null);
        if (added == null || problem.energy() instanceof Constrained) {
            return 0;
        }
        int d = problem.start().length;
        int size = d / Math.max(1, added.equations(d));
        if (size < 2 || !added.equals(Constraint.unitSpheres(size))) {
            throw new InvalidInputException(
                    "To be stored or sent to a cluster, a constraint other than unit spheres must be the energy's own.");
        }
        return size;
    }

    private static LandscapeSettings readSettings(Decoder in) {
        LandscapeSettings settings = LandscapeSettings.DEFAULT.withMaxEnergy(in.real());
        double sameWithin = in.real();
        int patience = in.integer();
        settings = sameWithin > 0 ? settings.withSameWithin(sameWithin) : settings;
        return patience >= 0 ? settings.withPatience(patience) : settings;
    }

    private static void write(Encoder out, Structure atoms) {
        out.integer(atoms.atoms());
        atoms.species().forEach(out::text);
        out.reals(atoms.positions()).reals(atoms.cell());
        out.flag(atoms.periodic()[0]).flag(atoms.periodic()[1]).flag(atoms.periodic()[2]);
        out.integers(atoms.fixed());
    }

    private static EnergyRequest readRequest(Decoder in) {
        EnergyRequest request = EnergyRequest.of(in.text());
        for (Map.Entry<String, String> entry : in.texts().entrySet()) {
            request = request.with(entry.getKey(), entry.getValue());
        }
        int dimension = in.integer();
        if (in.flag()) {
            List<String> species = Stream.generate(in::text).limit(in.length(1)).toList();
            return request.withStructure(new Structure(
                    species, in.reals(), in.reals(), new boolean[] {in.flag(), in.flag(), in.flag()}, in.integers()));
        }
        return dimension > 0 ? request.withDimension(dimension) : request;
    }
}
