package io.saddlery.shell.gogo;

import io.saddlery.api.search.Catalog;
import io.saddlery.shell.command.CommandName;
import java.util.List;
import java.util.Optional;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.jline.reader.Candidate;
import org.jline.reader.ParsedLine;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Teaches Gogo's JLine console to complete the commands. The distribution's profile calls it. */
@Component(
        service = GogoCompletion.class,
        property = {
            "osgi.command.scope=completion",
            "osgi.command.function=register",
            "osgi.command.function=candidates"
        })
public final class GogoCompletion {
    private final Catalog catalog;

    /** Called by Declarative Services. */
    @Activate
    public GogoCompletion(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Descriptor("set up Tab completion for Saddlery's commands")
    public void register(CommandSession session) throws Exception {
        for (CommandName name : CommandName.values()) {
            StringBuilder script =
                    new StringBuilder("gogo:complete -c saddle:" + name.word() + " -a completion:candidates");
            script.append("\ngogo:complete -c saddle:").append(name.word()).append(" -l json -l quiet -l help");
            for (String option : name.options().keySet()) {
                if (option.startsWith("--")) {
                    script.append(" -l ").append(option.substring(2));
                }
            }
            session.execute(script);
        }
    }

    @Descriptor("the candidates for the word being completed")
    public Object candidates(CommandSession session) throws Exception {
        ParsedLine line = (ParsedLine) session.get(".commandLine");
        Optional<List<String>> words = CompletionCandidates.after(line.words().subList(0, line.wordIndex()), catalog);
        if (words.isEmpty()) {
            return session.execute("gogo:__files");
        }
        return words.get().stream()
                .map(word -> new Candidate(word, word, null, null, null, null, !word.endsWith("=")))
                .toList();
    }
}
