package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

class FormulaGuardTest {
    @TempDir
    Path folder;

    /** Every start of up to two spaces or apostrophes, before each sign and before a letter. */
    private static List<String> texts() {
        List<String> starts = List.of("", " ", "\t", "\r", "\n", "\u00A0", "'");
        List<String> texts = new ArrayList<>();
        for (String first : starts) {
            for (String second : starts) {
                for (String rest : List.of("=1+1", "+1", "-1", "@A", "=F(\"a\",1;2)", "text")) {
                    texts.add(first + second + rest);
                }
            }
        }
        return texts.stream().distinct().toList();
    }

    @ParameterizedTest
    @EnumSource(CsvStyle.class)
    void noCellIsAFormulaAndEachReadsBack(CsvStyle style) throws IOException {
        Pool.Builder builder = Pool.builder().client(Client.of("hub", 0).atPoint(0, 0));
        for (String text : texts()) {
            builder.client(Client.of(text, 0).atPoint(1, 1)).debt(Debt.of(text, "hub", 1));
        }
        Pool pool = builder.build();

        Pools.writeCopy(pool, folder, style);

        Samples.assertSame(Pools.read(folder), pool);
        for (String table : List.of("clients.csv", "debts.csv")) {
            try (CsvReader<CsvRecord> csv = CsvReader.builder()
                    .fieldSeparator(style == CsvStyle.GERMAN ? ';' : ',')
                    .detectBomHeader(true)
                    .ofCsvRecord(folder.resolve(table))) {
                assertThat(csv.stream().flatMap(row -> row.getFields().stream()))
                        .contains("' =1+1", "'\t=1+1", "'\r=1+1", " text")
                        .noneMatch(cell -> cell.matches("(?s)[\\s\\h]*[=+\\-@].*"));
            }
        }
    }

    @Test
    void whatTheFirstReleaseSavedReadsAsBefore() throws IOException {
        Samples.write(folder, "clients.csv", """
                id,balance,x,y
                " =1",0,0,0
                ' =1,0,0,0
                "' =1,2",0,0,0
                '' =1,0,0,0
                '=1,0,0,0
                ''=1,0,0,0
                """);

        assertThat(Pools.read(folder).clients())
                .extracting(Client::id)
                .containsExactly(" =1", "' =1", "' =1,2", "'' =1", "=1", "'=1");
    }

    @Test
    void onlyAFileThatNeedsItQuotesItsFirstHeading() throws IOException {
        Pools.write(Pool.builder().client(Client.of("=1", 0)).build(), folder);
        assertThat(Files.readString(folder.resolve("clients.csv"))).startsWith("id,");

        Pools.write(Pool.builder().client(Client.of(" =1", 0)).build(), folder);
        assertThat(Files.readString(folder.resolve("clients.csv"))).startsWith("\"id\",");
    }
}
