package org.palletpool.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.problem.Converted;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Statement;

/** Every client's {@link Statement} in one HTML file without scripts, a printed page each. All user text is escaped. */
public final class StatementPages {
    private final Result result;
    private final String poolName;
    private final String date;
    private final Language language;
    private final Markup html;

    public StatementPages(Result result, String poolName, LocalDate date, Language language) {
        this.result = result;
        this.poolName = Markup.escaped(poolName);
        this.date = language.date(date);
        this.language = language;
        this.html = new Markup(language);
    }

    /** Holds one page at a time. */
    public void write(OutputStream stream) {
        try {
            stream.write(head().getBytes(UTF_8));
            if (result.plan().isPresent()) {
                writePages(result.plan().get(), stream);
            }
            stream.write("</body>\n</html>\n".getBytes(UTF_8));
        } catch (IOException cause) {
            throw new UncheckedIOException("cannot write the statements: " + cause.getMessage(), cause);
        }
    }

    private void writePages(Plan plan, OutputStream stream) throws IOException {
        PalletTypes types = plan.pool().types();
        List<Statement> byAccount = Statement.allOf(result);
        Map<String, List<Converted>> converted =
                plan.conversions().stream().collect(Collectors.groupingBy(Converted::client));
        for (int client = 0; client < types.merged().size(); client++) {
            List<Statement> byType = new ArrayList<>();
            for (int type = 0; type < types.layers(); type++) {
                byType.add(byAccount.get(types.account(client, type)));
            }
            List<Converted> own =
                    converted.getOrDefault(types.merged().client(client).id(), List.of());
            stream.write(new StatementPage(result, html, byType, own)
                    .article(poolName, date)
                    .getBytes(UTF_8));
        }
    }

    private String head() {
        String style = HtmlReport.resource("statements.css");
        return """
                <!doctype html>
                <html lang="%s">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '%s'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                <title>%s: %s, %s</title>
                <style>%s</style>
                </head>
                <body>
                """.formatted(
                        language.tag(), HtmlReport.hash(style), html.say("Pallet statements"), poolName, date, style);
    }
}
