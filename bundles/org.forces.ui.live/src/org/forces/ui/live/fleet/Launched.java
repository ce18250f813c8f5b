package org.forces.ui.live.fleet;

import org.forces.ce.launch.FeProcess;
import org.forces.ui.live.launch.FeSetup;

/**
 * What the Studio holds of an FE that it has started.
 *
 * @param name that of its launch configuration
 * @param cleanUp removes its console and its launch; UI thread
 */
public record Launched(String name, FeSetup setup, FeProcess process, Runnable cleanUp) {}
