package org.palletpool.cli.study.measure;

import java.util.List;
import java.util.stream.Stream;

/** A process with all that it has started, and the peak of their resident memory as Linux reports it. */
final class ProcessTree {
    /** Finding the descendants reads the entry of every process on the machine. */
    private static final int SAMPLES_PER_SEARCH = 10;

    private final ProcessHandle root;
    private List<ProcessHandle> descendants = List.of();
    private long samples;
    private double peakBytes;

    ProcessTree(ProcessHandle root) {
        this.root = root;
    }

    static boolean hasKnownMemory() {
        return ProcFile.read("self/status").entry("VmRSS").isPresent();
    }

    void sample() {
        if (samples++ % SAMPLES_PER_SEARCH == 0) {
            descendants = root.descendants().toList();
        }
        double resident = 0;
        for (ProcessHandle member :
                Stream.concat(Stream.of(root), descendants.stream()).toList()) {
            ProcFile status = ProcFile.read(member.pid() + "/status");
            resident += status.bytes("VmRSS");
            // The high-water mark also covers the time between two samples.
            peakBytes = Math.max(peakBytes, status.bytes("VmHWM"));
        }
        peakBytes = Math.max(peakBytes, resident);
    }

    /** 0 while nothing is known. */
    double peakBytes() {
        return peakBytes;
    }

    /** Those that were seen earlier count too, since a crash of their parent takes them out of the tree. */
    void killDescendants() {
        Stream.concat(root.descendants(), descendants.stream()).forEach(ProcessHandle::destroyForcibly);
    }
}
