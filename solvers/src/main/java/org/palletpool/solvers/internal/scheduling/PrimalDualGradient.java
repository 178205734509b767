package org.palletpool.solvers.internal.scheduling;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.function.IntToDoubleFunction;
import org.palletpool.model.algebra.Program;

/**
 * A first-order method for a linear program: primal-dual hybrid gradient steps with reflection, Halpern's anchor and restarts
 * (Lu and Yang, 2024). It gets near the optimum of a schedule far sooner than a simplex method, but never quite there.
 */
final class PrimalDualGradient {
    private static final int STEPS_BETWEEN_CHECKS = 40;

    /** It restarts when the residual falls to this share of that at the anchor. */
    private static final double SUFFICIENT_DECAY = 0.2;

    /** Or when it has fallen to this one, and rises again. */
    private static final double NECESSARY_DECAY = 0.8;

    /** Or when this share of all steps has gone by since the last. */
    private static final double LONGEST_EPOCH = 0.36;
 private static final int SHORTEST_EPOCH = Integer.getInteger("se",200);

private static final double WEIGHT_DAMPING = Integer.getInteger("wd",15)/100.0;

    /** The primal or the dual variables. */
    private static final class Side {
        final int[] start;
        final int[] partner;
        final double[] coefficient;
        final double[] lower;
        final double[] upper;

        /** The step for each, before the primal weight (Pock and Chambolle, 2011). */
        final double[] step;

        final double[] now;
        final double[] anchor;

        /** Where the last plain step led, which is within the bounds. */
        final double[] stepped;

        final double[] reflected;

        Side(double[] values, int terms) {
            int size = values.length;
            start = new int[size + 1];
            partner = new int[terms];
            coefficient = new double[terms];
            lower = new double[size];
            upper = new double[size];
            step = new double[size];
            now = values.clone();
            anchor = values.clone();
            stepped = values.clone();
            reflected = new double[size];
        }

        double product(int k, double[] ofPartners) {
            double sum = 0;
            for (int term = start[k]; term < start[k + 1]; term++) {
                sum += coefficient[term] * ofPartners[partner[term]];
            }
            return sum;
        }

        void move(int k, double to, double pull) {
            stepped[k] = to;
            reflected[k] = 2 * to - now[k];
            now[k] = reflected[k] + pull * (anchor[k] - reflected[k]);
        }

        /** The squared distance of the last step's end from a point, in the norm of the steps. */
        double squaredDistance(double[] point) {
            double sum = 0;
            for (int k = 0; k < point.length; k++) {
                sum += (stepped[k] - point[k]) * (stepped[k] - point[k]) / step[k];
            }
            return sum;
        }

        void restart() {
            System.arraycopy(stepped, 0, anchor, 0, now.length);
            System.arraycopy(stepped, 0, now, 0, now.length);
        }
    }

    private final Side columns;
    private final Side rows;
    private final double[] cost;
    private double primalWeight;
    private int steps;
    private int sinceRestart;
    private double atAnchor = Double.POSITIVE_INFINITY;
    private double lastResidual = Double.POSITIVE_INFINITY;

    /**
 * @param duals NaN for a row that is new
 * @param scale by row, about how large its dual is beside the others'
 */
    PrimalDualGradient(Program program, double[] values, double[] duals, IntToDoubleFunction scale, double primalWeight) {
        this.primalWeight = primalWeight;
        int terms = program.rowStart(program.rows());
        columns = new Side(values, terms);
        rows = new Side(duals, terms);
        cost = IntStream.range(0, values.length).mapToDouble(program::cost).toArray();
        Arrays.setAll(columns.lower, program::lower);
        Arrays.setAll(columns.upper, program::upper);
        Arrays.setAll(rows.lower, program::rowLower);
        Arrays.setAll(rows.upper, program::rowUpper);
        Arrays.setAll(rows.start, program::rowStart);
        Arrays.setAll(rows.partner, program::column);
        Arrays.setAll(rows.coefficient, program::coefficient);
        transpose();
        setSteps(IntStream.range(0, duals.length).mapToDouble(scale).toArray());
 for (int row = duals.length - 1; row >= 0; row--) {
   rows.stepped[row] = Double.isNaN(duals[row]) ? firstDual(row) : duals[row];
 }
 rows.restart();
 }

 /** The dual that suits the columns which begin in a row, given those of the later rows. One of 0 would upset many others. */
 private double firstDual(int row) {
   rows.stepped[row] = 0;
   double least = rows.upper[row] < Double.POSITIVE_INFINITY ? Double.NEGATIVE_INFINITY : 0;
   double most = rows.lower[row] > Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : 0;
   for (int term = rows.start[row]; term < rows.start[row + 1]; term++) {
     int column = rows.partner[term];
     if (columns.partner[columns.start[column]] == row) {
       double even = reducedCost(column) / rows.coefficient[term];
       boolean isUsed = columns.now[column] > columns.lower[column];
       least = isUsed || rows.coefficient[term] < 0 ? Math.max(least, even) : least;
       most = isUsed || rows.coefficient[term] > 0 ? Math.min(most, even) : most;
     }
   }
   return Double.isFinite(least + most) ? (least + most) / 2 : Math.max(least, Math.min(most, 0));
 }

 double reducedCost(int column) { return cost[column] - columns.product(column, rows.stepped); }

    private void transpose() {
        Arrays.stream(rows.partner).forEach(column -> columns.start[column + 1]++);
        Arrays.parallelPrefix(columns.start, Integer::sum);
        int[] next = columns.start.clone();
        for (int row = 0; row < rows.now.length; row++) {
            for (int term = rows.start[row]; term < rows.start[row + 1]; term++) {
                int place = next[rows.partner[term]]++;
                columns.partner[place] = row;
                columns.coefficient[place] = rows.coefficient[term];
            }
        }
    }

    private void setSteps(double[] scale) {
        for (int row = 0; row < scale.length; row++) {
            double sum = 0;
            for (int term = rows.start[row]; term < rows.start[row + 1]; term++) {
                sum += Math.abs(rows.coefficient[term]);
                columns.step[rows.partner[term]] += scale[row] * Math.abs(rows.coefficient[term]);
            }
            rows.step[row] = scale[row] / (sum == 0 ? 1 : sum);
        }
        Arrays.setAll(columns.step, column -> columns.step[column] == 0 ? 1 : 1 / columns.step[column]);
    }

    /** Takes about so many steps, or fewer if it must stop. Returns how many. */
    int advance(int count, BooleanSupplier mustStop) {
        int before = steps;
        do {
            for (int k = 0; k < STEPS_BETWEEN_CHECKS; k++) {
                double pull = 1.0 / (++sinceRestart + 1);
                stepColumns(pull);
                stepRows(pull);
                if (sinceRestart == 1) {
                    atAnchor = residual();
                }
            }
            steps += STEPS_BETWEEN_CHECKS;
            restartIfDue();
        } while (steps - before < count && !mustStop.getAsBoolean());
        return steps - before;
    }

    private void stepColumns(double pull) {
        double length = 1 / primalWeight;
        for (int k = 0; k < cost.length; k++) {
            double free = columns.now[k] - length * columns.step[k] * (cost[k] - columns.product(k, rows.now));
            columns.move(k, within(free, columns.lower[k], columns.upper[k]), pull);
        }
    }

    private void stepRows(double pull) {
        for (int k = 0; k < rows.now.length; k++) {
            double length = primalWeight * rows.step[k];
            double free = rows.now[k] - length * rows.product(k, columns.reflected);
            rows.move(k, within(0, free + length * rows.lower[k], free + length * rows.upper[k]), pull);
        }
    }

    /** Math.min and Math.max, which mind NaN and the sign of 0, would take longer than the rest of a step. */
 private static double within(double value, double lower, double upper) {
   if (value < lower) { return lower; }
   return value > upper ? upper : value;
 }

 private double residual() {
        return Math.sqrt(primalWeight * columns.squaredDistance(columns.reflected) + rows.squaredDistance(rows.reflected) / primalWeight);
    }

    private void restartIfDue() {
        double residual = residual();
        boolean isDue = residual <= SUFFICIENT_DECAY * atAnchor
                || (residual <= NECESSARY_DECAY * atAnchor && residual > lastResidual)
                || sinceRestart >= Math.max(SHORTEST_EPOCH, LONGEST_EPOCH * steps);
        lastResidual = isDue ? Double.POSITIVE_INFINITY : residual;
        if (isDue) {
            double balance = Math.sqrt(rows.squaredDistance(rows.anchor) / columns.squaredDistance(columns.anchor));
            if (balance > 0 && Double.isFinite(balance)) {
                primalWeight *= Math.pow(balance / primalWeight, WEIGHT_DAMPING);
            }
            columns.restart();
            rows.restart();
            sinceRestart = 0;
        }
    }

    double[] values() {
        return columns.stepped.clone();
    }

    double[] duals() {
        return rows.stepped.clone();
    }

    /** How far the duals move beside the values, which the next program can start with. */
    double primalWeight() {
        return primalWeight;
    }
}
