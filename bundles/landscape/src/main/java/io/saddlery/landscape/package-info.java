/**
 * The landscape service. A planner decides on searches, a searcher makes them on any thread or machine, and their
 * outcomes are taken in the order of the plan, which is why the graph never depends on timing.
 */
@NullMarked
package io.saddlery.landscape;

import org.jspecify.annotations.NullMarked;
