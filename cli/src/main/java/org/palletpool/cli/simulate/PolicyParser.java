package org.palletpool.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.cli.options.Converters;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.pool.Pool;
import org.palletpool.solvers.analysis.Ageing;
import org.palletpool.solvers.analysis.Policy;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The parser of {@code --policy}. A policy's options are parsed as if they stood at the end of the command line, so it
 * can set whatever {@link PolicyOptions} has.
 */
final class PolicyParser {
    private static final String WEIGHTED = "--age-weighted";
    private static final String UNWEIGHTED = "--no-age-weighted";

    private final Map<String, PolicyOptions> byName = new LinkedHashMap<>();
    private final Terminal terminal;
    private final CommandSpec known;

    PolicyParser(List<String> texts, ParseResult commandLine, Terminal terminal) {
        this.terminal = terminal;
        known = CommandSpec.forAnnotatedObject(new PolicyOptions(terminal));
        List<String> shared = withAgeWeights(sharedWords(commandLine));
        Map<String, List<String>> own = new LinkedHashMap<>();
        for (String text : texts.isEmpty() ? List.of("default:") : texts) {
            int colon = text.split("=", 2)[0].indexOf(':');
            String name = (colon < 0 ? text : text.substring(0, colon)).strip();
            if (name.isEmpty()) {
                throw new UsageException("--policy '" + text + "' has no name; write it like thrifty:mu=10");
            }
            if (own.put(name, withAgeWeights(words(text, text.substring(colon + 1)))) != null) {
                throw new UsageException("two policies are named '" + name + "'; give each its own name");
            }
        }
        boolean anyWeighs = own.values().stream().anyMatch(words -> weighsByAge(join(shared, words)));
        boolean anyLooksAhead = own.values().stream().anyMatch(words -> looksAhead(join(shared, words)));
        own.forEach((name, words) -> {
            // What is meant for the policies that weigh by age, or look ahead, should not trouble the others.
            boolean isBaseline = anyWeighs && !weighsByAge(join(shared, words));
            boolean isBlindBaseline = anyLooksAhead && !looksAhead(join(shared, words));
            List<String> inherited = shared.stream()
                    .filter(word -> !(isBaseline && (sets(word, "--ageing") || sets(word, "--new-debt-age"))))
                    .filter(word -> !(isBlindBaseline
                            && (sets(word, LookaheadOptions.SEES) || sets(word, LookaheadOptions.SCENARIOS))))
                    .toList();
            byName.put(name, parse(name, join(inherited, words)));
        });
    }

    boolean anyDrawsScenarios() {
        return byName.values().stream().anyMatch(PolicyOptions::drawsScenarios);
    }

    List<Policy> on(ScenarioOptions.PeriodBalances balances) {
        Pool opening = Ageing.withKnownAges(balances.scenario().pool());
        return byName.entrySet().stream()
                .map(entry -> entry.getValue().policy(entry.getKey(), opening, balances))
                .toList();
    }

    private List<String> sharedWords(ParseResult commandLine) {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : commandLine.matchedOptionsSet()) {
            String name = option.longestName();
            if (option.negatable() && known.findOption(name) != null) {
                words.add(Boolean.TRUE.equals(option.getValue()) ? name : name.replaceFirst("--", "--no-"));
            } else if (known.findOption(name) != null) {
                option.originalStringValues().forEach(value -> words.add(name + "=" + value));
            }
        }
        return words;
    }

    private List<String> words(String policy, String settings) {
        List<String> words = Arrays.stream(settings.split(",", -1))
                .map(String::strip)
                .filter(setting -> !setting.isEmpty())
                .map(setting -> setting.replaceFirst("^(--)?([^=\\s]*)\\s*(=?)\\s*", "--$2$3"))
                .toList();
        for (String word : words) {
            String option = word.split("=", 2)[0];
            if (!known.optionsMap().containsKey(option)
                    && !known.negatedOptionsMap().containsKey(option)) {
                throw new UsageException("--policy '" + policy + "': a policy has no option '" + option.substring(2)
                        + "'; write it like aged:ageing=capped:4,mu=20, or plain: for no change. The options are "
                        + known.options().stream()
                                .map(other -> other.longestName().substring(2))
                                .collect(Collectors.joining(", ")));
            }
        }
        return words;
    }

    /** Ages change no plan unless they are weights, so naming a rule asks for them. */
    private static List<String> withAgeWeights(List<String> words) {
        return words.stream().anyMatch(word -> sets(word, "--ageing")) ? join(List.of(WEIGHTED), words) : words;
    }

    private static boolean weighsByAge(List<String> words) {
        boolean weighs = false;
        for (String word : words) {
            if (sets(word, WEIGHTED) || sets(word, UNWEIGHTED)) {
                weighs = sets(word, WEIGHTED) != word.endsWith("=false");
            }
        }
        return weighs;
    }

    private static boolean looksAhead(List<String> words) {
        return words.stream().anyMatch(word -> sets(word, LookaheadOptions.HORIZON));
    }

    private static boolean sets(String word, String option) {
        return word.equals(option) || word.startsWith(option + "=");
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private PolicyOptions parse(String name, List<String> words) {
        PolicyOptions options = new PolicyOptions(terminal);
        CommandLine parser =
                new CommandLine(options).setOverwrittenOptionsAllowed(true).setExpandAtFiles(false);
        Converters.register(parser);
        try {
            parser.parseArgs(words.toArray(String[]::new));
        } catch (ParameterException refusal) {
            throw new UsageException("--policy '" + name + "': " + refusal.getMessage());
        }
        return options;
    }
}
