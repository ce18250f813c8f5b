package org.forces.ui.overlay;

/**
 * An output port of an LFB, and so the one link that leaves it.
 *
 * @param lfb the LFB's name in the design
 * @param port the port's name as its class spells it
 * @param index the index in a port group; 0 for a single port
 */
public record Output(String lfb, String port, int index) {}
