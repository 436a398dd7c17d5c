/** The data that pass between the planner and the searches: the job, its tasks and their outcomes. */
@NullMarked
package io.saddlery.landscape.task;

import org.jspecify.annotations.NullMarked;
