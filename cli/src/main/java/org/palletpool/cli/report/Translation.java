package org.palletpool.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A catalogue that translates from English, in which the product is written. What it lacks stays English.
 *
 * <p>It has two files of lines {@code English => translation}. The texts are the pages' own, and are looked up as
 * they stand. The messages are what the library has already put into words, such as warnings, and are recognised by
 * their wording. Each file's first lines explain its placeholders.
 */
final class Translation {
    private static final Pattern SLOT = Pattern.compile("\\{([#*]?|\\d)}");
    private static final String NUMBER = "(-?\\d+(?:,\\d{3})*(?:\\.\\d+)?(?:E-?\\d+)?%?)";

    /** Any text, but one that ends no sentence within a quoted name, such as 'Fa. Meier'. "The clients'" ends no name. */
    private static final String TEXT = "(.+?)(?!\\. [^']{0,80}[^'\\s]'(?<![Tt]he [a-z]{1,20}s')(?:[ ,.]|\\z))";

    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) (?=\\p{Lu})");

    /** @param slots the kind of each placeholder */
    private record Message(Pattern wording, List<String> slots, String translation, boolean isSentence) {}

    private final Language language;
    private final Map<String, String> texts;
    private final List<Message> messages = new ArrayList<>();

    Translation(Language language, String texts, String messages) {
        this.language = language;
        this.texts = entries(texts);
        entries(messages).forEach(this::addMessage);
    }

    private static Map<String, String> entries(String file) {
        Map<String, String> entries = new LinkedHashMap<>();
        file.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" => ", 2))
                .forEach(sides -> entries.put(sides[0], sides[1]));
        return entries;
    }

    private void addMessage(String english, String translation) {
        StringBuilder wording = new StringBuilder();
        List<String> slots = new ArrayList<>();
        int end = 0;
        for (Matcher slot = SLOT.matcher(english); slot.find(); end = slot.end()) {
            slots.add(slot.group(1));
            wording.append(Pattern.quote(english.substring(end, slot.start())))
                    .append(slot.group(1).equals("#") ? NUMBER : TEXT);
        }
        wording.append(Pattern.quote(english.substring(end))).append("(?= |\\z)");
        messages.add(new Message(
                Pattern.compile(wording.toString(), Pattern.DOTALL), slots, translation, isSentence(english)));
    }

    private static boolean isSentence(String text) {
        return text.endsWith(".") || text.endsWith("?");
    }

    /** For the scripts. */
    Map<String, String> texts() {
        return texts;
    }

    /** One of the pages' own texts, with these values in its placeholders. */
    String say(String english, String... values) {
        return filled(texts.getOrDefault(english, english), k -> values[k]);
    }

    List<String> of(List<String> english) {
        return english.stream().map(this::of).toList();
    }

    /** A message: one phrase, or sentences that are each translated if they are known. */
    String of(String english) {
        if (messages.isEmpty() || !isSentence(english)) {
            return phrase(english);
        }
        List<String> sentences = new ArrayList<>();
        int start = 0;
        while (start < english.length()) {
            start = addSentence(english, start, sentences) + 1;
        }
        return String.join(" ", sentences);
    }

    /** Returns where the sentence ends. */
    private int addSentence(String english, int start, List<String> sentences) {
        for (Message message : messages) {
            Matcher match = message.wording().matcher(english).region(start, english.length());
            if (message.isSentence() && match.lookingAt()) {
                sentences.add(translated(message, match));
                return match.end();
            }
        }
        Matcher next = SENTENCE_END.matcher(english);
        int end = next.find(start) ? next.start() : english.length();
        sentences.add(english.substring(start, end));
        return end;
    }

    private String phrase(String english) {
        for (Message message : messages) {
            Matcher match = message.wording().matcher(english);
            if (!message.isSentence() && match.matches()) {
                return translated(message, match);
            }
        }
        return english;
    }

    private String translated(Message message, Matcher match) {
        return filled(message.translation(), k -> switch (message.slots().get(k)) {
            case "#" -> language.number(match.group(k + 1));
            case "*" -> phrase(match.group(k + 1));
            default -> match.group(k + 1);
        });
    }

    private static String filled(String template, IntFunction<String> values) {
        int[] next = {0};
        return SLOT.matcher(template).replaceAll(slot -> {
            int k = slot.group(1).isEmpty() ? next[0]++ : Integer.parseInt(slot.group(1)) - 1;
            return Matcher.quoteReplacement(values.apply(k));
        });
    }
}
