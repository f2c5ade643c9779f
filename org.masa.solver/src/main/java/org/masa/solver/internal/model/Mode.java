package org.masa.solver.internal.model;

/**
 * One way to do a task: by one type, in a time from shortest to longest. Times are in steps.
 *
 * @param index among all modes of the workplace, in which those of one task follow each other
 */
public record Mode(int index, int task, int type, long shortest, long longest, double expected) {}
