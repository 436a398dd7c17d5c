package io.saddlery.shell.gogo;

import io.saddlery.shell.command.Dispatcher;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The metatype description of the configuration {@code io.saddlery}. Each key is the long name of an option. */
@ObjectClassDefinition(
        pid = Dispatcher.CONFIGURATION,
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
            description = "Seconds between the checkpoints of a find, a descend or a connect.",
            required = false,
            min = "0")
    double checkpoint$_$every();

    @AttributeDefinition(
            name = "Most seconds",
            description = "The time after which a landscape stops.",
            required = false,
            min = "0")
    double max$_$seconds();

    @AttributeDefinition(
            name = "Most searches",
            description = "The searches after which a landscape stops.",
            required = false,
            min = "0")
    long max$_$searches();

    @AttributeDefinition(
            name = "Most calls",
            description = "The gradients and products after which a landscape stops.",
            required = false,
            min = "0")
    long max$_$calls();

    @AttributeDefinition(
            name = "Cluster members",
            description = "HOST:PORT of each worker, between commas. With it, every landscape uses them.",
            required = false)
    String cluster();

    @AttributeDefinition(name = "Cluster name", description = "Keeps clusters apart.", required = false)
    String cluster$_$name();

    @AttributeDefinition(
            name = "Worker address",
            description = "The address that a worker listens on. Default: loopback.",
            required = false)
    String bind();

    @AttributeDefinition(
            name = "Worker port",
            description = "The port that a worker listens on.",
            required = false,
            min = "0",
            max = "65535")
    int port();
}
