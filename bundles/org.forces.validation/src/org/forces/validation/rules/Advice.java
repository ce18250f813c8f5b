package org.forces.validation.rules;

/** A rule that gives only warnings. An FE, which asks only what it must refuse, is spared its passes over tables. */
interface Advice extends Rule {}
