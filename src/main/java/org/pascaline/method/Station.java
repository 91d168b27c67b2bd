package org.pascaline.method;

/**
 * One device on the bench, with the run that it belongs to.
 *
 * @param name what tells it from the other devices on a manifold; empty where it is alone
 */
public record Station(String name, Inputs plan, Bench bench, Acquisition acquisition) {}
