package io.saddlery.api.io;

import java.util.List;

/**
 * Numbers from a file. The array is shared, not copied: do not change it.
 *
 * @param shape the length along each subscript: one for a list, two for a table's rows and columns
 * @param values the numbers, with the last subscript running fastest
 */
public record DataArray(List<Integer> shape, double[] values) {}
