package org.palletpool.model.internal.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;

/**
 * A pool's conversions between accounts, in flat arrays. A <em>pair</em> of accounts has one or more <em>steps</em>, the
 * cheapest first, such as a client's own workshop and then one that is open to all. So its cost is convex.
 */
public final class ConversionArcs {
    public static final ConversionArcs NONE = new ConversionArcs(0, List.of());

    /** The capacity is a whole number, or infinity. */
    public record Step(int from, int to, double cost, double capacity) {}

    private final Pairs pairs;
    private final int[] firstStep;
    private final List<Step> steps = new ArrayList<>();

    public ConversionArcs(int accounts, List<Step> given) {
        PairList ends = new PairList();
        given.forEach(step -> ends.add(step.from, step.to));
        pairs = ends.distinct(accounts);
        firstStep = new int[pairs.size() + 1];
        int[] pairOf =
                given.stream().mapToInt(step -> pairs.find(step.from, step.to)).toArray();
        Integer[] order = IntStream.range(0, pairOf.length).boxed().toArray(Integer[]::new);
        Arrays.sort(
                order,
                (one, other) -> pairOf[one] != pairOf[other]
                        ? Integer.compare(pairOf[one], pairOf[other])
                        : Double.compare(given.get(one).cost, given.get(other).cost));
        for (int k : order) {
            steps.add(given.get(k));
            firstStep[pairOf[k] + 1] = steps.size();
        }
    }

    /** The account that a pallet leaves, and the one that it joins. */
    public Pairs pairs() {
        return pairs;
    }

    /** The number of a pair, or a negative one. */
    public int find(int from, int to) {
        return pairs.size() == 0 ? -1 : pairs.find(from, to);
    }

    /** The steps of a pair run from this one to the first of the next. */
    public int firstStep(int pair) {
        return firstStep[pair];
    }

    /** Of all pairs in turn. */
    public List<Step> steps() {
        return steps;
    }

    public double capacity(int pair) {
        double sum = 0;
        for (int step = firstStep[pair]; step < firstStep[pair + 1]; step++) {
            sum += steps.get(step).capacity;
        }
        return sum;
    }

    /** The load on each step, from that on each pair. A pair's last step takes whatever is left. */
    public double[] poured(IntToDoubleFunction loadOfPair) {
        double[] loads = new double[steps.size()];
        for (int pair = 0; pair < pairs.size(); pair++) {
            double left = loadOfPair.applyAsDouble(pair);
            for (int step = firstStep[pair]; step < firstStep[pair + 1]; step++) {
                loads[step] = step + 1 == firstStep[pair + 1] ? left : Math.min(left, steps.get(step).capacity);
                left -= loads[step];
            }
        }
        return loads;
    }

    /** The same steps with their costs times a factor. */
    public ConversionArcs times(double factor, int accounts) {
        return new ConversionArcs(
                accounts,
                steps.stream()
                        .map(step -> new Step(step.from, step.to, factor * step.cost, step.capacity))
                        .toList());
    }
}
