dev_dependencies:
  '@types/node': 20.19.43
  tsx: 4.23.16
  typescript: 5.9.3
references:
  - '@model/note.ts'
  - '@logic/note-service.ts'
  - '@storage/memory-note-repository.ts'
