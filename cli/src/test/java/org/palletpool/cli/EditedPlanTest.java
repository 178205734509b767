package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.palletpool.instances.Audit;
import org.palletpool.instances.Family;
import org.palletpool.instances.InputException;
import org.palletpool.instances.Plans;
import org.palletpool.instances.SavedPlan;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.analysis.Clearing;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Any one edit to a saved plan is rejected, unless what the plan then says is still true. */
class EditedPlanTest {
    /** They are evidence or settings, of which others may fit the same plan, or they say nothing about it. */
    private static final Pattern MAY_CHANGE =
            Pattern.compile("/(prices|sendingPrices|receivingPrices|potentials|settings|search|seconds)/.*"
                    + "|/version|clients/balance.*|(clients|outcomes)/.*multiplier"
                    + "|summary/(Mu|Age of.*|Weight of.*|Credit limit.*|Minimum lot.*|Truck capacity.*)");

    @TempDir
    Path scratch;

    private final Backend flow = Backends.named("flow");
    private Result result;
    private Pool pool;
    private Random random;
    private int rejected;

    static IntStream seeds() {
        return IntStream.range(0, 22);
    }

    private void solve(int seed) {
        random = new Random(seed);
        Pool drawn = seed < 14 ? Family.UNIFORM.generate(7, seed) : withTerms(seed);
        long[] balances = drawn.clients().stream()
                .mapToLong(client -> client.balance() - (seed % 2) * 9L)
                .toArray();
        List<Debt> ring = IntStream.range(0, 3)
                .mapToObj(k -> Debt.of(
                                drawn.client(k).id(), drawn.client((k + 1) % 3).id(), 500 + k)
                        .aged(2))
                .toList();
        pool = drawn.withAccounts(
                balances, Stream.concat(drawn.debts().stream(), ring.stream()).toList());
        Problem linear = Problem.of(pool, Objective.linear(50));
        Problem quadratic = linear.withObjective(Objective.quadratic(2).withAgeWeights(1));
        result = switch (seed / 2) {
            case 0 -> flow.solve(linear);
            case 1 -> flow.solve(linear.withShortage(Shortage.DUMMY).withCreditLimit(600));
            case 2 -> flow.solve(quadratic);
            case 3 -> flow.solve(quadratic.withDomain(Domain.CONTINUOUS));
            case 4 -> Clearing.solve(linear, Clearing.greatest(pool), flow, SolveOptions.defaults());
            case 5 -> Backends.named("matching").solve(linear);
            case 6 -> Backends.named("highs").solve(linear.withTrucks(40, 10));
            case 7 -> flow.solve(linear);
            case 8 -> flow.solve(linear.withShortageCost(300));
            case 9 -> flow.solve(quadratic.withRelays(Relays.NONE).withShortage(Shortage.PRO_RATA));
            default -> flow.solve(quadratic.withDomain(Domain.CONTINUOUS).withShortageCost(400));
        };
    }

    /** The ring of debts presses against these limits, which leave room for the lower balances of odd seeds. */
    private static Pool withTerms(int seed) {
        Pool drawn = Family.UNIFORM.generate(7, seed);
        List<String> ids = drawn.clients().stream().map(Client::id).toList();
        return drawn.withTerms(i -> switch (i) {
                    case 0 ->
                        ClientTerms.NONE.withMaxSent(Math.max(0, drawn.client(i).balance()) + 20);
                    case 1 ->
                        ClientTerms.NONE
                                .withMaxReceived(drawn.client(i).need() + 15)
                                .withRisk(2);
                    case 3 -> ClientTerms.NONE.withRelays(false).withCreditLimit(400);
                    default -> ClientTerms.NONE.withRelays(true);
                })
                .withContracts(List.of(
                        Contract.on(ids.get(4), ids.get(5)).withAtLeast(3).withSurcharge(7),
                        Contract.on(ids.get(1), ids.get(2)).withAtMost(12)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inJson(int seed) throws IOException {
        solve(seed);
        Path file = scratch.resolve("plan.json");
        Plans.write(result, Duration.ZERO, file);
        JsonNode saved = JsonMapper.shared().readTree(file);
        assertThat(audit(file)).isPresent();

        for (JsonPointer place : places(saved, JsonPointer.empty())) {
            if (saved.at(place).isNumber()) {
                Files.writeString(
                        file, edited(saved, place, changed(saved.at(place).asDouble())));
                expectRejectedUnlessFree(file, place.toString());
            }
            Files.writeString(file, edited(saved, place, null));
            expectRejectedOrTrue(file, "without " + place);
        }
        assertThat(rejected).isGreaterThan(15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inAFolder(int seed) throws IOException {
        solve(seed);
        Path folder = scratch.resolve("plan");
        Plans.write(result, Duration.ZERO, folder);
        assertThat(audit(folder)).isPresent();

        for (String table : List.of(
                "summary", "shipments", "clients", "outcomes", "debts", "notices", "contracts", "binding_limits")) {
            Path file = folder.resolve(table + ".csv");
            if (Files.exists(file) && Files.readAllLines(file).size() > 1) {
                List<String> lines = Files.readAllLines(file);
                editEach(table, lines, file);
                Files.write(file, lines);
            }
        }
        assertThat(rejected).isGreaterThan(50);
    }

    private void editEach(String table, List<String> lines, Path file) throws IOException {
        String[] headings = lines.get(0).split(",", -1);
        boolean isSummary = table.equals("summary");
        for (int row = 1; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length && cells.length == headings.length; column++) {
                if (cells[column].matches("-?[0-9][0-9.E-]*")) {
                    String[] edited = cells.clone();
                    edited[column] = changed(Double.parseDouble(cells[column])).toPlainString();
                    List<String> all = new ArrayList<>(lines);
                    all.set(row, String.join(",", edited));
                    Files.write(file, all);
                    expectRejectedUnlessFree(file.getParent(), table + "/" + (isSummary ? cells[0] : headings[column]));
                }
            }
            List<String> fewer = new ArrayList<>(lines);
            fewer.remove(row);
            Files.write(file, fewer);
            expectRejectedOrTrue(file.getParent(), "without " + lines.get(row));
            assertThat(isSummary || audit(file.getParent()).isEmpty())
                    .as("without %s", lines.get(row))
                    .isTrue();
        }
        Files.delete(file);
        assertThat(isSummary || audit(file.getParent()).isEmpty())
                .as("without %s", table)
                .isTrue();
    }

    /** Whole numbers stay whole. */
    private BigDecimal changed(double value) {
        double step = Math.ceil(Math.max(1, Math.abs(value)) * random.nextDouble(0.05, 0.5));
        return BigDecimal.valueOf(value + (random.nextBoolean() ? step : -step));
    }

    private void expectRejectedUnlessFree(Path plan, String place) {
        if (!MAY_CHANGE.matcher(place).matches()) {
            assertThat(audit(plan)).as("another %s", place).isEmpty();
        }
        if (place.startsWith("clients/balance")) {
            assertThat(audit(plan)).as("another balance").isPresent();
        }
        expectRejectedOrTrue(plan, "another " + place);
    }

    private void expectRejectedOrTrue(Path plan, String edit) {
        Optional<Audit> accepted = audit(plan);
        rejected += accepted.isEmpty() ? 1 : 0;
        accepted.ifPresent(audit -> {
            double objective = audit.verdict().objective();
            assertThat(objective)
                    .as(edit)
                    .isCloseTo(result.verdict().orElseThrow().objective(), within(1e-6 * objective));
            if (!audit.problem().hasRules()) {
                double optimum =
                        flow.solve(audit.problem()).verdict().orElseThrow().objective();
                assertThat(audit.verdict().lowerBound()).as(edit).isLessThanOrEqualTo(optimum * (1 + 1e-9));
            }
        });
    }

    /** Empty if the plan is rejected, or cannot be read. */
    private Optional<Audit> audit(Path plan) {
        try {
            SavedPlan saved = Plans.read(plan, pool);
            return Optional.of(Audit.of(saved.problem(pool), saved, flow::solve))
                    .filter(audit -> audit.outcome() != Audit.Outcome.REJECTED);
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static List<JsonPointer> places(JsonNode node, JsonPointer at) {
        List<JsonPointer> places = new ArrayList<>();
        for (int k = 0; k < node.size() && node.isArray(); k++) {
            places.add(at.appendIndex(k));
            places.addAll(places(node.get(k), at.appendIndex(k)));
        }
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            places.add(at.appendProperty(member.getKey()));
            places.addAll(places(member.getValue(), at.appendProperty(member.getKey())));
        }
        return places;
    }

    /** Null deletes the value. */
    private static String edited(JsonNode document, JsonPointer place, BigDecimal value) {
        JsonNode copy = document.deepCopy();
        if (copy.at(place.head()) instanceof ArrayNode list) {
            list.remove(place.last().getMatchingIndex());
        } else if (value == null) {
            ((ObjectNode) copy.at(place.head())).remove(place.last().getMatchingProperty());
        } else {
            ((ObjectNode) copy.at(place.head())).put(place.last().getMatchingProperty(), value);
        }
        return copy.toString();
    }
}
