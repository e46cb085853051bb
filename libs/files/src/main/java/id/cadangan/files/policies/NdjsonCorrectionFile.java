package id.cadangan.files.policies;

import id.cadangan.tabular.UnreadableFileException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** On each line a policy's {@code policyId}, and those of its fields that are to change. */
final class NdjsonCorrectionFile implements CorrectionFile {
    private final NdjsonLines lines;
    private final ProductCodes products;
    private long rows;
    private boolean statesAnything;
    private int firstWithNull;

    NdjsonCorrectionFile(NdjsonLines lines, ProductCodes products) {
        this.lines = lines;
        this.products = products;
        lines.forEach((line, number) -> {
            NdjsonCorrection correction = NdjsonCorrection.of(line, number, products);
            rows++;
            statesAnything |= !correction.isOnlyAnId();
            if (firstWithNull == 0 && correction.hasNull()) {
                firstWithNull = number;
            }
        });
        if (!statesAnything) {
            throw new UnreadableFileException(
                    "No line has a field to change. Add one beside policyId, such as sumAssured."
                            + (firstWithNull == 0 ? "" : " " + nullWarning()));
        }
    }

    private String nullWarning() {
        return Clearing.warning("The null in line " + firstWithNull);
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public Map<String, Object> howRead() {
        return lines.howRead();
    }

    @Override
    public List<String> warnings() {
        return firstWithNull == 0
                ? lines.warnings()
                : Stream.concat(lines.warnings().stream(), Stream.of(nullWarning()))
                        .toList();
    }

    @Override
    public List<String> sheets() {
        return List.of("");
    }

    @Override
    public Map<String, String> columns() {
        return Map.of();
    }

    @Override
    public void forEach(Consumer<CorrectionRow> action) {
        lines.forEach((line, number) -> action.accept(NdjsonCorrection.of(line, number, products)));
    }

    @Override
    public void close() {
        // Each pass owns its stream.
    }
}
