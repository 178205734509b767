package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

class CsvStyleTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("plan.csv");
    }

    private List<String> ship(String from, double distance, CsvStyle style) {
        Pool pool = Pool.builder()
                .client(Client.of(from, 1200))
                .client(Client.of("Köln", -1200))
                .distance(from, "Köln", distance)
                .build();
        Plan plan = Plan.builder(pool).ship(from, "Köln", 1200).build();
        return Plans.write(Samples.result(plan), Duration.ZERO, file(), style);
    }

    @Test
    void aGermanExcelGetsItsMarkItsSemicolonsAndItsCommas() throws IOException {
        assertThat(ship("Meier; St. Pauli", 68.5, CsvStyle.GERMAN)).isEmpty();

        assertThat(Files.readString(file()))
                .isEqualTo("\uFEFFfrom;to;pallets;distance\r\n\"Meier; St. Pauli\";Köln;1200;68,5\r\n");
    }

    @ParameterizedTest
    @CsvSource({"PLAIN, 1.125, 1.1250", "GERMAN, 1.125, '1,1250'", "GERMAN, 0.125, '0,125'"})
    void noFractionLooksLikeThousands(CsvStyle style, double distance, String cell) throws IOException {
        ship("Essen", distance, style);

        assertThat(Files.readAllLines(file()).get(1)).endsWith(cell);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"=1+1, '=1+1", "+49, '+49", "-A, '-A", "@A, '@A", "'=1, ''=1", "'t Hooft, 't Hooft", "A=1, A=1"})
    void textNeverStartsLikeAFormula(String id, String cell) throws IOException {
        ship(id, 1, CsvStyle.PLAIN);

        assertThat(Files.readAllLines(file()).get(1)).isEqualTo(cell + ",Köln,1200,1");
    }

    @ParameterizedTest
    @CsvSource({"007, 1", "4012345000009, 1", "1E3, 1", "1.2, 1", "3-4, 1", "7, 0", "0, 0", "K007, 0"})
    void anIdThatExcelWouldChangeIsPointedOut(String id, int warnings) {
        assertThat(ship(id, 1, CsvStyle.GERMAN)).hasSize(warnings).allMatch(warning -> warning.contains(id));
        assertThat(ship(id, 1, CsvStyle.PLAIN)).isEmpty();
    }
}
