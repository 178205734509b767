package org.palletpool.cli.simulate;

import java.util.List;
import org.palletpool.solvers.analysis.Course;
import org.palletpool.solvers.analysis.Period;

/** The totals of a policy's first periods. Two policies can be compared only over the same number of them. */
record PolicyTotals(
        int periods,
        double transportCost,
        long finalDebt,
        long largestDebt,
        double oldestDebt,
        double unmet,
        double truckCost,
        long bought,
        double purchaseCost,
        double surcharges,
        double objective,
        double conversionCost,
        double ruleCost) {

    /** Over all the periods that the policy carried out. */
    static PolicyTotals of(Course course) {
        return of(course.periods(), course.closing().totalDebt());
    }

    /** Over at least one period, and at most as many as the policy carried out. */
    static PolicyTotals ofFirst(int periods, Course course) {
        List<Period> first = course.periods().subList(0, periods);
        return of(first, first.get(periods - 1).totalDebt());
    }

    private static PolicyTotals of(List<Period> periods, long finalDebt) {
        return new PolicyTotals(
                periods.size(),
                periods.stream().mapToDouble(Period::transportCost).sum(),
                finalDebt,
                periods.stream().mapToLong(Period::largestDebt).max().orElse(0),
                periods.stream().mapToDouble(Period::oldestDebt).max().orElse(0),
                periods.stream().mapToDouble(period -> (double) period.unmet()).sum(),
                periods.stream().mapToDouble(Period::truckCost).sum(),
                periods.stream().mapToLong(Period::bought).sum(),
                periods.stream().mapToDouble(Period::purchaseCost).sum(),
                periods.stream().mapToDouble(Period::surcharges).sum(),
                periods.stream().mapToDouble(Period::objective).sum(),
                periods.stream().mapToDouble(Period::conversionCost).sum(),
                periods.stream().mapToDouble(Period::ruleCost).sum());
    }
}
