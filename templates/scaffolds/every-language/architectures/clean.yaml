summary: Rings whose imports all point inward, to the entities
best_for: Complex business logic
