package org.palletpool.cli.study.measure;

/** The most wall-clock time and resident memory that a process may take. Either may be infinite. */
public record Caps(double seconds, double bytes) {
    public static final Caps NONE = new Caps(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final double MEGABYTE = 1e6;

    public Caps withSeconds(double seconds) {
        return new Caps(seconds, bytes);
    }

    public double megabytes() {
        return bytes / MEGABYTE;
    }
}
