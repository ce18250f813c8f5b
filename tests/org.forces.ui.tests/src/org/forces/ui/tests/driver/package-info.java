/** Drives the running Studio as a user would: real mouse and keyboard events, and screenshots. */
package org.forces.ui.tests.driver;
