package org.forces.model.schema;

/**
 * Two fields of a struct that together are an IPv4 or IPv6 prefix.
 *
 * @param address the place of the address among the struct's fields
 * @param length the place of the length
 * @param zeroIsHost whether a length of 0 means the whole address, unless that is zero too
 */
public record Prefix(int address, int length, boolean zeroIsHost) {}
