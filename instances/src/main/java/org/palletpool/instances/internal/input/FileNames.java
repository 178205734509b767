package org.palletpool.instances.internal.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** The parts of a file's name, and the plain reason why a file could not be used. */
public final class FileNames {
    private FileNames() {}

    /** What follows the last dot, in lower case. */
    public static String extension(Path file) {
        String name = lowerCaseName(file);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    public static boolean isWorkbook(Path file) {
        return extension(file).equals("xlsx") || extension(file).equals("xlsm");
    }

    public static Path withoutExtension(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
    }

    /** What precedes the first dot, in lower case. */
    public static String stem(Path file) {
        String name = lowerCaseName(file);
        return name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
    }

    private static String lowerCaseName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** The JDK's own message is often just the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the file system refused" : reason;
    }
}
