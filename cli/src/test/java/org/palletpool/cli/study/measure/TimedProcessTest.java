package org.palletpool.cli.study.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class TimedProcessTest {
    @TempDir
    Path scratch;

    private FinishedProcess shell(String script, Caps caps) throws IOException, InterruptedException {
        return TimedProcess.run(new ProcessBuilder("sh", "-c", script).directory(scratch.toFile()), caps, scratch);
    }

    @Test
    void keepsWhatTheProcessPrintsAndItsStatus() throws Exception {
        FinishedProcess process = shell("echo plan; echo trouble >&2; exit 3", Caps.NONE);

        assertThat(process.output()).hasContent("plan");
        assertThat(process.errors()).isEqualTo("trouble\n");
        assertThat(process.exitStatus()).isEqualTo(3);
        assertThat(process.killed()).isFalse();
    }

    @Test
    void killsAProcessAtTheTimeCap() throws Exception {
        FinishedProcess process = shell("exec sleep 600", Caps.NONE.withSeconds(0.1));

        assertThat(process.killed()).isTrue();
        assertThat(process.exitStatus()).isNotZero();
    }

    @Test
    void theMemoryCapCoversWhatTheProcessStarts() throws Exception {
        // tail holds a line until it ends.
        FinishedProcess process = shell("(head -c 80000000 /dev/zero; sleep 600) | tail -n 1", new Caps(120, 50e6));

        assertThat(process.killed()).isTrue();
        assertThat(process.peakBytes()).isBetween(50e6, 400e6);
    }

    @Test
    void anInterruptLeavesNoProcessBehind() {
        String command = "sleep 600." + ProcessHandle.current().pid();
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> shell("exec " + command, Caps.NONE)).isInstanceOf(InterruptedException.class);
        assertThat(ProcessHandle.allProcesses())
                .noneMatch(process -> process.info().commandLine().orElse("").endsWith(command));
    }
}
