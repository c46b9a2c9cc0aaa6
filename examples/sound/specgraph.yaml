# A config marks the root of a project. An empty one is enough; so is a git repository with none.
version: 1
