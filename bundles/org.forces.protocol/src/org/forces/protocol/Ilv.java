package org.forces.protocol;

/** An identifier with a value (RFC 5810, 6.3): one item of metadata in a redirect. */
public record Ilv(int id, Bytes value) {}
