summary: Ports and adapters around a domain that knows nothing of them
best_for: Production APIs and microservices
