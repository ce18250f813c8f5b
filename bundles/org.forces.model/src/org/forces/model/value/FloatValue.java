package org.forces.model.value;

/** A float32 or float64. */
public record FloatValue(double value) implements Value {}
