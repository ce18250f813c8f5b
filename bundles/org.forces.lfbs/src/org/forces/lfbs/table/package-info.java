/** The forms that LFBs give their tables, for lookups that do not allocate. */
package org.forces.lfbs.table;
