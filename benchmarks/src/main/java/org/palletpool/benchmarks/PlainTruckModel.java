package org.palletpool.benchmarks;

import java.io.IOException;
import java.io.Writer;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;

/**
 * The truck model as one would first write it down, in the LP format: every open lane with {@code x <= Q n}, and no
 * further inequality. It takes the linear penalty with gross accounting. Pallets are continuous, which changes no optimum
 * and spares the solver half of its integers.
 */
final class PlainTruckModel {
    private interface LaneText {
        String of(String name, Lane lane);
    }

    private final Problem problem;
    private final Trucks trucks;
    private final int clients;
    private final Writer out;

    private PlainTruckModel(Problem problem, Writer out) {
        this.problem = problem;
        this.out = out;
        trucks = problem.trucks().orElseThrow();
        clients = problem.pool().size();
    }

    static void write(Problem problem, Writer out) throws IOException {
        new PlainTruckModel(problem, out).write();
    }

    private void write() throws IOException {
        out.write("Minimize\n cost: " + penaltyOfStayingHome() + "\n");
        eachLane((name, lane) -> " + " + lane.marginalCost(0) + " x" + name + " + " + trucks.cost() * lane.distance()
                + " t" + name + (lane.target() > 0 ? overpayment(name, lane) : "") + "\n");
        out.write("Subject To\n");
        eachLane((name, lane) -> " x" + name + " - " + trucks.capacity() + " t" + name + " <= 0\n"
                + (lane.target() > 0 ? " x" + name + " - o" + name + " <= " + lane.target() + "\n" : ""));
        for (int i = 0; i < clients; i++) {
            writeBalance(i);
        }
        for (int i = 0; i < clients; i++) {
            out.write(" + u" + i + "\n");
        }
        out.write(" = " + problem.totalUnmet() + "\nBounds\n");
        for (int i = 0; i < clients; i++) {
            out.write(" u" + i + " <= " + problem.mostUnmet(i) + "\n");
        }
        eachLane((name, lane) -> Double.isFinite(lane.limit()) ? " x" + name + " <= " + lane.limit() + "\n" : "");
        out.write("General\n");
        eachLane((name, lane) -> " t" + name + "\n");
        out.write("End\n");
    }

    private static String overpayment(String name, Lane lane) {
        return " + " + 2 * lane.weight() + " o" + name;
    }

    private double penaltyOfStayingHome() {
        return problem.pool().debts().stream()
                .map(debt -> problem.lane(
                        problem.pool().indexOf(debt.debtor()), problem.pool().indexOf(debt.creditor())))
                .mapToDouble(lane -> lane.weight() * (double) lane.target())
                .sum();
    }

    private void writeBalance(int i) throws IOException {
        for (int j = 0; j < clients; j++) {
            out.write(problem.lane(j, i).isOpen() ? " + x" + j + "_" + i + "\n" : "");
            out.write(problem.lane(i, j).isOpen() ? " - x" + i + "_" + j + "\n" : "");
        }
        out.write(" + u" + i + " >= " + -problem.pool().client(i).balance() + "\n");
    }

    private void eachLane(LaneText text) throws IOException {
        for (int i = 0; i < clients; i++) {
            for (int j = 0; j < clients; j++) {
                Lane lane = problem.lane(i, j);
                out.write(lane.isOpen() ? text.of(i + "_" + j, lane).replace("+ -", "- ") : "");
            }
        }
    }
}
