package id.cadangan.valuation.book;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads version 1 of the binary form, in which every field has a fixed place. Nothing writes it, so it never changes. */
final class FirstPolicyFormat {
    private static final int ABSENT = Integer.MIN_VALUE;

    private FirstPolicyFormat() {}

    static BookedPolicy read(String policyId, byte[] stored) {
        ByteBuffer in = ByteBuffer.wrap(stored).position(1);
        BookedPolicy.Builder booked = BookedPolicy.builder()
                .sequence(in.getInt())
                .revision(in.getInt())
                .productVersion(in.getInt())
                .contractPremium(Objects.requireNonNull(decimal(in)));
        booked.policy(PolicyDocument.builder()
                .policyId(policyId)
                .product(text(in))
                .issueDate(date(in))
                .lives(in.get() == 1 ? List.of(life(in)) : List.of(life(in), life(in)))
                .sumAssured(Objects.requireNonNull(decimal(in)))
                .termYears(years(in))
                .premiumYears(years(in))
                .premiumFrequency(PolicyTags.FREQUENCIES.get(in.get()))
                .annualPremium(decimal(in))
                .indexAtIssue(decimal(in))
                .build());
        List<BookedPolicy.Termination> terminations = in.hasRemaining() ? new ArrayList<>() : List.of();
        while (in.hasRemaining()) {
            terminations.add(new BookedPolicy.Termination(
                    Objects.requireNonNull(date(in)), PolicyTags.REASONS.get(in.get()), date(in)));
        }
        return booked.terminations(terminations).build();
    }

    private static PolicyDocument.Life life(ByteBuffer in) {
        return PolicyDocument.Life.builder()
                .sex(PolicyTags.SEXES.get(in.get()))
                .age(years(in))
                .birthDate(date(in))
                .deathDate(date(in))
                .build();
    }

    private static String text(ByteBuffer in) {
        int length = in.getShort();
        String text = new String(in.array(), in.position(), length, StandardCharsets.UTF_8);
        in.position(in.position() + length);
        return text;
    }

    private static @Nullable Integer years(ByteBuffer in) {
        int years = in.getShort();
        return years < 0 ? null : years;
    }

    private static @Nullable LocalDate date(ByteBuffer in) {
        int packed = in.getInt();
        return packed == ABSENT ? null : LocalDate.of(packed >> 9, packed >> 5 & 15, packed & 31);
    }

    /** The number of bytes (0 for none), the scale, and the digits in two's complement. */
    private static @Nullable BigDecimal decimal(ByteBuffer in) {
        int length = in.get();
        if (length == 0) {
            return null;
        }
        int scale = in.get();
        if (length > Long.BYTES) {
            byte[] digits = new byte[length];
            in.get(digits);
            return new BigDecimal(new BigInteger(digits), scale);
        }
        long digits = in.get();
        for (int i = 1; i < length; i++) {
            digits = digits << 8 | (in.get() & 0xFF);
        }
        return BigDecimal.valueOf(digits, scale);
    }
}
