package org.palletpool.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationTest {
    private static final Translation GERMAN = Language.GERMAN.translation();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            The floor is 1,234.50. Nobody knows this one. Every need is met. | Die Untergrenze beträgt 1.234,50. Nobody knows this one. Jeder Bedarf ist gedeckt.
            These go short: 'Fa. Meier' by 2.5, '1.5' by 1 and 3 more. | Zu wenig erhalten: „Fa. Meier“ (Fehlmenge 2,5), „1.5“ (Fehlmenge 1) und 3 weitere.
            The column 'Fahrer' of the debts was ignored. Did you mean 'age'? | Die Spalte „Fahrer“ der Schuldentabelle wurde ignoriert. Meinten Sie „age“?
            In a.csv, line 7, a cell without a heading was ignored. There are 2 more like it. | a.csv, Zeile 7: Eine Zelle ohne Überschrift wurde ignoriert. Es gibt 2 weitere solche Fälle.
            In b.csv, line 3, the row was skipped as cancelled, since the column 'Storno' holds 'x'. | b.csv, Zeile 3: Die Zeile wurde als storniert übersprungen, weil die Spalte „Storno“ den Wert „x“ enthält.
            In b.csv, line 2, '4' under 'Tausch' was taken off the pallets, as exchanged on the spot. | b.csv, Zeile 2: „4“ in „Tausch“ wurde als Direkttausch von den Paletten abgezogen.
            In b.csv, --where kept 2 of the 3 rows of the bookings. | b.csv: --where hat 2 von 3 Zeilen der Buchungstabelle behalten.
            'A' lies far from all other clients: 'A' is 6021.5 km from their middle. Check its latitude and longitude. | „A“ liegt weit von allen anderen Kunden entfernt: „A“ ist 6021,5 km von deren Mitte entfernt. Prüfen Sie Breite und Länge.
            Clients without a place are taken for former ones, which keep their debts and have no lanes: 'A', 'B'. | Kunden ohne Ort gelten als ehemalige Kunden, die ihre Schulden behalten und keine Strecken haben: „A“, „B“.
            The distances in d.json were read as miles. They are in another order than the clients, and were matched by their locations. | Die Entfernungen in d.json wurden als Meilen gelesen. Sie stehen in anderer Reihenfolge als die Kunden und wurden nach ihrer Lage zugeordnet.
            The terms contradict each other: 'A' does not relay, so it sends nothing, but the contract asks for at least 3 from 'A' to 'B'; the contract asks for at least 2 from 'A' to 'C' and 4 more. | Die Konditionen widersprechen sich: „A“ leitet nicht weiter und versendet daher nichts, aber der Vertrag verlangt mindestens 3 von „A“ an „B“; der Vertrag verlangt mindestens 2 von „A“ an „C“ und 4 weitere.
            Not all contracts can be met. Within the credit limit of 2 and the lanes' capacities and the clients' terms, no pallet can go from the other clients to 'A', where 3 pallets are missing once the contracts are met, of which 1 may go unmet. | Nicht alle Verträge können erfüllt werden. Wegen des Kreditlimits von 2 und der Kapazitäten der Strecken und der Konditionen der Kunden gelangt von den übrigen Kunden keine Palette zu „A“, wo nach Erfüllung der Verträge 3 Paletten fehlen, wobei eine Fehlmenge von 1 zulässig ist.
            The limits in the way: 'Fa. Meier' sends at most 4; the credit limit allows 2 from 'A' to 'B'; the capacity is 1 from 'C' to 'B'; the contract allows at most 0 from 'D' to 'B'. | Diese Limits stehen im Weg: „Fa. Meier“ versendet höchstens 4; das Kreditlimit erlaubt 2 von „A“ an „B“; die Kapazität beträgt 1 von „C“ nach „B“; der Vertrag erlaubt höchstens 0 von „D“ an „B“.
            The plan buys or rents 9 pallets: 6 for 'A', 2.5 for 'B' and 1 more. | Der Plan kauft oder mietet 9 Paletten: 6 für „A“, 2,5 für „B“ und 1 weitere.
            1,200 clients, 3 types and 2 debts | 1.200 Kunden, 3 Typen und 2 Schuldposten
            rule 'gate' asks for received(K1) <= 5 | Die Regel „gate“ verlangt received(K1) <= 5
            'A/good' needs 9, and may go short by 2 | „A/good“ braucht 9, wobei eine Fehlmenge von 2 zulässig ist
            1,200 clients and 1 debt, set off first | 1.200 Kunden und 1 Schuldposten, vorab verrechnet
            """)
    void translatesWhatItKnowsAndKeepsNames(String english, String german) {
        assertThat(GERMAN.of(english)).isEqualTo(german);
        assertThat(Language.ENGLISH.translation().of(english)).isEqualTo(english);
    }

    @Test
    void everyTextOfThePagesHasItsGerman() throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/palletpool/cli/report"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".js")).toList()) {
                texts.addAll(found("(?<![\\w`])t`([^`]*)`", file));
            }
        }
        for (String file : List.of("StatementPages.java", "StatementPage.java")) {
            texts.addAll(found("say\\(\\s*\"([^\"]*)\"", Path.of("src/main/java/org/palletpool/cli/report", file)));
        }

        assertThat(texts).hasSizeGreaterThan(100);
        assertThat(texts.stream().filter(text -> !GERMAN.texts().containsKey(text)))
                .isEmpty();
    }

    private static List<String> found(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file).replaceAll("/\\*\\*.*\\*/", ""))
                .results()
                .map(match -> match.group(1).replaceAll("\\$\\{[^}]*}", "{}"))
                .toList();
    }
}
