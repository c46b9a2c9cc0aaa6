- id: specgraph
  name: specgraph
  description: Check specs, task lists and capability maps.
  entry: bin/specgraph validate
  language: script
  pass_filenames: false
  # A source file or a deletion can break a spec too.
  always_run: true
