package id.cadangan.service.catalog;

import id.cadangan.contracts.events.ArchiveChanged;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Follower;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Preparation;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Provides the {@link Catalog}, kept up with the assumptions topic, and the valuers that work from it. */
@Singleton
class FollowedCatalog implements Preparation {
    private final Catalog catalog = new Catalog(this::catchUp);
    private final Follower follower;

    FollowedCatalog(Topics topics, KafkaClients clients) {
        follower = new Follower(Topic.ASSUMPTIONS, topics, clients, event -> {
            if (event instanceof AssumptionEvent assumption) {
                catalog.add(assumption);
            } else if (event instanceof ArchiveChanged archived) {
                catalog.archive().add(archived);
            }
        });
    }

    @Produces
    @Singleton
    Catalog catalog() {
        return catalog;
    }

    @Produces
    @Singleton
    Valuers valuers() {
        return new Valuers();
    }

    @Override
    public void prepare() {
        catchUp();
    }

    private void catchUp() {
        follower.catchUp();
    }

    @PreDestroy
    void close() {
        follower.close();
    }
}
