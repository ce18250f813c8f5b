/** The built-in diagram editor, used with the real mouse and keyboard. */
package org.forces.ui.tests.canvas;
