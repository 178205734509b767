package org.palletpool.instances.internal.pool;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
 * @param rules a file of rules in place of the pool's own
 */
public record PoolReadSettings(
        Map<TableKind, String> tables,
        Optional<Path> postcodes,
        Optional<Path> rules,
        boolean readsRules,
        OptionalDouble detour,
        AgeRule ageRule,
        Conventions conventions) {
    public static final PoolReadSettings DEFAULTS = new PoolReadSettings(
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            true,
            OptionalDouble.empty(),
            new AgeRule(AgeRule.DEFAULT_DAYS, Optional.empty()),
            new Conventions(null, null, null, Map.of(), Selection.ALL));

    /** The files that options name, and that hold no table. */
    public List<Path> otherFiles() {
        List<Path> files = new ArrayList<>();
        postcodes.ifPresent(files::add);
        rules.ifPresent(files::add);
        return files;
    }
}
