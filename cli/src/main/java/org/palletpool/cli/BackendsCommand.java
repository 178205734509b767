package org.palletpool.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.core.JsonGenerator;

/** The {@code backends} command. */
@Command(
        name = "backends",
        description = {
            "List the backends, and what each can solve.",
            "auto takes the first that fits. Any other solver runs through --solver-command."
        },
        footer = {"  palletpool backends", "  PALLETPOOL_CLASSPATH=my-backend.jar palletpool backends --json"})
final class BackendsCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print the list as JSON.")
    private boolean json;

    private final Terminal terminal;

    BackendsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (json) {
            terminal.printDocument(stream -> JsonDocument.write("palletpool-backends", stream, BackendsCommand::list));
        } else {
            terminal.print(summary());
        }
        return ExitStatus.DONE;
    }

    private static String summary() {
        SummaryBuilder page = new SummaryBuilder();
        for (Backend backend : Backends.all()) {
            String state = backend.whyUnavailable()
                    .map(reason -> "unavailable: " + reason)
                    .orElseGet(backend::version);
            page.section().entry(backend.name(), state);
            page.entry(
                    "  solves",
                    abilities(backend).stream().map(Ability::description).toList());
            if (!backend.isExact()) {
                page.entry("  finds", "a feasible plan, not the optimum");
            }
        }
        return page.toString();
    }

    private static void list(JsonGenerator json) {
        json.writeArrayPropertyStart("backends");
        for (Backend backend : Backends.all()) {
            Optional<String> whyUnavailable = backend.whyUnavailable();
            json.writeStartObject()
                    .writeStringProperty("name", backend.name())
                    .writeBooleanProperty("available", whyUnavailable.isEmpty())
                    .writeStringProperty("version", whyUnavailable.isEmpty() ? backend.version() : null)
                    .writeStringProperty("reason", whyUnavailable.orElse(null))
                    .writeBooleanProperty("exact", backend.isExact());
            JsonDocument.texts(
                    json,
                    "abilities",
                    abilities(backend).stream().map(Formatting::word).toList());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static List<Ability> abilities(Backend backend) {
        return backend.abilities().stream().sorted().toList();
    }
}
