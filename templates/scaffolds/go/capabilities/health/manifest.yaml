usage: A component takes part in readiness by having a `Ready() bool` method.
