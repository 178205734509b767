package org.palletpool.cli.study.grid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.palletpool.cli.options.UsageException;

/** Part {@code number} of a study that is split into {@code count} parts. The numbers start at 1. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);
    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text);
        Shard shard =
                form.matches() ? new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2))) : null;
        if (shard == null || shard.number < 1 || shard.number > shard.count) {
            throw new UsageException("--shard '" + text + "' is not K/N with K from 1 to N, such as 3/8");
        }
        return shard;
    }

    /** The shards take turns, so that each gets its share of the large pools. */
    boolean takes(int turn) {
        return turn % count == number - 1;
    }
}
