package id.cadangan.reserving.book;

import id.cadangan.contracts.events.BookedPolicy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each policy's last state, in order of id. It reads a page at a time, so it holds no transaction and little memory. */
public final class BookCursor {
    static final int PAGE = 2000;

    /** The next {@link #PAGE} entries after one, or from the start, in order of id and sequence. */
    interface Pages {
        List<BookedPolicy> after(@Nullable BookedPolicy entry);
    }

    private final Pages pages;
    private List<BookedPolicy> page;
    private int position;

    BookCursor(Pages pages) {
        this.pages = pages;
        this.page = pages.after(null);
    }

    /** The next policy, even if it is withdrawn; null at the end. */
    public @Nullable BookedPolicy next() {
        BookedPolicy last = null;
        for (BookedPolicy entry = peek();
                entry != null && (last == null || last.policyId().equals(entry.policyId()));
                entry = peek()) {
            last = entry;
            position++;
        }
        return last;
    }

    /** Up to that many policies that are not withdrawn; none at the end. */
    List<BookedPolicy> next(int most) {
        List<BookedPolicy> policies = new ArrayList<>(most);
        while (policies.size() < most) {
            BookedPolicy policy = next();
            if (policy == null) {
                break;
            }
            if (!policy.withdrawn()) {
                policies.add(policy);
            }
        }
        return policies;
    }

    private @Nullable BookedPolicy peek() {
        if (position == PAGE) {
            page = pages.after(page.get(PAGE - 1));
            position = 0;
        }
        return position < page.size() ? page.get(position) : null;
    }
}
