package org.palletpool.instances.internal.pool;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.instances.internal.qualifier.Selection;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.table.Conventions;

/**
 * The user's options for reading a pool.
 *
 * @param tables the file or sheet that the user has named for a table
 */
public record PoolReadSettings(
        Map<TableKind, String> tables,
        Optional<Path> postcodes,
        OptionalDouble detour,
        AgeRule ageRule,
        Conventions conventions) {
    public static final PoolReadSettings DEFAULTS = new PoolReadSettings(
            Map.of(),
            Optional.empty(),
            OptionalDouble.empty(),
            new AgeRule(AgeRule.DEFAULT_DAYS, Optional.empty()),
            new Conventions(null, null, null, Map.of(), Selection.ALL));
}
