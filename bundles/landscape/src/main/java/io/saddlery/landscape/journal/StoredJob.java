package io.saddlery.landscape.journal;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.solver.Objective;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.linalg.Vectors;
import io.saddlery.store.Decoder;
import io.saddlery.store.Encoder;
import io.saddlery.store.EnergyFingerprint;
import io.saddlery.store.EnergySample;
import io.saddlery.store.StoredProblem;
import java.util.List;
import java.util.function.Consumer;

/**
 * A job in plain data, with what tells whether its energy is still the same. It begins a journal, and is what a worker
 * of a cluster is sent.
 *
 * @param aroundStart what the energy gave at the test points
 */
public record StoredJob(
        SearchSettings search,
        LandscapeSettings settings,
        StoredProblem problem,
        EnergyFingerprint energy,
        double[] aroundStart) {
    /** The format of a journal, and of the jobs, tasks and outcomes in it. */
    static final int FORMAT = 5;

    /** How many of a stored landscape's points are evaluated again when it is reopened. */
    private static final int RECHECKED_POINTS = 32;

    public static StoredJob of(Job job, SaddleSearch service) {
        Problem problem = job.problem();
        return new StoredJob(
                job.search(),
                job.settings(),
                StoredProblem.of(problem),
                EnergyFingerprint.of(problem),
                EnergySample.aroundStart(problem, service.objective(problem, job.search())));
    }

    public byte[] encode() {
        Encoder out = new Encoder().integer(FORMAT).texts(search.toMap());
        out.real(settings.maxEnergy())
                .real(settings.sameWithin().orElse(0))
                .integer(settings.patience().orElse(-1));
        problem.write(out);
        return out.texts(energy.facts()).reals(aroundStart).toBytes();
    }

    public static StoredJob decode(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        int format = in.integer();
        if (format < 1 || format > FORMAT) {
            throw new InvalidInputException("The landscape is in format " + format
                    + ", but this version of Saddlery reads none later than " + FORMAT + ".");
        }
        return new StoredJob(
                SearchSettings.fromMap(in.texts()),
                readSettings(in),
                format == 1 ? StoredProblem.readFromFirstJournal(in) : StoredProblem.read(in, format),
                format == 1
                        ? EnergyFingerprint.of(in.text(), in.integer(), in.texts())
                        : new EnergyFingerprint(in.texts()),
                in.reals());
    }

    private static LandscapeSettings readSettings(Decoder in) {
        LandscapeSettings settings = LandscapeSettings.DEFAULT.withMaxEnergy(in.real());
        double sameWithin = in.real();
        int patience = in.integer();
        settings = sameWithin > 0 ? settings.withSameWithin(sameWithin) : settings;
        return patience >= 0 ? settings.withPatience(patience) : settings;
    }

    /** Makes the problem again, for the caller to close, and refuses it unless its energy is the one that was stored. */
    public Job open(Catalog catalog, SaddleSearch service) {
        return open(catalog, service, made -> {});
    }

    /** The same, with a check that may refuse the energy before its first call. */
    public Job open(Catalog catalog, SaddleSearch service, Consumer<Energy> check) {
        Problem opened = problem.open(catalog, check.andThen(made -> energy.requireDimension(problem.request(), made)));
        try {
            energy.require(opened, EnergyFingerprint.of(opened));
            EnergySample.requireAroundStart(opened, service.objective(opened, search), aroundStart);
            return new Job(opened, search, settings);
        } catch (RuntimeException refusal) {
            opened.close();
            throw refusal;
        }
    }

    /** Format 1 has no checksums of input files, so a job that has passed its other checks takes the present ones. */
    StoredJob withFingerprintOf(Job job) {
        return new StoredJob(search, settings, problem, EnergyFingerprint.of(job.problem()), aroundStart);
    }

    /** An energy may have changed only far from the start, where the test points do not look. */
    static void recheck(Job job, SaddleSearch service, List<Finding> points) {
        Objective objective = service.objective(job.inUserUnits(), job.search());
        int stride = 1 + points.size() / (job.problem().defaults().costly() ? 1 : RECHECKED_POINTS);
        for (int i = 0; i < points.size(); i += stride) {
            Finding known = points.get(i);
            double slope = 1e-7 * known.reach() * Vectors.largest(known.eigenvalues(), known.eigenvalues().length);
            new EnergySample(known.position(), known.energy(), known.gradientNorm())
                    .require(job.problem(), objective, slope * known.reach(), slope + known.gradientNorm());
        }
    }
}
