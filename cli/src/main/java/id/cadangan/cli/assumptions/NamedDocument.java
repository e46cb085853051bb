package id.cadangan.cli.assumptions;

import picocli.CommandLine.Parameters;

/** The arguments that name a stored document, as a mixin. */
final class NamedDocument {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            converter = DocumentKind.Converter.class,
            description = "A " + DocumentKind.CHOICES + ".")
    private DocumentKind kind;

    @Parameters(index = "1", paramLabel = "NAME", description = "Its name or code.")
    private String name;

    String path() {
        return kind.path(name);
    }

    @Override
    public String toString() {
        return kind + " " + name;
    }
}
