package id.cadangan.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The files and headings that pages link to, and that code sends a reader to, exist. */
class DocumentLinksTest {
    private static final String SOURCES = ".*\\.(java|js|ts|sql|sh|yml|yaml|xml|properties|env|Dockerfile)";

    /** A page, with an anchor after it or a quoted heading before it. */
    private static final Pattern POINTER =
            Pattern.compile("(?:\"([\\w ']+)\" in )?\\b(docs/[\\w-]+\\.md(?:#[\\w-]+)?)");

    @Test
    void everyLinkOfAPageLeadsSomewhere() {
        List<Link> links = Checkout.pages().stream()
                .flatMap(page -> Markdown.of(page).links().stream()
                        .filter(target -> !target.contains("://"))
                        .map(target -> new Link(page, target.startsWith("#") ? page.getFileName() + target : target)))
                .toList();

        assertThat(links).isNotEmpty();
        assertThat(links.stream().filter(link -> !link.existsFrom(link.source().getParent())))
                .isEmpty();
    }

    @Test
    void everyPageThatCodeNamesExists() {
        List<Link> pointers = Checkout.files(SOURCES).stream()
                .flatMap(DocumentLinksTest::pointersIn)
                .toList();

        assertThat(pointers).isNotEmpty();
        assertThat(pointers.stream().filter(pointer -> !pointer.existsFrom(Checkout.ROOT)))
                .isEmpty();
    }

    @Test
    void aMissingPageOrHeadingIsFound() {
        assertThat(Stream.of("README.md#licence", "README.md#no-such-heading", "NO-SUCH-PAGE.md")
                        .map(target -> new Link(Checkout.ROOT, target).existsFrom(Checkout.ROOT)))
                .containsExactly(true, false, false);
    }

    private static Stream<Link> pointersIn(Path source) {
        return POINTER.matcher(Checkout.text(source)).results().map(pointer -> new Link(source, targetOf(pointer)));
    }

    private static String targetOf(MatchResult pointer) {
        return pointer.group(1) == null
                ? pointer.group(2)
                : pointer.group(2) + "#" + Markdown.anchorOf(pointer.group(1));
    }

    private record Link(Path source, String target) {
        boolean existsFrom(Path folder) {
            String[] fileAndAnchor = target.split("#", 2);
            Path file = folder.resolve(fileAndAnchor[0]);
            return Files.exists(file)
                    && (fileAndAnchor.length == 1 || Markdown.of(file).anchors().contains(fileAndAnchor[1]));
        }
    }
}
