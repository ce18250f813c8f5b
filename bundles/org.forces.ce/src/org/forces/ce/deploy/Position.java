package org.forces.ce.deploy;

/** Where an LFB stands on the diagram. */
public record Position(int x, int y) {}
