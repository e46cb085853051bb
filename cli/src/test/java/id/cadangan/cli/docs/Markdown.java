package id.cadangan.cli.docs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The parts of a page that name something else: code, links and headings. */
record Markdown(String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^```\\w*\\n(.*?)^```");
    private static final Pattern SPAN = Pattern.compile("`([^`]+)`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    static Markdown of(Path page) {
        return new Markdown(Checkout.text(page));
    }

    /** The anchor that GitHub gives a heading. */
    static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    List<String> codeBlocks() {
        return found(FENCED, text);
    }

    List<String> codeSpans() {
        return found(SPAN, prose()).stream()
                .map(span -> span.replace('\n', ' '))
                .toList();
    }

    List<String> links() {
        return found(LINK, SPAN.matcher(prose()).replaceAll(""));
    }

    List<String> anchors() {
        return found(HEADING, prose()).stream().map(Markdown::anchorOf).toList();
    }

    private String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    private static List<String> found(Pattern pattern, String in) {
        return pattern.matcher(in).results().map(match -> match.group(1)).toList();
    }
}
