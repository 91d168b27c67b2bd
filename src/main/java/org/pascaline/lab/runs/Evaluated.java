package org.pascaline.lab.runs;

import java.time.Duration;

/** An evaluation has ended after that long, with a result or without. */
public record Evaluated(Duration time) {}
