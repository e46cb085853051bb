package id.cadangan.service.work;

/** A bean with work to do about once a second on every instance. A failure is logged, and the work comes round again. */
public interface Chore {
    void run();
}
