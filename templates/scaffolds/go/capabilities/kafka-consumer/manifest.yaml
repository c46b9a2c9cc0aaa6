summary: A kafka-go consumer with retries and a dead-letter topic
requires_features: [kafka_go]
usage: >-
  Put your work in `EventHandler.Handle`. Delivery is at least once, so it must be safe to repeat. A new group starts
  at the latest offset unless `KAFKA_FROM_BEGINNING` is true.
dependencies:
  github.com/segmentio/kafka-go: v0.4.51
