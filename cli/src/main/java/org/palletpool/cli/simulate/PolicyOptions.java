package org.palletpool.cli.simulate;

import org.palletpool.cli.options.BackendOption;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.analysis.Ageing;
import org.palletpool.solvers.analysis.Policy;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options in which the policies of a simulation may differ. */
final class PolicyOptions {
    @Option(
            names = "--ageing",
            paramLabel = "RULE",
            converter = AgeingRule.class,
            description = "How a debt's weight grows: linear (default), capped:N, or cyclic:N, which wraps round to 1. "
                    + "Turns --age-weighted on.")
    private Ageing ageing = Ageing.LINEAR;

    @Option(
            names = "--clear-first",
            negatable = true,
            description = "Set off the debts that run in rings before each plan.")
    private boolean clearFirst;

    @Mixin
    private final ModelOptions model;

    @Mixin
    private final BackendOption backend = new BackendOption();

    PolicyOptions(Terminal terminal) {
        this.model = new ModelOptions(terminal);
    }

    Policy policy(String name, Pool pool) {
        Problem problem = model.problem(pool);
        return new Policy(name, problem, ageing, backend.choose(problem), clearFirst);
    }

    static final class AgeingRule implements ITypeConverter<Ageing> {
        @Override
        public Ageing convert(String text) {
            if (text.equalsIgnoreCase("linear")) {
                return Ageing.LINEAR;
            }
            if (!text.matches("(?i)(capped|cyclic):0*[1-9]\\d{0,8}")) {
                throw new TypeConversionException(
                        "'" + text + "' is not linear, capped:N or cyclic:N, where N is a whole number from 1");
            }
            String[] parts = text.split(":", 2);
            int periods = Integer.parseInt(parts[1]);
            return parts[0].equalsIgnoreCase("capped") ? Ageing.capped(periods) : Ageing.cyclic(periods);
        }
    }
}
