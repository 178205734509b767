package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits to a saved plan's tables still leave it the next pool. The plan ships A to C and B to D, 5 each. */
class EditedPlanAsPoolTest {
    @TempDir
    Path scratch;

    private Path pool;
    private Path plan;

    @BeforeEach
    void solve() throws IOException {
        pool = Files.createDirectory(scratch.resolve("pool"));
        write("pool/clients.csv", "id,balance,x,y/A,7,0,0/B,5,100,0/C,-5,1,11/D,-5,101,23");
        plan = scratch.resolve("plan");
        Session.run("solve", pool, "--out", plan);
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(scratch.resolve(name), lines.replace('/', '\n') + "\n");
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsPattern(pattern.replace('~', '\n'));
        Files.writeString(file, text.replaceAll(pattern.replace('~', '\n'), replacement.replace('~', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            shipments.csv | A,C,5            | A,C,4                   | sent of 'A' is 5, but its shipments add up to 4
            shipments.csv | A,C,5.*~         | ""                      | do not add up to the summary's 10
            shipments.csv | B,D,5            | A,B,1,~B,D,5            | sent of 'A' is 5
            shipments.csv | A,C,(.*)~B,D,    | A,D,$1~B,C,             | is the length of another lane
            shipments.csv | A,C,5,.*~B,D,5.* | A,D,5,~B,C,5,           | the pallet-km do not add up
            clients.csv   | A,7,0,5,2,       | A,7,0,5,3,              | line 2: closing_stock of 'A' is 3
            """)
    void anEditThatWouldBeLostIsRefused(String table, String pattern, String replacement, String message)
            throws IOException {
        edit(plan.resolve(table), pattern, replacement);

        Session session = Session.run("solve", plan);

        assertThat(session.status()).isEqualTo(2);
        assertThat(session.err()).contains(message, "palletpool book");
        assertThat(Session.run("book", pool, plan, "--out", scratch.resolve("next"))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            clients.csv   | (?m)^(A,.*),2,0,0$ | $1,9,0,0
            clients.csv   | (?m),101,23$       | ,150,60
            clients.csv   | (?m)^A(,.*)$       | A$1~New$1
            debts.csv     | C,A,5              | C,A,8
            shipments.csv | (\\.\\d\\d)\\d+     | $1
            shipments.csv | (A,C.*)~(B,D.*)    | $2~$1~Total,,10,
            shipments.csv | ,                  | ;
            """)
    void otherEditsAreAllowed(String table, String pattern, String replacement) throws IOException {
        edit(plan.resolve(table), pattern, replacement);

        Session session = Session.run("solve", plan);

        assertThat(session.err()).isEmpty();
        assertThat(session.status()).isZero();
    }

    @Test
    void anEditedWorkbookIsRefusedAndCanBeBooked() throws IOException {
        Path workbook = scratch.resolve("plan.xlsx");
        Session.run("solve", pool, "--out", workbook);
        try (FileSystem parts = FileSystems.newFileSystem(workbook)) {
            edit(parts.getPath("xl/worksheets/sheet2.xml"), "<v>5(\\.0)?</v>(?=</c><c r=\"D2\")", "<v>3</v>");
        }

        assertThat(Session.run("solve", workbook).err()).contains("sheet 'Clients', row 2", "palletpool book");
        assertThat(Session.run("book", pool, workbook, "--out", scratch.resolve("next"))
                        .prose())
                .contains("8 pallets on 2 lanes");
    }

    @Test
    void bookSaysThatItLeavesAnEditedStockOut() throws IOException {
        edit(plan.resolve("clients.csv"), "A,7,0,5,2,", "A,7,0,5,3,");

        assertThat(Session.run("book", pool, plan, "--out", scratch.resolve("next"))
                        .prose())
                .contains("the stock of 'A' was edited", "--add");
    }
}
