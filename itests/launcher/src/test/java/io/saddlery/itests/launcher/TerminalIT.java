package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell as a person sees it, through tmux. */
class TerminalIT {
    private Saddle saddle;

    private String tmux(String arguments) throws Exception {
        return saddle.script("tmux -S tmux.socket -f /dev/null " + arguments)
                .exited(0)
                .out();
    }

    private void type(String keys, String expected) throws Exception {
        tmux("send-keys -- " + keys);
        Saddle.await(
                "the screen shows " + expected, () -> tmux("capture-pane -p").matches("(?s).*" + expected + ".*"));
    }

    @Test
    void tabCompletesAndCtrlCStopsTheSearchButNotTheShell(@TempDir Path folder) throws Exception {
        saddle = new Saddle(folder);
        saddle.needs("tmux", "tmux -V");
        tmux("new-session -d -x 120 -y 50 'echo $$ >pid; exec ./saddle'");
        try {
            type("''", "g!");
            type("'find rosenb' Tab", "find rosenbrock");
            type("--meth Tab", "--method");
            type("eu Tab", "--method euler");
            type("'--tol 0 --max-steps 1e12' Enter", "step \\d+  gradient norm");
            type("C-c", "cancelled: .*position.*g!");
            type("'find mueller-brown' Enter", "converged: .*g!");
            assertThat(tmux("capture-pane -p")).doesNotContain("Exception", "WARNING");

            ProcessHandle shell = ProcessHandle.of(Long.parseLong(
                            Files.readString(folder.resolve("pid")).strip()))
                    .orElseThrow();
            tmux("send-keys exit Enter");
            Saddle.await("the shell has ended", () -> shell.info().command().isEmpty());
        } finally {
            saddle.script("tmux -S tmux.socket kill-server");
        }
    }
}
