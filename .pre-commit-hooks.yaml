- id: specgraph
  name: specgraph
  description: Check specs, task lists and capability maps.
  entry: bin/specgraph validate
  language: script
  pass_filenames: false
  files: (?i)\.(md|ya?ml)$
