usage: A component takes part in readiness by having an `isReady` method.
