title: Start and stop in order
summary: One place for wiring, and a graceful shutdown
intent: A deployment should not cut off work that is under way.
requires: [platform]
acceptance:
  - Components start in the order registered and stop in reverse, and then the shutdown hooks run.
  - SIGTERM or SIGINT stops the service, with exit code 0.
  - If a component fails to start, those already started are stopped and the exit code is 1.
  - A shutdown that fails, or outlasts `SHUTDOWN_TIMEOUT_MS`, ends with exit code 1.
