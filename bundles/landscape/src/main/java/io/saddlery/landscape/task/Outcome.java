package io.saddlery.landscape.task;

import io.saddlery.api.search.Evaluations;
import io.saddlery.store.Decoder;
import io.saddlery.store.Encoder;
import java.util.ArrayList;
import java.util.List;

/**
 * What one search found.
 *
 * @param number the task's
 * @param stamp the task's
 * @param findings the stationary points it met, in order
 * @param descent the distance from the origin to the last of them if the dynamics was followed all the way, or else 0
 * @param remark why it ended at no point, if the user should be told
 */
public record Outcome(
        long number, int stamp, List<Finding> findings, double descent, Evaluations calls, String remark) {
    public byte[] encode() {
        Encoder out = new Encoder().whole(number).integer(stamp).integer(findings.size());
        for (Finding finding : findings) {
            finding.write(out);
        }
        return out.real(descent)
                .whole(calls.gradients())
                .whole(calls.hessianProducts())
                .text(remark)
                .toBytes();
    }

    public static Outcome decode(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        long number = in.whole();
        int stamp = in.integer();
        List<Finding> findings = new ArrayList<>();
        for (int left = in.length(1); left > 0; left--) {
            findings.add(Finding.read(in));
        }
        return new Outcome(number, stamp, findings, in.real(), new Evaluations(in.whole(), in.whole()), in.text());
    }
}
