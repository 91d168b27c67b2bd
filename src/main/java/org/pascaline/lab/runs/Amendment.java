package org.pascaline.lab.runs;

/** What makes a run an amendment: the run and the certificate that it is to supersede, and why. */
public record Amendment(long original, String certificate, String reason) {}
