package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.palletpool.instances.Audit;
import org.palletpool.instances.Exports;
import org.palletpool.instances.Plans;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.algebra.Variable.Kind;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.ClientTerms;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Relays;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.problem.Terms;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.highs.HighsLibrary;

/**
 * HiGHS's own readers load each export and reach the optimum, and the solution that it writes verifies. This build of
 * HiGHS reads no compressed files.
 */
class ExportRoundTripTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final List<String> ODD_IDS = List.of("Köln", "Koeln", "K_oeln", "東京", "inf", "1e5", "a: b\n<= \\");

    private static final Penalty STEEPENING = new Penalty("steepening") {
        @Override
        public double of(long pallets) {
            return (double) (pallets + 4 * Math.max(0, pallets - 3));
        }
    };

    @TempDir
    Path scratch;

    static Stream<Arguments> problems() {
        Objective mu50 = Objective.linear(50);
        Problem linear = Problem.of(pool(60), mu50);
        return Stream.of(
                argumentSet("linear", linear),
                argumentSet("net accounting", Problem.of(pool(60), mu50.withAccounting(Accounting.NET))),
                argumentSet("rationed", Problem.of(pool(20), mu50)),
                argumentSet("dummy node", Problem.of(pool(20), mu50).withShortage(Shortage.DUMMY)),
                argumentSet(
                        "quadratic",
                        Problem.of(pool(60), Objective.quadratic(2)).withDomain(Domain.CONTINUOUS)),
                argumentSet("custom penalty", Problem.of(pool(60), Objective.of(STEEPENING, 10))),
                argumentSet(
                        "rules", linear.withRule(ExportRoundTripTest::trucks).withRule(ExportRoundTripTest::bounds)),
                argumentSet("terms", Problem.of(withTerms(pool(60)), mu50)),
                argumentSet(
                        "bought pallets", Problem.of(withTerms(pool(60)), mu50).withShortageCost(40)),
                argumentSet(
                        "pro rata without relays",
                        Problem.of(pool(20), mu50)
                                .withShortage(Shortage.PRO_RATA)
                                .withRelays(Relays.NONE)),
                argumentSet("trucks", linear.withTrucks(20, 6)),
                argumentSet("trucks smaller than lots", linear.withTrucks(4, 1).withMinLot(5)),
                argumentSet(
                        "lots filled by round trips",
                        Problem.of(pool(42), Objective.linear(500).withAccounting(Accounting.NET))
                                .withMinLot(7)),
                argumentSet(
                        "one client",
                        Problem.of(Pool.builder().client(Client.of("A", 3)).build(), mu50)));
    }

    /** The others need 42 pallets. */
    private static Pool pool(long stockOfTheFirst) {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < ODD_IDS.size(); i++) {
            pool.client(Client.of(ODD_IDS.get(i), i == 0 ? stockOfTheFirst : -2L * i)
                    .atLatLon(i / 10.0, i * i % 5 / 10.0));
        }
        return pool.debt(Debt.of("Köln", "inf", 17))
                .debt(Debt.of("1e5", "東京", 4))
                .debt(Debt.of("Koeln", "K_oeln", 9))
                .distance("1e5", "東京", Pool.CLOSED)
                .build();
    }

    private static Pool withTerms(Pool pool) {
        return pool.withTerms(i -> switch (i) {
                    case 1 -> ClientTerms.NONE.withMaxSent(3).withRisk(4);
                    case 4 -> ClientTerms.NONE.withMaxReceived(10).withCreditLimit(5);
                    case 5 -> ClientTerms.NONE.withRelays(false);
                    default -> ClientTerms.NONE;
                })
                .withContracts(List.of(
                        Contract.on("inf", "Köln").withAtLeast(2),
                        Contract.on("Köln", "Koeln").withAtMost(4).withSurcharge(-1.5)));
    }

    private static void trucks(Terms terms) {
        Variable trucks = terms.variable("trucks à 11", Kind.INTEGER, 0, INFINITY);
        Variable dock = terms.variable("inflow", Kind.BINARY, 0, 1);
        terms.require("End", terms.outflow("Köln").atMost(trucks.times(11)));
        terms.require("E n d", terms.inflow("inf").atMost(dock.times(100)));
        terms.require("1 lane", terms.shipment("Köln", "inf").equalTo(13));
        terms.minimise(trucks.times(40).plus(dock.times(7)));
    }

    /** Each of these ends on a bound that is not the default. */
    private static void bounds(Terms terms) {
        Variable free = terms.variable("free", Kind.INTEGER, -INFINITY, INFINITY);
        terms.require("floor", free.atLeast(-2.5));
        terms.minimise(free.plus(terms.variable("above", Kind.CONTINUOUS, -3.25, INFINITY))
                .minus(terms.variable("below", Kind.CONTINUOUS, -INFINITY, -1e-3))
                .plus(terms.variable("fixed", Kind.CONTINUOUS, 4, 4)));
        terms.variable("unused", Kind.CONTINUOUS, 0, INFINITY);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void highsReachesTheOptimumAndItsSolutionVerifies(Problem problem) {
        double optimum =
                Backends.bestFor(problem).solve(problem).verdict().orElseThrow().objective();

        for (String name : List.of("model.mps", "model.lp")) {
            Path solution = scratch.resolve(name + ".sol");
            Exports.write(problem, scratch.resolve(name));

            double found = solveWithHighs(scratch.resolve(name), solution);
            Audit audit = Audit.of(problem, Plans.read(solution, problem));

            assertThat(found).as(name).isCloseTo(optimum, within(1e-4));
            assertThat(audit.verdict().objective()).as(name).isCloseTo(optimum, within(1e-4));
            assertThat(audit.outcome())
                    .as(name + ": " + audit.explanation())
                    .isEqualTo(problem.hasRules() ? Audit.Outcome.FEASIBLE : Audit.Outcome.OPTIMAL);
        }
    }

    static double solveWithHighs(Path model, Path solution) {
        HighsLibrary.load();
        Pointer highs = HighsLibrary.Highs_create();
        try {
            HighsLibrary.Highs_setBoolOptionValue(highs, "output_flag", 0);
            HighsLibrary.Highs_setDoubleOptionValue(highs, "mip_rel_gap", 0);
            assertThat(HighsLibrary.Highs_readModel(highs, model.toString()))
                    .as("reading " + model)
                    .isZero();
            assertThat(HighsLibrary.Highs_run(highs)).isZero();
            HighsLibrary.Highs_writeSolution(highs, solution.toString());
            return HighsLibrary.Highs_getObjectiveValue(highs);
        } finally {
            HighsLibrary.Highs_destroy(highs);
        }
    }
}
