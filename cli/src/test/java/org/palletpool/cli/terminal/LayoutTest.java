package org.palletpool.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void alignsColumnsAsATerminalShowsThem() {
        TextTable table = new TextTable(List.of("Town"), List.of("km"));
        table.row("東京", "9,300");
        table.row("Ko\u0308ln", "5");

        assertThat(table.lines()).containsExactly("  Town     km", "  東京  9,300", "  Ko\u0308ln      5");
    }

    @Test
    void shortensLongNames() {
        assertThat(TerminalText.shorten("Gelsenkirchen", 13)).isEqualTo("Gelsenkirchen");
        assertThat(TerminalText.shorten("Gelsenkirchen", 9)).isEqualTo("Gelsen...");
    }

    @Test
    void keepsControlCharactersOffTheTerminal() {
        assertThat(new SummaryBuilder().entry("Name", "two\nlines").toString())
                .isEqualTo("Name            two lines\n");
    }

    @Test
    void wrapsAtSpaces() {
        assertThat(TerminalText.wrap("a plan is unquestionably it", 6))
                .containsExactly("a plan", "is", "unquestionably", "it");
    }

    @Test
    void spellsCostsOfAnySize() {
        assertThat(Formatting.cost(1753915209728.993)).isEqualTo("1,753,915,209,728.99");
        assertThat(Formatting.cost(0.025)).isEqualTo("0.025000");
        assertThat(Formatting.cost(-1e-12)).isEqualTo("0.00");
    }
}
