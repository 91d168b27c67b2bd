package org.pascaline.lab.servers;

/** This server has made contact with the shared database, or lost it. Observers must not wait. */
public record Contact(boolean made) {}
