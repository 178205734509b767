package org.palletpool.cli.output;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The program's name and version, from the manifest of its jar. */
public final class ProgramVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = ProgramVersion.class.getPackage().getImplementationVersion();
        return new String[] {"palletpool " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
}
