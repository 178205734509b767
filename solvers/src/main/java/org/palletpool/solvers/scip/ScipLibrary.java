package org.palletpool.solvers.scip;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;
import org.palletpool.solvers.internal.loading.NativeLibraries;

/**
 * SCIP's C API, from the library in OR-Tools' jars. OR-Tools' own ways to it fall short: MPSolver takes no squares,
 * and solveWithProto cannot be interrupted. A function that returns an int returns a code for {@link #check}, unless
 * its name says otherwise.
 */
final class ScipLibrary {
    static final int OKAY = 1;
    static final int TRUE = 1;

    private static boolean loaded;

    private ScipLibrary() {}

    /** SCIP returned an error code. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int code;

        Failure(int code) {
            super("SCIP's error code " + code);
            this.code = code;
        }
    }

    /** Loads the library, once. */
    static synchronized void load() {
        if (!loaded) {
            Native.register(ScipLibrary.class, NativeLibraries.SCIP.load());
            // Errors also come back as codes, and would otherwise be printed even by a quiet instance.
            SCIPmessageSetErrorPrinting(null, null);
            loaded = true;
        }
    }

    static void check(int code) {
        if (code != OKAY) {
            throw new Failure(code);
        }
    }

    static native int SCIPmajorVersion();

    static native int SCIPminorVersion();

    static native int SCIPtechVersion();

    static native void SCIPmessageSetErrorPrinting(@Nullable Pointer printer, @Nullable Pointer data);

    static native int SCIPcreate(PointerByReference scip);

    static native int SCIPfree(PointerByReference scip);

    static native void SCIPsetMessagehdlrQuiet(Pointer scip, int quiet);

    static native int SCIPincludeDefaultPlugins(Pointer scip);

    static native @Nullable Pointer SCIPgetParam(Pointer scip, String name);

    static native int SCIPparamGetType(Pointer parameter);

    /** Takes a parameter of any type. */
    static native int SCIPsetParam(Pointer scip, String name, String value);

    static native int SCIPsetPresolving(Pointer scip, int emphasis, int quiet);

    static native int SCIPsetHeuristics(Pointer scip, int emphasis, int quiet);

    static native int SCIPcreateProbBasic(Pointer scip, String name);

    static native int SCIPaddOrigObjoffset(Pointer scip, double offset);

    static native int SCIPcreateVarBasic(
            Pointer scip, PointerByReference variable, String name, double lower, double upper, double cost, int type);

    static native int SCIPaddVar(Pointer scip, Pointer variable);

    static native int SCIPreleaseVar(Pointer scip, PointerByReference variable);

    static native int SCIPcreateConsBasicLinear(
            Pointer scip,
            PointerByReference constraint,
            String name,
            int terms,
            long[] variables,
            double[] coefficients,
            double lower,
            double upper);

    static native int SCIPcreateConsBasicQuadraticNonlinear(
            Pointer scip,
            PointerByReference constraint,
            String name,
            int terms,
            long[] variables,
            double[] coefficients,
            int products,
            long[] firstFactors,
            long[] secondFactors,
            double[] productCoefficients,
            double lower,
            double upper);

    static native int SCIPaddCons(Pointer scip, Pointer constraint);

    static native int SCIPreleaseCons(Pointer scip, PointerByReference constraint);

    static native int SCIPcreateOrigSol(Pointer scip, PointerByReference solution, @Nullable Pointer heuristic);

    static native int SCIPsetSolVals(Pointer scip, Pointer solution, int count, long[] variables, double[] values);

    static native int SCIPaddSolFree(Pointer scip, PointerByReference solution, int[] stored);

    static native int SCIPtransformProb(Pointer scip);

    static native int SCIPsolve(Pointer scip);

    /** Interrupts the search too. Another thread may call it. */
    static native int SCIPinterruptLP(Pointer scip, int interrupt);

    static native int SCIPgetStatus(Pointer scip);

    static native double SCIPgetGap(Pointer scip);

    static native double SCIPgetDualbound(Pointer scip);

    static native long SCIPgetNLPIterations(Pointer scip);

    static native @Nullable Pointer SCIPgetBestSol(Pointer scip);

    static native int SCIPgetSolVals(Pointer scip, Pointer solution, int count, long[] variables, double[] values);
}
