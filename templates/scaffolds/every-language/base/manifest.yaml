title: Keep notes
summary: An example that stores and lists short notes
intent: Show where each kind of code belongs, until the service's own first feature takes its place.
acceptance:
  - A note that is added can be found by its ID and appears in the list.
  - A note with blank text, or with more than 500 characters, is refused.
