summary: One folder, with no layers
best_for: Command-line tools, scripts and prototypes
