package io.saddlery.shell;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The metatype description of the configuration {@code io.saddlery}. Each key is the long name of an option. */
@ObjectClassDefinition(
        pid = ConfiguredDefaults.PID,
        name = "Saddlery",
        description = "Values for options that a command line leaves out. Any option's long name works as a key.")
@interface OptionDefaults {
    @AttributeDefinition(
            name = "Threads",
            description = "Threads for one command. Default: all cores.",
            required = false,
            min = "1")
    int threads();

    @AttributeDefinition(
            name = "Most steps",
            description = "The most steps of one search.",
            required = false,
            min = "0")
    long max$_$steps();

    @AttributeDefinition(
            name = "Tolerance",
            description = "The gradient norm at which a search stops.",
            required = false,
            min = "0")
    double tol();

    @AttributeDefinition(
            name = "Checkpoint interval",
            description = "Seconds between the checkpoints of a find.",
            required = false,
            min = "0")
    double checkpoint$_$every();
}
