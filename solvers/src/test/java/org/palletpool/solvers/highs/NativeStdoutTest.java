package org.palletpool.solvers.highs;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class NativeStdoutTest {
    private static final int STANDARD_OUTPUT = 1;

    @Test
    void printfGoesElsewhereUntilTheLastCallHasReturned() {
        NativeStdout.discardDuring(() -> {
            NativeStdout.discardDuring(() -> assertThat(descriptorOfPrintf()).isNotEqualTo(STANDARD_OUTPUT));
            assertThat(descriptorOfPrintf()).isNotEqualTo(STANDARD_OUTPUT);
        });

        assertThat(descriptorOfPrintf()).isEqualTo(STANDARD_OUTPUT);
    }

    private static int descriptorOfPrintf() {
        NativeLibrary c = NativeLibrary.getProcess();
        return c.getFunction("fileno")
                .invokeInt(new Object[] {c.getGlobalVariableAddress("stdout").getPointer(0)});
    }
}
