# Every spec here has deliberate faults. Run `specgraph validate` to see them.
version: 1
