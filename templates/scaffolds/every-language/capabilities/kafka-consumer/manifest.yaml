title: Consume Kafka topics
intent: No message should be lost to a crash or a deployment, and one bad message should not block those behind it.
requires: [bootstrap]
suggests:
  health: Shows whether the consumer has joined its group
acceptance:
  - An offset is committed only after its message is handled or is on the dead-letter topic.
  - A failing message is tried again `KAFKA_MAX_RETRIES` times, with a delay that doubles.
  - After that it goes to the dead-letter topic with its key, value and headers, its origin and the error.
  - Messages compressed with gzip, snappy, lz4 or zstd are read.
  - The messages of a transaction are handled once it is committed, and never if it is aborted.
  - A handler that outlasts `KAFKA_SESSION_TIMEOUT_MS` runs once, also while another instance joins the group.
  - At shutdown the message in hand is finished and committed, and no other is begun.
  - While the brokers cannot be reached, the service stays up, is not ready, and keeps trying.
