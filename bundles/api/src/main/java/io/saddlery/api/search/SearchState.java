package io.saddlery.api.search;

import java.util.Map;

/**
 * A search between two steps, as plain data.
 *
 * @param steps the steps taken
 * @param evaluations the calls so far
 * @param arrays the position, the directions and the method's memory, to be stored bit for bit under these names
 */
public record SearchState(long steps, Evaluations evaluations, Map<String, double[]> arrays) {}
