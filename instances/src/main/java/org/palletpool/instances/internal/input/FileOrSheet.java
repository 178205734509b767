package org.palletpool.instances.internal.input;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.palletpool.instances.internal.text.Spelling;

/** A file, or one sheet of a workbook, as messages name it. */
public record FileOrSheet(Path file, @Nullable String sheet) {
    public static FileOrSheet of(Path file) {
        return new FileOrSheet(file, null);
    }

    /** Warnings go into the plan, which should not depend on the folder that the pool is in. */
    public String name() {
        return sheet == null ? String.valueOf(file.getFileName()) : "sheet " + Spelling.quote(sheet);
    }

    String line(long number) {
        return (sheet == null ? ", line " : ", row ") + number;
    }

    /** The workbook of a sheet, or the folder of a file. */
    public Path container() {
        return sheet != null ? file : file.resolveSibling("");
    }

    @Override
    public String toString() {
        return sheet == null ? file.toString() : file + ", " + name();
    }
}
