summary: A KafkaJS consumer with retries and a dead-letter topic
usage: >-
  Put your work in `handleEvent`. Delivery is at least once, so it must be safe to repeat. It may take long, but
  must not block the event loop, which sends the heartbeats. A new group starts at the latest offset unless `KAFKA_FROM_BEGINNING` is true.
dependencies:
  fzstd: 0.1.1
  kafkajs: 2.2.4
  lz4js: 0.2.0
  snappyjs: 0.7.0
dev_dependencies:
  '@types/lz4js': 0.2.2
  '@types/snappyjs': 0.7.1
