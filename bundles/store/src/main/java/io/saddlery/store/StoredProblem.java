package io.saddlery.store;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.StructureDetails;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A problem in plain data, from which it can be made again later or on another machine.
 *
 * @param request the energy; a structure in it carries its own fixed coordinates
 * @param start the start, unless it is the energy's
 * @param index the index, unless it is the energy's
 * @param fixed more coordinates to fix, counted from 0
 * @param sphere the size of the unit spheres to stay on; {@link #WHOLE_SPHERE} for a single one
 * @param directions the first uphill directions, if any are given
 * @param lengths the problem's own lengths, if they are known
 */
public record StoredProblem(
        EnergyRequest request,
        Optional<double[]> start,
        OptionalInt index,
        int[] fixed,
        OptionalInt sphere,
        List<double[]> directions,
        double[] lengths) {
    /** The size that stands for all of the unknowns. */
    public static final int WHOLE_SPHERE = -1;

    /** The first format of a job and of a journal that holds the directions and the lengths. */
    private static final int WITH_DIRECTIONS = 3;

    /** The first that holds a structure's keys and columns. */
    private static final int WITH_DETAILS = 4;

    public StoredProblem(
            EnergyRequest request, Optional<double[]> start, OptionalInt index, int[] fixed, OptionalInt sphere) {
        this(request, start, index, fixed, sphere, List.of(), new double[0]);
    }

    /** The same with first directions, whose number is the index unless one is set. */
    public StoredProblem withDirections(List<double[]> first) {
        return new StoredProblem(
                request, start, OptionalInt.of(index.orElse(first.size())), fixed, sphere, first, lengths);
    }

    /** Describes a problem, and refuses one that could not be made again. */
    public static StoredProblem of(Problem problem) {
        EnergyRequest request = problem.request()
                .orElseThrow(() -> new InvalidInputException(
                        "Only a problem made by the catalog can be stored or sent to a cluster."));
        return new StoredProblem(
                request,
                Optional.of(problem.start()),
                OptionalInt.of(problem.index()),
                problem.fixed(),
                sphereSize(problem),
                problem.directions(),
                problem.lengths());
    }

    private static OptionalInt sphereSize(Problem problem) {
        Constraint added = problem.constraint().orElse(null);
        if (added == null || problem.energy() instanceof Constrained) {
            return OptionalInt.empty();
        }
        int d = problem.start().length;
        int size = d / Math.max(1, added.equations(d));
        if (size < 2 || !added.equals(Constraint.unitSpheres(size))) {
            throw new InvalidInputException(
                    "To be stored or sent to a cluster, a constraint other than unit spheres must be the energy's own.");
        }
        return OptionalInt.of(size);
    }

    /** Makes the energy and the problem, which the caller closes. */
    public Problem open(Catalog catalog) {
        return open(catalog, energy -> {});
    }

    /** The same, with a check that may refuse the energy before the start is held against it. */
    public Problem open(Catalog catalog, Consumer<Energy> check) {
        Problem.Builder builder = catalog.problem(request);
        try {
            check.accept(builder.energy());
            start.ifPresent(builder::start);
            index.ifPresent(builder::index);
            builder.fix(fixed).directions(directions).lengths(lengths);
            sphere.ifPresent(size -> builder.constraint(Constraint.unitSpheres(
                    size == WHOLE_SPHERE ? builder.energy().dimension() : size)));
            return builder.build();
        } catch (RuntimeException refusal) {
            builder.abandon(refusal);
            throw refusal;
        }
    }

    public void write(Encoder out) {
        out.text(request.name()).texts(request.parameters()).optional(request.dimension());
        out.flag(request.structure().isPresent());
        request.structure().ifPresent(atoms -> write(out, atoms));
        out.reals(start.orElse(new double[0])).optional(index).integers(fixed).optional(sphere);
        out.reals(lengths).whole(directions.size());
        directions.forEach(out::reals);
    }

    private static void write(Encoder out, Structure atoms) {
        out.whole(atoms.atoms());
        atoms.species().forEach(out::text);
        out.reals(atoms.positions()).reals(atoms.cell());
        for (boolean periodic : atoms.periodic()) {
            out.flag(periodic);
        }
        out.integers(atoms.fixed());
        out.texts(atoms.details().keys()).whole(atoms.details().columns().size());
        for (StructureDetails.Column column : atoms.details().columns()) {
            out.text(column.name()).text(column.type()).integer(column.width());
            column.rows().forEach(out::text);
        }
    }

    public static StoredProblem read(Decoder in, int format) {
        EnergyRequest request = readNameAndParameters(in);
        OptionalInt dimension = in.optional();
        if (in.flag()) {
            Structure atoms = readStructure(in, in.whole());
            request = request.withStructure(
                    format < WITH_DETAILS ? atoms : atoms.withDetails(readDetails(in, atoms.atoms())));
        } else if (dimension.isPresent()) {
            request = request.withDimension(dimension.getAsInt());
        }
        Optional<double[]> start = Optional.of(in.reals()).filter(position -> position.length > 0);
        OptionalInt index = in.optional();
        int[] fixed = in.integers();
        OptionalInt sphere = in.optional();
        if (format < WITH_DIRECTIONS) {
            return new StoredProblem(request, start, index, fixed, sphere);
        }
        double[] lengths = in.reals();
        return new StoredProblem(
                request,
                start,
                index,
                fixed,
                sphere,
                Stream.generate(in::reals).limit(in.whole()).toList(),
                lengths);
    }

    /** Reads the layout of a landscape journal in format 1, which has 0 for a number that is absent. */
    public static StoredProblem readFromFirstJournal(Decoder in) {
        EnergyRequest request = readNameAndParameters(in);
        int dimension = in.integer();
        if (in.flag()) {
            request = request.withStructure(readStructure(in, in.integer()));
        } else if (dimension > 0) {
            request = request.withDimension(dimension);
        }
        Optional<double[]> start = Optional.of(in.reals());
        OptionalInt index = OptionalInt.of(in.integer());
        int[] fixed = in.integers();
        int sphere = in.integer();
        return new StoredProblem(
                request, start, index, fixed, sphere > 0 ? OptionalInt.of(sphere) : OptionalInt.empty());
    }

    private static EnergyRequest readNameAndParameters(Decoder in) {
        EnergyRequest request = EnergyRequest.of(in.text());
        for (Map.Entry<String, String> parameter : in.texts().entrySet()) {
            request = request.with(parameter.getKey(), parameter.getValue());
        }
        return request;
    }

    private static StructureDetails readDetails(Decoder in, int atoms) {
        StructureDetails details = StructureDetails.NONE.withKeys(in.texts());
        for (long left = in.whole(); left > 0; left--) {
            details = details.withColumn(new StructureDetails.Column(
                    in.text(),
                    in.text(),
                    in.integer(),
                    Stream.generate(in::text).limit(atoms).toList()));
        }
        return details;
    }

    private static Structure readStructure(Decoder in, long atoms) {
        List<String> species = Stream.generate(in::text).limit(atoms).toList();
        return new Structure(
                species, in.reals(), in.reals(), new boolean[] {in.flag(), in.flag(), in.flag()}, in.integers());
    }
}
