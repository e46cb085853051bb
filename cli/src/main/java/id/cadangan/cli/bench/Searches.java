package id.cadangan.cli.bench;

import id.cadangan.cli.client.ApiClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** How long a search or a sorted page takes. Each may read the whole book, so it is asked only a few times. */
record Searches(ApiClient api, long policies, long seed) {
    private static final int REQUESTS = 5;
    private static final int DIGITS_SOUGHT = 6;

    /** Before a run has valued the book, all its figures are in entries and none in a run's rows. */
    List<Figure> afterIntake() {
        return List.of(
                median("a search, before a run", () -> "/policies?q=" + partOfAnId(new Random(seed))),
                median("sort=-reserve, before a run", () -> "/policies?sort=-reserve"));
    }

    List<Figure> afterRun() {
        Random random = new Random(seed);
        long run = api.get("/portfolio").path("runId").asLong();
        List<Figure> figures = new ArrayList<>(List.of(
                median("a search for part of an id", () -> "/policies?q=" + partOfAnId(random)),
                median("that search in a run", () -> "/runs/" + run + "/policies?q=" + partOfAnId(random))));
        for (String query : List.of(
                "q=p0",
                "sort=-reserve",
                "sort=-sumAssured",
                "sort=issueDate",
                "sort=-sumAssured&status=IN_FORCE",
                "sort=-issueDate&status=ENDED",
                "attribute=branch:none",
                "attribute=branch:none&sort=-reserve")) {
            figures.add(median(query, () -> "/policies?" + query));
        }
        return figures;
    }

    private String partOfAnId(Random random) {
        String id = EventFile.id(random.nextLong(policies));
        return id.substring(id.length() - DIGITS_SOUGHT);
    }

    private Figure median(String name, Supplier<String> path) {
        api.get(path.get());
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < REQUESTS; i++) {
            Stopwatch watch = new Stopwatch();
            api.get(path.get());
            millis.add(watch.seconds() * 1000);
        }
        return Figure.of("Median of " + name, Stopwatch.percentile(millis, 0.5), "ms", null);
    }
}
