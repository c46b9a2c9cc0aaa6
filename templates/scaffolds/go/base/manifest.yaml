references:
  - '@model/note.go'
  - '@logic/note_service.go'
  - '@storage/memory_note_repository.go'
