package outside;

import java.nio.file.Path;
import java.util.Locale;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.Backends;

/** Takes a pool and the name of a backend. */
public final class Solve {
    private Solve() {}

    public static void main(String[] args) {
        Pool pool = Pools.read(Path.of(args[0]));
        Result result = Backends.named(args[1]).solve(Problem.of(pool, Objective.linear(50)));
        System.out.printf(Locale.ROOT, "%s %,.2f%n", result.status(), result.verdict().orElseThrow().objective());
    }
}
