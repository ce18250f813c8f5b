/** The library editor and the profile editor, under the real mouse and keyboard. */
package org.forces.ui.tests.forms;
