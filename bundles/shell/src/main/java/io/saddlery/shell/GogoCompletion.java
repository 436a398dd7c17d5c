package io.saddlery.shell;

import io.saddlery.api.search.Catalog;
import java.util.List;
import java.util.Optional;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.jline.reader.Candidate;
import org.jline.reader.ParsedLine;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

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
        for (Verb verb : Verb.values()) {
            StringBuilder script =
                    new StringBuilder("gogo:complete -c saddle:" + verb.word() + " -a completion:candidates");
            script.append("\ngogo:complete -c saddle:").append(verb.word()).append(" -l json -l quiet -l help");
            for (OptionSpec option :
                    CommandSpec.forAnnotatedObject(verb.create()).options()) {
                script.append(" -l ").append(option.longestName().substring(2));
            }
            session.execute(script);
        }
    }

    @Descriptor("the candidates for the word being completed")
    public Object candidates(CommandSession session) throws Exception {
        ParsedLine line = (ParsedLine) session.get(".commandLine");
        Optional<List<String>> words = Completion.after(line.words().subList(0, line.wordIndex()), catalog);
        if (words.isEmpty()) {
            return session.execute("gogo:__files");
        }
        return words.get().stream()
                .map(word -> new Candidate(word, word, null, null, null, null, !word.endsWith("=")))
                .toList();
    }
}
