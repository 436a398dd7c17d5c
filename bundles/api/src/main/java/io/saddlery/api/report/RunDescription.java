package io.saddlery.api.report;

import java.util.Map;

/**
 * What a report says about how its run can be repeated.
 *
 * @param title what was run, such as the energy's name or its formula
 * @param command the command line that repeats the run
 * @param settings every setting in force, the seed included, in the order in which to show them
 */
public record RunDescription(String title, String command, Map<String, String> settings) {}
