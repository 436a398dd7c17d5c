package io.saddlery.api.landscape;

/**
 * The saddle dynamics leads from one point down to another of lower index.
 *
 * @param from the parent's id
 * @param to the child's id
 */
public record Edge(int from, int to) {}
