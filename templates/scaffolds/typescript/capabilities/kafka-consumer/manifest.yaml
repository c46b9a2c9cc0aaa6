title: Consume Kafka topics
summary: A KafkaJS consumer with retries and a dead-letter topic
intent: No message should be lost to a crash or a deployment, and one bad message should not block those behind it.
requires: [bootstrap]
suggests:
  health: Shows whether the consumer has joined its group
acceptance:
  - An offset is committed only after its message is handled or is on the dead-letter topic.
  - A failing message is tried again `KAFKA_MAX_RETRIES` times, with a delay that doubles.
  - After that it goes to the dead-letter topic with its key, value and headers, its origin and the error.
  - At shutdown the message in hand is finished and committed, and no other is begun.
  - While the brokers cannot be reached, the service stays up, is not ready, and keeps trying.
usage: >-
  Put your work in `handleEvent`. Delivery is at least once, so it must be safe to repeat, and one attempt must end
  within `KAFKA_SESSION_TIMEOUT_MS`. A new group starts at the latest offset unless `KAFKA_FROM_BEGINNING` is true.
dependencies:
  kafkajs: 2.2.4
