package org.palletpool.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Result;

/** Looks at the workbook's own XML, so that a fault of the writer cannot hide behind one of the reader. */
class PlanWorkbookTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("plan.xlsx");
    }

    private void write(Result result) {
        Plans.write(result, Duration.ZERO, file());
    }

    private void writeIdle(List<String> ids) {
        Pool.Builder pool = Pool.builder();
        ids.forEach(id -> pool.client(Client.of(id, 1).atPoint(0, 0)));
        write(Samples.result(Plan.builder(pool.build()).build()));
    }

    private String part(String name) throws IOException {
        try (ZipFile zip = new ZipFile(file().toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(), UTF_8);
        }
    }

    private List<String> found(String regex, String part) throws IOException {
        return Pattern.compile(regex)
                .matcher(part(part))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void hasASheetForEachTableWithFrozenHeadingsAndAFilter() throws IOException {
        write(Samples.result(Samples.optimalPlan(Samples.pool())));

        assertThat(found("<sheet name=\"(\\w+)\"", "workbook"))
                .containsExactly("Summary", "Shipments", "Clients", "Debts", "Distances");
        assertThat(part("worksheets/sheet2")).contains("state=\"frozen\"", "<autoFilter ref=\"A1:F3\"", "<col ");
        assertThat(found("t=\"n\"><v>(.*?)<", "worksheets/sheet2")).containsExactly("30", "40", "1", "5", "30", "2");
        assertThat(found("formatCode=\"(.*?)\"", "styles")).contains("@", "#,##0", "#,##0.00");
    }

    @Test
    void aFractionalPlanHasNoSheetOfAPool() throws IOException {
        write(Samples.fractionalResult());

        assertThat(found("<sheet name=\"(\\w+)\"", "workbook")).containsExactly("Summary", "Shipments", "Outcomes");
    }

    @Test
    void idsStayText() throws IOException {
        writeIdle(List.of("=1+1", "007", "'=1", " A ", "bell\7", "_x0041_"));

        assertThat(found("<t [^>]*>(.*?)</t>", "sharedStrings"))
                .contains("=1+1", "007", "&apos;=1", " A ", "bell_x0007_", "_x005F_x0041_");
        assertThat(found("<c r=\"A\\d\"[^>]* t=\"(\\w+)\"", "worksheets/sheet3"))
                .hasSize(7)
                .containsOnly("s");
    }

    @Test
    void aLongTableHasEachRowOnceAndEachCellFormatted() throws IOException {
        writeIdle(IntStream.range(0, 9000).mapToObj(k -> "C" + k).toList());

        assertThat(found("<c r=\"A(\\d+)\" s=", "worksheets/sheet3"))
                .isEqualTo(IntStream.rangeClosed(1, 9001)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    @Test
    void aCellThatExcelCannotHoldLeavesTheEarlierFile() throws IOException {
        Files.writeString(file(), "before");

        assertThatThrownBy(() -> writeIdle(List.of("x".repeat(32_768))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plan.xlsx", "32768 characters");
        assertThat(file()).hasContent("before");
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }

    @Test
    void tooManyRowsAreRefusedBeforeTheSolve() {
        List<String> ids = IntStream.range(0, 1025).mapToObj(k -> "C" + k).toList();
        Pool.Builder builder = Pool.builder();
        ids.forEach(id -> builder.client(Client.of(id, 0)));
        ids.forEach(from -> ids.forEach(to -> builder.distance(from, to, 1)));
        Pool pool = builder.build();

        assertThatThrownBy(() -> Plans.checkWritable(file(), pool))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plan.xlsx", "distances take 1049600 rows", "folder");
    }
}
