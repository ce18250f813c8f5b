package org.forces.ui.forms.profile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.ui.forms.Fields;

/** One of a profile's two tables that have a row for each class. */
interface ClassTable {
    /** The label of the check box that says whether the profile has this table. */
    String presenceLabel();

    /** What holds when it has not. */
    String absenceNote();

    /** The names of the classes in the table, by ID, in its order; empty if there is no table. */
    Optional<Map<Integer, String>> rows(FeCapabilities fe);

    /** With a table that limits nothing, or with none. */
    FeCapabilities withTable(FeCapabilities fe, boolean present, Catalog catalog);

    /** Whether it makes sense to offer this class. */
    boolean isCandidate(LfbClass lfbClass);

    FeCapabilities withRow(FeCapabilities fe, LfbClass lfbClass);

    FeCapabilities withoutRow(FeCapabilities fe, int classId);

    /** The fields for the numbers in a class's row. */
    void addFields(Fields fields, ProfileState state, int classId);

    List<Relation> relations();
}
